package app.backhaul.allocation.onelot;

/** Whole quantities for a problem's candidates, with their totals. */
final class Split {
    final long[] quantities;
    final double score;
    final double cost;

    Split(long[] quantities, double score, double cost) {
        this.quantities = quantities;
        this.score = score;
        this.cost = cost;
    }
}
