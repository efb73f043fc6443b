package app.backhaul.allocation.tender;

/**
 * How hard to search: for the wanted gap during so many nodes, and after them only until the needed gap is met. Nodes are
 * counted rather than seconds, so that the answer is the same on every computer. Gaps are absolute.
 *
 * @param persists false where the search ends after its nodes, and the needed gap only says how well to round
 */
record Effort(double wanted, long nodes, double needed, boolean persists) {
    /** Until there is a split, or proof that there is none. */
    static final Effort ANY = new Effort(Double.POSITIVE_INFINITY, 200, Double.POSITIVE_INFINITY, true);

    Effort brief() {
        return new Effort(wanted, nodes, needed, false);
    }

    /** For a search that has had its brief try. */
    Effort onlyNeeded() {
        return new Effort(needed, 0, needed, true);
    }
}
