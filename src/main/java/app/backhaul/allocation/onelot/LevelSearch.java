package app.backhaul.allocation.onelot;

import app.backhaul.allocation.Deadline;
import java.util.List;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Bisects on the level for the highest at which limits and goals can all be met. */
final class LevelSearch {
    /** Up to this many candidates the optimum is exact. */
    static final int EXACT_UP_TO = 10;
    /** Half of the 1e-4 that "solved" promises. */
    static final double GAP = 5e-5;

    private static final double EXACT_GAP = 1e-9;
    private static final int SECANT_STEPS = 6;

    private final OneLotProblem problem;
    private final Goals goals;
    private final Deadline deadline;
    private final double gap;
    private @Nullable Split best;
    private double reached;
    private double bound;

    LevelSearch(OneLotProblem problem, Goals goals, double tightestLevel, Deadline deadline) {
        this.problem = problem;
        this.goals = goals;
        this.deadline = deadline;
        this.bound = tightestLevel;
        this.gap = problem.size() <= EXACT_UP_TO ? EXACT_GAP : GAP;
    }

    /** {@code progress} hears of the best split, and the bound, whenever a hard step has moved either. */
    Found run(List<Split> known, ObjDoubleConsumer<Split> progress) {
        known.forEach(this::offer);
        if (best == null) {
            Found found = probe(0, deadline);
            if (found.split() == null) {
                return found;
            }
        }
        narrowByRounding();
        for (int step = 0; bound - reached > gap; step++) {
            progress.accept(Objects.requireNonNull(best), bound);
            double justAbove = reached + 0.99 * gap;
            boolean tryToEnd = bound - reached < GAP && step % 2 == 0;
            Found found = probe(tryToEnd ? justAbove : Math.max(justAbove, (reached + bound) / 2), deadline);
            if (!found.proven()) {
                return new Found(best, false);
            }
        }
        return new Found(best, true);
    }

    double bound() {
        return bound;
    }

    double satisfaction(Split split) {
        return Math.min(problem.level(split), goals.level(split));
    }

    /** Without any branching. For most projects with no award rules this is all it takes. */
    private void narrowByRounding() {
        double undecided = reached;
        double estimate = estimate();
        PrimitiveIterator.OfDouble hints =
                DoubleStream.of(estimate + GAP / 8, estimate - GAP / 8, bound).iterator();
        while (bound - undecided > GAP / 3) {
            double level = hints.hasNext() ? hints.nextDouble() : (undecided + bound) / 2;
            if (level > undecided
                    && level <= bound
                    && !probe(level, Deadline.passed()).isImpossible()) {
                undecided = Math.max(level, reached);
            }
        }
    }

    /** Where the fractional optimum lies, by the secant method; NaN where that fails. It only saves probes. */
    private double estimate() {
        double previous = 2 * bound / 3;
        double previousRoom = costRoom(previous);
        double level = previous + previousRoom / 2;
        for (int step = 0;
                step < SECANT_STEPS && level > 0 && level < bound && Math.abs(level - previous) > 4 * GAP;
                step++) {
            double room = costRoom(level);
            double next = level - room * (level - previous) / (room - previousRoom);
            previous = level;
            previousRoom = room;
            level = next;
        }
        return level;
    }

    /** By how much the cost's membership can pass a level while the score's and the limits' are at it. */
    private double costRoom(double level) {
        QuantityRanges ranges = problem.ranges(level);
        Target target = Target.minimise(Prices.COST).capped(goals.scoreCap(level), Double.POSITIVE_INFINITY);
        Relaxed point = new Relaxation(ranges).solve(new Node(problem.rates, ranges), target);
        return point == null
                ? Double.NaN
                : (goals.costCap(level) - point.cost) / goals.bounds().cost().width();
    }

    private Found probe(double level, Deadline limit) {
        Found found = BranchAndBound.run(
                problem.rates, problem.ranges(level), goals.at(level).anySplit(), null, limit);
        if (found.split() != null) {
            offer(found.split());
            reached = Math.max(reached, level);
        } else if (found.proven()) {
            bound = level;
        }
        return found;
    }

    private void offer(Split split) {
        double satisfaction = satisfaction(split);
        if (best == null ? satisfaction >= 0 : satisfaction > reached) {
            best = split;
            reached = satisfaction;
        }
    }
}
