package app.backhaul.allocation;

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
    private static final double LEVEL_PRECISION = 1e-11;

    private final Market market;
    private final Deadline deadline;
    private final List<Split> splits = new ArrayList<>();
    private boolean proven = true;
    private double tightestLevel;

    Anchors(Market market, Deadline deadline) {
        this.market = market;
        this.deadline = deadline;
    }

    /** {@code any} is some split at level 0. */
    GoalBounds bounds(GoalBoundRule rule, Split any) {
        Split tight = tightest(any);
        Box stated = market.box(tightestLevel);
        Box stretched = market.box(0);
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
    Split optimum(Box box, Prices goal, Split known) {
        // Without on-or-off choices, the order of the candidates breaks the ties in a single fill.
        Split best = improve(market.rates, box, Target.minimise(goal), box.hasChoices() ? known : null, known);
        if (box.hasChoices()) {
            Target ties = goal.equals(Prices.SCORE)
                    ? Target.minimise(Prices.COST).capped(best.score, Double.POSITIVE_INFINITY)
                    : Target.minimise(Prices.SCORE).capped(Double.POSITIVE_INFINITY, best.cost);
            best = improve(market.rates, box, ties, best, best);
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

    private double maximum(Box box, Prices goal, Split known) {
        Rates negated = market.rates.negated();
        Split start = negated.split(known.quantities);
        return goal.of(market.rates.split(improve(negated, box, Target.minimise(goal), start, start).quantities));
    }

    private Split improve(Rates rates, Box box, Target target, @Nullable Split known, Split otherwise) {
        Found found = BranchAndBound.run(rates, box, target, known, deadline.share(TIME_SHARE));
        proven &= found.proven();
        return Objects.requireNonNullElse(found.split(), otherwise);
    }

    private Split tightest(Split any) {
        Split tightest = any;
        double possible = market.level(any);
        double impossible = 1;
        double level = 1;
        Deadline share = deadline.share(TIME_SHARE);
        for (int step = 0; impossible - possible > LEVEL_PRECISION; step++) {
            Found found = market.find(level, share);
            if (found.split() == null) {
                proven &= found.proven();
                impossible = level;
            } else {
                tightest = found.split();
                possible = Math.max(level, market.level(tightest));
            }
            // Levels come in steps, so a look just above the split in hand often ends the search.
            level = step % 4 == 3 ? possible + LEVEL_PRECISION / 2 : (possible + impossible) / 2;
        }
        tightestLevel = market.level(tightest);
        return tightest;
    }
}
