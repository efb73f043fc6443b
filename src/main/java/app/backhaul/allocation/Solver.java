package app.backhaul.allocation;

import java.util.function.Consumer;

/** Answers questions about a problem in whole quantities. Safe to call from several threads at once. */
public interface Solver {
    /** Any split that keeps every rule, the total budget too, and every limit at full stretch. */
    Solution anySplit(AllocationProblem problem, Deadline deadline);

    /** The cheapest of those. */
    Solution cheapest(AllocationProblem problem, Deadline deadline);

    /** One of those with as low a total score as a brief search finds. It is proven only where none is lower. */
    Solution lowScore(AllocationProblem problem, Deadline deadline);

    /**
     * The split of the greatest satisfaction, with its goal bounds. Those are worked out without the total budget, and a
     * budget that the split would keep anyway changes nothing. Without a split, there are goal bounds only where they or
     * the budget are what rules every split out.
     *
     * @param earlier the plan before the latest edit, or none; it may speed the first of {@code bestSoFar}, and has no part in the result
     * @param bestSoFar told of valid splits with goal bounds, on the calling thread, while a long search runs
     */
    Solution balanced(AllocationProblem problem, Quantities earlier, Deadline deadline, Consumer<Solution> bestSoFar);

    /**
     * The split that takes the fewest returns away from a departure's quantities, with the limits held at its level or,
     * where no split fits there, at the highest level that has one. Of those, it is the one whose lesser goal membership
     * over its priority is the greatest, even below 0, and ties go as ever.
     */
    Solution nearest(AllocationProblem problem, Departure departure, Deadline deadline);
}
