package app.backhaul.allocation.onelot;

import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.GoalBounds;
import app.backhaul.model.method.GoalBoundRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The extreme splits from which the goal bounds come. */
final class Anchors {
    private static final double TIME_SHARE = 0.25;

    private final OneLotProblem problem;
    private final Deadline deadline;
    private final List<Split> splits = new ArrayList<>();
    private boolean proven = true;
    private double tightestLevel;

    Anchors(OneLotProblem problem, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
    }

    /** {@code any} is some split at level 0. */
    GoalBounds bounds(GoalBoundRule rule, Split any) {
        Found highest = problem.highest(1, Double.POSITIVE_INFINITY, any, deadline.share(TIME_SHARE));
        proven &= highest.proven();
        Split tight = Objects.requireNonNull(highest.split());
        tightestLevel = problem.level(tight);
        QuantityRanges stated = problem.ranges(tightestLevel);
        QuantityRanges stretched = problem.ranges(0);
        Split tightScore = optimum(stated, Prices.SCORE, tight);
        Split tightCost = optimum(stated, Prices.COST, tightScore);
        boolean same = Arrays.equals(stated.most, stretched.most) && Arrays.equals(stated.least, stretched.least);
        Split bestScore = same ? tightScore : optimum(stretched, Prices.SCORE, tightScore);
        Split bestCost = same ? tightCost : optimum(stretched, Prices.COST, tightCost);
        DoubleSummaryStatistics scores =
                splits.stream().mapToDouble(split -> split.score).summaryStatistics();
        DoubleSummaryStatistics costs =
                splits.stream().mapToDouble(split -> split.cost).summaryStatistics();
        return switch (rule) {
            case PAYOFF ->
                new GoalBounds(
                        new GoalBounds.Span(scores.getMin(), scores.getMax()),
                        new GoalBounds.Span(costs.getMin(), costs.getMax()));
            case STATED_VS_STRETCHED ->
                new GoalBounds(
                        new GoalBounds.Span(scores.getMin(), tightScore.score),
                        new GoalBounds.Span(costs.getMin(), tightCost.cost));
            case MIN_MAX ->
                new GoalBounds(
                        new GoalBounds.Span(
                                scores.getMin(), Math.max(scores.getMax(), maximum(stretched, Prices.SCORE, bestCost))),
                        new GoalBounds.Span(
                                costs.getMin(), Math.max(costs.getMax(), maximum(stretched, Prices.COST, bestScore))));
        };
    }

    /** The optimum for one goal, with ties broken by the other. */
    private Split optimum(QuantityRanges ranges, Prices goal, Split known) {
        // Without on-or-off choices, the order of the candidates breaks the ties in a single fill.
        Split best = improve(problem.rates, ranges, Target.minimise(goal), ranges.hasChoices() ? known : null, known);
        if (ranges.hasChoices()) {
            Target ties = goal.equals(Prices.SCORE)
                    ? Target.minimise(Prices.COST).capped(best.score, Double.POSITIVE_INFINITY)
                    : Target.minimise(Prices.SCORE).capped(Double.POSITIVE_INFINITY, best.cost);
            best = improve(problem.rates, ranges, ties, best, best);
        }
        splits.add(best);
        return best;
    }

    List<Split> splits() {
        return splits;
    }

    double tightestLevel() {
        return tightestLevel;
    }

    /** False when time ran out on any of them. */
    boolean isProven() {
        return proven;
    }

    private double maximum(QuantityRanges ranges, Prices goal, Split known) {
        Rates negated = problem.rates.negated();
        Split start = negated.split(known.quantities);
        return goal.of(problem.rates.split(improve(negated, ranges, Target.minimise(goal), start, start).quantities));
    }

    private Split improve(Rates rates, QuantityRanges ranges, Target target, @Nullable Split known, Split otherwise) {
        Found found = BranchAndBound.run(rates, ranges, target, known, deadline.share(TIME_SHARE));
        proven &= found.proven();
        return Objects.requireNonNullElse(found.split(), otherwise);
    }
}
