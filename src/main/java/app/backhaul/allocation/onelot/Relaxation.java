package app.backhaul.allocation.onelot;

import org.jspecify.annotations.Nullable;

/**
 * Solves a node with fractional quantities. At most one cap and one count can bind, so each is priced into the
 * objective by a search on a single multiplier, and what remains is a {@link CheapestFill}.
 */
final class Relaxation {
    private static final int MOST_STEPS = 60;
    private static final double CONVERGED = 1e-13;
    private static final double ROUNDING = 4e-15;
    private static final double COUNT_TOLERANCE = 1e-9;

    @FunctionalInterface
    private interface Oracle {
        @Nullable
        Relaxed minimise(Prices prices, double ceiling);
    }

    private final QuantityRanges ranges;
    private final CheapestFill cheapest;

    Relaxation(QuantityRanges ranges) {
        this.ranges = ranges;
        this.cheapest = new CheapestFill(ranges.size());
    }

    /** Null when the node holds nothing that the target admits. */
    @Nullable
    Relaxed solve(Node node, Target target) {
        Oracle counted = (prices, ceiling) -> withinCounts(node, prices, ceiling);
        double ceiling = target.ceiling();
        Relaxed point = counted.minimise(target.objective(), ceiling);
        if (point == null) {
            return null;
        }
        // The ceiling keeps the other total under its cap once this one is on its own.
        if (point.score > target.scoreCap()) {
            return enforce(counted, target.objective(), point, Prices.SCORE, target.scoreCap(), 0, ceiling);
        }
        if (point.cost > target.costCap()) {
            return enforce(counted, target.objective(), point, Prices.COST, target.costCap(), 0, ceiling);
        }
        return point;
    }

    private @Nullable Relaxed withinCounts(Node node, Prices prices, double ceiling) {
        Relaxed point = cheapest.fill(node, prices);
        if (point == null || point.bound > ceiling) {
            return null;
        }
        Oracle fill = (blend, unused) -> cheapest.fill(node, blend);
        if (point.count > ranges.maxUsed + COUNT_TOLERANCE) {
            return enforce(fill, prices, point, Prices.MORE_PROVIDERS, ranges.maxUsed, COUNT_TOLERANCE, ceiling);
        }
        if (point.count < ranges.minUsed - COUNT_TOLERANCE) {
            return enforce(fill, prices, point, Prices.FEWER_PROVIDERS, -ranges.minUsed, COUNT_TOLERANCE, ceiling);
        }
        return point;
    }

    /** Walks the trade-off between the objective and a row, from a point that breaks the row's cap, to where it is met. */
    private static @Nullable Relaxed enforce(
            Oracle oracle, Prices objective, Relaxed start, Prices row, double cap, double tolerance, double ceiling) {
        Relaxed over = start;
        Relaxed under = oracle.minimise(row, cap + tolerance);
        if (under == null || under.bound > cap + tolerance) {
            return null;
        }
        Relaxed proof = start;
        double bound = start.bound;
        for (int step = 0; step < MOST_STEPS && row.of(over) > row.of(under); step++) {
            double multiplier =
                    Math.max(0, (objective.of(under) - objective.of(over)) / (row.of(over) - row.of(under)));
            Prices blend = objective.plus(multiplier, row);
            double allowance = multiplier * (cap + ROUNDING * Math.abs(cap));
            Relaxed next = oracle.minimise(blend, ceiling + allowance);
            if (next == null || next.bound - allowance > ceiling) {
                return null;
            }
            if (next.bound - allowance >= bound) {
                proof = next;
                bound = next.bound - allowance;
            }
            double noise = CONVERGED * (blend.magnitude(over.score, over.cost) + Math.abs(blend.count() * over.count));
            if (blend.of(next) >= blend.of(over) - noise) {
                break;
            }
            if (row.of(next) > cap + tolerance) {
                over = next;
            } else {
                under = next;
            }
        }
        double distance = row.of(over) - row.of(under);
        return Relaxed.between(
                over, under, distance > 0 ? Math.min(1, (row.of(over) - cap) / distance) : 1, proof, bound);
    }
}
