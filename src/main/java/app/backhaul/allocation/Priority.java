package app.backhaul.allocation;

/** How much each goal's membership must be for a satisfaction of 1. A goal that needs 0 must only not pass its worst. */
public record Priority(double score, double cost) {
    private static final double LEAST_TIE_WEIGHT = 0.001;

    /** From 0, the cheapest plan, to 1, the best quality. */
    public static Priority of(double priority) {
        return new Priority(Math.min(1, 2 * priority), Math.min(1, 2 - 2 * priority));
    }

    /** The lesser of the two memberships, each over what it needs. */
    public double least(double scoreMembership, double costMembership) {
        return Math.min(
                score == 0 ? Double.POSITIVE_INFINITY : scoreMembership / score,
                cost == 0 ? Double.POSITIVE_INFINITY : costMembership / cost);
    }

    /** What the score's membership counts for among plans of equal satisfaction. */
    public double scoreTieWeight() {
        return Math.max(score, LEAST_TIE_WEIGHT);
    }

    public double costTieWeight() {
        return Math.max(cost, LEAST_TIE_WEIGHT);
    }
}
