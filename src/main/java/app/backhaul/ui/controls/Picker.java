package app.backhaul.ui.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import org.controlsfx.control.SearchableComboBox;
import org.jspecify.annotations.Nullable;

/** A {@link Choice} for a long list: typing narrows it. It too reports the user's choices only. */
public final class Picker<T> extends SearchableComboBox<T> {
    private final Consumer<T> chosen;
    private @Nullable T current;
    private boolean displaying;

    public Picker(Function<T, String> label, Consumer<T> chosen) {
        this.chosen = chosen;
        setConverter(Choice.converter(label));
        setVisibleRowCount(12);
        // The value comes and goes while the list is searched, so it counts only once the list is closed.
        valueProperty().addListener((property, old, item) -> report());
        showingProperty()
                .addListener((property, was, showing) -> Platform.runLater(() -> {
                    report();
                    if (!isShowing() && getValue() == null) {
                        display(getItems(), current);
                    }
                }));
    }

    public void display(List<T> items, @Nullable T item) {
        displaying = true;
        current = item;
        if (!getItems().equals(items)) {
            // ControlsFX's search reads past the end of a list that shrinks in place, so it gets a new one.
            setItems(FXCollections.observableArrayList(items));
        }
        if (!isShowing()) {
            setValue(item);
        }
        displaying = false;
    }

    private void report() {
        T item = getValue();
        if (!displaying && !isShowing() && item != null && !item.equals(current)) {
            current = item;
            chosen.accept(item);
        }
    }
}
