package app.backhaul.ui.results;

import app.backhaul.analysis.Job;
import app.backhaul.ui.document.Background;
import app.backhaul.ui.document.Workbench;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The latest value that was worked out in the background. */
public final class Reading<T> {
    private final Background background;
    private final ReadOnlyObjectWrapper<T> value = new ReadOnlyObjectWrapper<>();

    private long settings;

    public Reading(Workbench bench, T initial) {
        background = bench.background();
        value.set(initial);
    }

    public T get() {
        return value.get();
    }

    public ReadOnlyObjectProperty<T> property() {
        return value.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty slow() {
        return background.slow();
    }

    public void update(Function<Job, T> work) {
        long since = settings;
        background.run(work, found -> {
            if (since == settings) {
                value.set(found);
            }
        });
    }

    /** Without work. What was asked for before this is dropped, even if it finishes. */
    public void set(T known) {
        settings++;
        background.stop();
        value.set(known);
    }

    public void stop() {
        background.stop();
    }
}
