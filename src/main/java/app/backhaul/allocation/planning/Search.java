package app.backhaul.allocation.planning;

import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.Quantities;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The caller's hold on a running search.
 *
 * @param stop polled often; once true, the search ends soon with the best it has
 * @param earlier the plan before the latest edit, or none, from which a first plan may be had sooner
 * @param bestSoFar told of better plans, on the searching thread, while a long search runs
 */
public record Search(Duration timeLimit, BooleanSupplier stop, Quantities earlier, Consumer<Allocation> bestSoFar) {
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(30);

    public static Search unattended() {
        return until(() -> false);
    }

    public static Search until(BooleanSupplier stop) {
        return new Search(DEFAULT_TIME_LIMIT, stop, Quantities.NONE, allocation -> {});
    }

    public Search within(Duration limit) {
        return new Search(limit, stop, earlier, bestSoFar);
    }

    public Search reporting(Quantities before, Consumer<Allocation> listener) {
        return new Search(timeLimit, stop, before, listener);
    }

    Deadline deadline() {
        return Deadline.after(timeLimit, stop);
    }
}
