package app.backhaul.ui.summary;

import app.backhaul.allocation.planning.Allocation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.whatif.Sweep;
import app.backhaul.analysis.whatif.Variable;
import app.backhaul.model.Project;
import app.backhaul.ui.document.Background;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.ChosenLot;
import app.backhaul.ui.results.PlanWatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The sweep behind the side panel's chart. It waits for the plan, and takes one core only. */
final class StretchController {
    private final Workbench bench;
    private final PlanWatch watch;
    private final Background background;
    private final ReadOnlyObjectWrapper<Optional<Sweep>> sweep = new ReadOnlyObjectWrapper<>(Optional.empty());

    StretchController(Workbench bench, PlanWatch watch) {
        this.bench = bench;
        this.watch = watch;
        background = bench.background();
        bench.document()
                .openings()
                .addListener((property, old, count) -> sweep.set(sweep.get().filter(known -> isCurrent())));
    }

    /** Of the whole project. It may be incomplete, or from before the latest edit. */
    ReadOnlyObjectProperty<Optional<Sweep>> sweep() {
        return sweep.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty slow() {
        return background.slow();
    }

    Optional<Sweep> inChosenLot() {
        return sweep.get().map(whole -> whole.within(ChosenLot.scope(bench)));
    }

    boolean isDrawable() {
        PlanWatch.Shown shown = watch.shown().get();
        return shown.isSearched()
                && shown.evaluation().rankings().anyRanked()
                && shown.evaluation().project().returns() > 0
                && Variable.canStretch(shown.evaluation().project());
    }

    boolean isCurrent() {
        return sweep.get()
                .filter(known -> known.project().equals(bench.project()))
                .isPresent();
    }

    boolean isComplete() {
        return isCurrent()
                && sweep.get()
                        .filter(known -> known.points().size() == known.values().size())
                        .isPresent();
    }

    /** Where one search had to be cut short, eleven more would only keep the computer busy, so those wait to be asked for. */
    void follow() {
        if (watch.settled()
                .get()
                .filter(e -> e.allocation().status() != Allocation.Status.BEST_FOUND)
                .isPresent()) {
            start();
        }
    }

    void start() {
        if (isDrawable() && !isComplete()) {
            watch.settled()
                    .get()
                    .ifPresent(evaluation -> background.run(
                            watch.yielding(job -> run(evaluation.project(), job)),
                            whole -> sweep.set(Optional.of(whole))));
        }
    }

    void stop() {
        background.stop();
    }

    private Sweep run(Project project, Job job) {
        List<Double> values = Variable.UNCERTAINTY.usualValues();
        List<Sweep.Point> points = new ArrayList<>();
        for (double value : values) {
            points.add(new Sweep.Point(value, job.evaluate(Variable.UNCERTAINTY.apply(project, value))));
            Sweep soFar = new Sweep(project, Variable.UNCERTAINTY, values, List.copyOf(points));
            bench.threads().screen().execute(() -> {
                if (background.slow().get()) {
                    sweep.set(Optional.of(soFar));
                }
            });
        }
        return new Sweep(project, Variable.UNCERTAINTY, values, List.copyOf(points));
    }
}
