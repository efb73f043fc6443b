package app.backhaul.analysis;

import app.backhaul.allocation.planning.Search;
import app.backhaul.model.Project;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** The caller's hold on an analysis. Once stopped, the analysis throws {@link CancellationException}. */
public record Job(BooleanSupplier stop, DoubleConsumer progress) {
    public static final Job UNATTENDED = new Job(() -> false, fraction -> {});

    /** The job of one of several equal parts, so that progress runs from 0 to 1 once. */
    public Job part(int index, int parts) {
        return new Job(stop, fraction -> progress.accept((index + fraction) / parts));
    }

    public Evaluation evaluate(Project project) {
        Evaluation evaluation = Evaluation.of(project, Search.until(stop));
        checkRunning();
        return evaluation;
    }

    /** On all cores; the results are in the order of the items. */
    public <T, R> List<R> map(List<T> items, Function<T, R> work) {
        AtomicInteger done = new AtomicInteger();
        return items.parallelStream()
                .map(item -> {
                    checkRunning();
                    R result = work.apply(item);
                    progress.accept((double) done.incrementAndGet() / items.size());
                    return result;
                })
                .toList();
    }

    public void checkRunning() {
        if (stop.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
