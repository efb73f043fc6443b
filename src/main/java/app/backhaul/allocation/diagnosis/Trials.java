package app.backhaul.allocation.diagnosis;

import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.Quantities;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Tries problems one after another. A tender on the very edge of having a split can take any time to settle, so each
 * try gets only a share of what is left, and one that runs out counts as neither a split nor a proof.
 */
record Trials(Solver solver, Deadline deadline) {
    private static final double SHARE = 0.05;
    private static final double SEARCH_SHARE = 0.3;

    @Nullable
    Quantities anySplit(AllocationProblem problem) {
        return solver.anySplit(problem, limit(problem, SHARE)).quantities();
    }

    boolean isImpossible(AllocationProblem problem) {
        return solver.anySplit(problem, limit(problem, SHARE)).isImpossible();
    }

    @Nullable
    Quantities cheapest(AllocationProblem problem) {
        return solver.cheapest(problem, limit(problem, SEARCH_SHARE)).quantities();
    }

    Solution lowScore(AllocationProblem problem) {
        return solver.lowScore(problem, limit(problem, SEARCH_SHARE));
    }

    boolean hasPlan(AllocationProblem problem) {
        return solver.balanced(problem, Quantities.NONE, limit(problem, SEARCH_SHARE), early -> {})
                        .quantities()
                != null;
    }

    boolean areOver() {
        return deadline.isUp();
    }

    private Deadline limit(AllocationProblem problem, double share) {
        return problem.isOneLotAtFlatPrices() ? deadline : deadline.share(share);
    }
}
