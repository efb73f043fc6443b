package app.backhaul.allocation.tender.engine;

/**
 * How hard to search: for the wanted gap during so many nodes, and after them only until the needed gap is met. Nodes are
 * counted rather than seconds, so that the answer is the same on every computer. Gaps are absolute.
 *
 * @param needed infinite where whatever has been found will do
 */
public record Effort(double wanted, long nodes, double needed) {
    public Effort times(double factor) {
        return new Effort(wanted * factor, nodes, needed * factor);
    }

    /** Ends after its nodes. */
    public Effort brief() {
        return new Effort(wanted, nodes, Double.POSITIVE_INFINITY);
    }

    public boolean isBrief() {
        return Double.isInfinite(needed);
    }
}
