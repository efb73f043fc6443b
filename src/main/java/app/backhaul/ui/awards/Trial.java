package app.backhaul.ui.awards;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.PlanWatch;
import app.backhaul.ui.results.Reading;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** A change that is tried on the settled plan before it is offered. Its outcome holds for that plan alone. */
final class Trial<T> {
    private record Tried<T>(Evaluation on, T outcome) {}

    private final PlanWatch watch;
    private final Reading<Optional<Tried<T>>> tried;

    Trial(Workbench bench, PlanWatch watch, Runnable whenTried) {
        this.watch = watch;
        tried = new Reading<>(bench, Optional.empty());
        tried.property().addListener((property, old, now) -> whenTried.run());
    }

    void start(Predicate<Evaluation> applies, BiFunction<Evaluation, Job, T> attempt) {
        watch.settled()
                .get()
                .filter(applies)
                .ifPresent(evaluation -> tried.update(
                        watch.yielding(job -> Optional.of(new Tried<>(evaluation, attempt.apply(evaluation, job))))));
    }

    Optional<T> outcomeFor(Evaluation evaluation) {
        return tried.get().filter(found -> found.on().equals(evaluation)).map(Tried::outcome);
    }

    void stop() {
        tried.stop();
    }
}
