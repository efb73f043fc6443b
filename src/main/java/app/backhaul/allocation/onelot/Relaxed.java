package app.backhaul.allocation.onelot;

/** A fractional split of a node, with the prices that prove how good a whole one could be. */
final class Relaxed {
    private static final double NEARLY_WHOLE = 1e-6;

    final double[] quantity;
    /** How far each open candidate counts as used, from 0 to 1. */
    final double[] use;

    double score;
    double cost;
    double count;
    /** No split of the node has a lower value of the objective that was asked for. */
    double bound;

    final Prices prices;
    /** What the last unit placed costs at those prices. */
    final double unitPrice;

    Relaxed(int size, Prices prices, double unitPrice) {
        this.quantity = new double[size];
        this.use = new double[size];
        this.prices = prices;
        this.unitPrice = unitPrice;
    }

    /** The point this share of the way from one to another, carrying the prices of the proof. */
    static Relaxed between(Relaxed from, Relaxed to, double share, Relaxed proof, double bound) {
        Relaxed mix = new Relaxed(from.quantity.length, proof.prices, proof.unitPrice);
        for (int k = 0; k < mix.quantity.length; k++) {
            mix.quantity[k] = from.quantity[k] + share * (to.quantity[k] - from.quantity[k]);
            mix.use[k] = from.use[k] + share * (to.use[k] - from.use[k]);
        }
        mix.score = from.score + share * (to.score - from.score);
        mix.cost = from.cost + share * (to.cost - from.cost);
        mix.count = from.count + share * (to.count - from.count);
        mix.bound = bound;
        return mix;
    }

    /** Rounds the running total, which keeps the sum. Rounding it up favours the score, and down the cost. */
    long[] rounded(boolean up) {
        long[] whole = new long[quantity.length];
        double carried = up ? 1 - NEARLY_WHOLE : NEARLY_WHOLE;
        for (int k = 0; k < whole.length; k++) {
            whole[k] = (long) quantity[k];
            carried += quantity[k] - whole[k];
            if (carried >= 1) {
                whole[k]++;
                carried--;
            }
        }
        return whole;
    }
}
