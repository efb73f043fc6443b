package app.backhaul.allocation.onelot;

/**
 * What one search looks for: the least objective among splits that keep both totals under their caps.
 *
 * @param cutoff only splits whose objective is at most this count
 * @param gap how much better a split must be to replace the one in hand; infinite when any split will do
 */
record Target(Prices objective, double scoreCap, double costCap, double cutoff, double gap) {
    private static final double ROUNDING = 2e-13;
    private static final double LEAST_GAIN = 1e-11;

    static Target minimise(Prices objective) {
        return new Target(objective, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
    }

    /** A bound widened by the rounding error of a long sum. */
    static double lenient(double bound) {
        return bound + ROUNDING * Math.abs(bound);
    }

    Target capped(double score, double cost) {
        return new Target(objective, lenient(score), lenient(cost), cutoff, gap);
    }

    Target within(double allowedGap) {
        return new Target(objective, scoreCap, costCap, cutoff, allowedGap);
    }

    Target anySplit() {
        return within(Double.POSITIVE_INFINITY);
    }

    Target noWorseThan(Split split) {
        return new Target(
                objective,
                scoreCap,
                costCap,
                objective.of(split) + ROUNDING * objective.magnitude(split.score, split.cost),
                gap);
    }

    Target betterThan(Split split) {
        double gain = Math.max(gap, LEAST_GAIN * objective.magnitude(split.score, split.cost) + Double.MIN_NORMAL);
        return new Target(objective, scoreCap, costCap, objective.of(split) - gain, gap);
    }

    boolean admits(double score, double cost) {
        return score <= scoreCap && cost <= costCap && objective.of(score, cost) <= cutoff;
    }

    /** The highest objective that an admitted split can have. */
    double ceiling() {
        return Math.min(cutoff, objective.of(scoreCap, costCap));
    }
}
