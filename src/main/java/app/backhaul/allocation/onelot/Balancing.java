package app.backhaul.allocation.onelot;

import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Quantities;
import app.backhaul.allocation.Solution;
import java.util.function.Consumer;

/** The steps to the split of the greatest satisfaction: goal bounds, the level, then ties. */
final class Balancing {
    private final AllocationProblem whole;
    private final OneLotProblem problem;
    private final Deadline deadline;
    private final Anchors anchors;
    private final GoalBounds bounds;

    /** {@code any} is some split at level 0. */
    Balancing(AllocationProblem whole, OneLotProblem problem, Split any, Deadline deadline) {
        this.whole = whole;
        this.problem = problem;
        this.deadline = deadline;
        anchors = new Anchors(problem, deadline);
        bounds = anchors.bounds(whole.goalBounds(), any);
    }

    Solution run(Consumer<Solution> bestSoFar) {
        double budget = whole.totalBudget();
        Solution free = within(Double.POSITIVE_INFINITY, bestSoFar);
        Quantities quantities = free.quantities();
        return quantities == null || Double.isInfinite(budget) || whole.totalCost(quantities) <= Target.lenient(budget)
                ? free
                : within(budget, bestSoFar);
    }

    private Solution within(double budget, Consumer<Solution> bestSoFar) {
        Goals goals = new Goals(bounds, whole.priority(), budget);
        LevelSearch levels = new LevelSearch(problem, goals, anchors.tightestLevel(), deadline);
        Found top = levels.run(anchors.splits(), (split, bound) -> {
            if (deadline.isSlow() && split.cost <= whole.totalBudget()) {
                bestSoFar.accept(solution(new Found(split, false), bound));
            }
        });
        if (top.split() == null) {
            return solution(top, 1);
        }
        Found chosen = TieBreak.choose(problem, goals, levels.satisfaction(top.split()), top.split(), deadline);
        return solution(new Found(chosen.split(), top.proven() && chosen.proven()), levels.bound());
    }

    private Solution solution(Found found, double bound) {
        // A bound measured against unproven goal bounds would prove nothing.
        return new Solution(
                found.split() == null ? null : problem.quantities(found.split()),
                Solution.Proof.of(found.proven() && anchors.isProven()),
                bounds,
                anchors.isProven() ? bound : 1);
    }
}
