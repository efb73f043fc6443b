package app.backhaul.allocation.tender;

import app.backhaul.allocation.Solution;
import app.backhaul.allocation.tender.model.Split;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The best split that a search came to, if any.
 *
 * @param bound no admitted split has a lower value; infinite where none is admitted
 * @param proof {@code PROVEN} where the search met the gap that it needed, with no part played by the clock
 */
record Found(@Nullable Split split, double bound, Solution.Proof proof) {
    /** For a search that was given one to start from. */
    Split best() {
        return Objects.requireNonNull(split);
    }

    boolean isImpossible() {
        return split == null && bound == Double.POSITIVE_INFINITY;
    }

    Solution solution() {
        return Solution.of(split == null ? null : split.quantities(), proof);
    }
}
