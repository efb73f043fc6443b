package app.backhaul.allocation.onelot;

import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.Departure;
import java.util.Arrays;
import java.util.Objects;

/**
 * The best of the splits that move only what they must. Limits, locks and exclusions force some losses and some gains.
 * If the losses are the greater, nobody else need lose; if the gains are, nobody else need gain. Either way what is
 * left is a set of ranges, which the usual search can take.
 */
final class FewestMoves {
    private static final double EXACT_GAP = 1e-9;

    private final OneLotProblem problem;
    private final Departure departure;
    private final Deadline deadline;
    private final Goals goals;

    FewestMoves(AllocationProblem whole, OneLotProblem problem, Departure departure, Deadline deadline) {
        this.problem = problem;
        this.departure = departure;
        this.deadline = deadline;
        this.goals = new Goals(departure.goals(), whole.priority(), whole.totalBudget());
    }

    /** Impossible where award rules or the budget force further moves. {@code any} is a split at level 0. */
    Found run(Split any) {
        double wanted = Math.max(0, departure.level() - TieBreak.SAME_LEVEL);
        Found highest = problem.highest(wanted, goals.budget(), any, deadline);
        double level = Math.min(
                wanted, Math.max(0, problem.level(Objects.requireNonNull(highest.split())) - TieBreak.SAME_LEVEL));
        QuantityRanges ranges = narrowed(problem.ranges(level));
        Found start = BranchAndBound.run(
                problem.rates,
                ranges,
                Target.minimise(Prices.COST)
                        .capped(Double.POSITIVE_INFINITY, goals.budget())
                        .anySplit(),
                null,
                deadline);
        if (start.split() == null) {
            return start.proven() ? start : new Found(highest.split(), false);
        }
        Found best = best(ranges, start.split());
        return new Found(best.split(), best.proven() && highest.proven());
    }

    private QuantityRanges narrowed(QuantityRanges ranges) {
        long[] kept = new long[ranges.size()];
        boolean[] uses = new boolean[ranges.size()];
        for (int i = 0; i < kept.length; i++) {
            long had =
                    departure.quantities().of(problem.candidates.get(i).offer().id());
            uses[i] = ranges.isForced(i) || (had > 0 && ranges.isUsable(i));
            kept[i] = uses[i] ? Math.max(ranges.least[i], Math.min(ranges.most[i], had)) : 0;
        }
        boolean lossesAreGreater = Arrays.stream(kept).sum() <= ranges.returns;
        QuantityRanges narrowed = ranges.copy();
        for (int i = 0; i < kept.length; i++) {
            if (!lossesAreGreater) {
                narrowed.most[i] = kept[i];
            } else if (uses[i]) {
                narrowed.least[i] = kept[i];
                narrowed.optional[i] = false;
            }
        }
        return narrowed;
    }

    /** Bisects on the goals' level, which has no floor here. */
    private Found best(QuantityRanges ranges, Split start) {
        double gap = problem.size() <= LevelSearch.EXACT_UP_TO ? EXACT_GAP : LevelSearch.GAP;
        Split best = start;
        double reached = level(start);
        // One goal always counts in full, and no membership is above 1.
        double bound = 1 + gap;
        for (int step = 0; bound - reached > gap * Math.max(1, -reached); step++) {
            double justAbove = reached + 0.99 * gap * Math.max(1, -reached);
            double level = step % 4 == 3 ? justAbove : Math.max(justAbove, (reached + bound) / 2);
            Found found = BranchAndBound.run(problem.rates, ranges, at(level).anySplit(), null, deadline);
            if (found.split() != null) {
                best = found.split();
                reached = Math.max(level, level(best));
            } else if (found.proven()) {
                bound = level;
            } else {
                return new Found(best, false);
            }
        }
        return TieBreak.choose(problem, ranges, at(level(best) - TieBreak.SAME_LEVEL), best, deadline);
    }

    private double level(Split split) {
        return goals.priority()
                .least(
                        goals.bounds().score().membership(split.score),
                        goals.bounds().cost().membership(split.cost));
    }

    /** A goal that counts for nothing has no cap, as its worst may be out of reach. */
    private Target at(double level) {
        return Target.minimise(goals.tieObjective())
                .capped(
                        goals.priority().score() == 0 ? Double.POSITIVE_INFINITY : goals.scoreCap(level),
                        Math.min(
                                goals.budget(),
                                goals.priority().cost() == 0 ? Double.POSITIVE_INFINITY : goals.costCap(level)));
    }
}
