package app.backhaul.analysis;

import app.backhaul.allocation.planning.Search;
import app.backhaul.model.Project;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** The caller's hold on an analysis. Once stopped, the analysis throws {@link CancellationException}. */
public record Job(BooleanSupplier stop, DoubleConsumer progress, Duration eachSolve) {
    public static final Job UNATTENDED = new Job(() -> false, fraction -> {});

    public Job(BooleanSupplier stop, DoubleConsumer progress) {
        this(stop, progress, Search.DEFAULT_TIME_LIMIT);
    }

    /** Each of its searches settles for the best it has after this long. */
    public Job solvingWithin(Duration limit) {
        return new Job(stop, progress, limit);
    }

    public Search search() {
        return Search.until(stop).within(eachSolve);
    }

    /** The job of one of several equal parts, so that progress runs from 0 to 1 once. */
    public Job part(int index, int parts) {
        return new Job(stop, fraction -> progress.accept((index + fraction) / parts), eachSolve);
    }

    public Evaluation evaluate(Project project) {
        Evaluation evaluation = Evaluation.of(project, search());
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
