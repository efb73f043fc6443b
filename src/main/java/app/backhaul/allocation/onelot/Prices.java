package app.backhaul.allocation.onelot;

/** A linear blend of total score, total cost and the number of providers used. */
record Prices(double score, double cost, double count) {
    static final Prices SCORE = new Prices(1, 0, 0);
    static final Prices COST = new Prices(0, 1, 0);
    static final Prices MORE_PROVIDERS = new Prices(0, 0, 1);
    static final Prices FEWER_PROVIDERS = new Prices(0, 0, -1);

    Prices plus(double multiple, Prices other) {
        return new Prices(score + multiple * other.score, cost + multiple * other.cost, count + multiple * other.count);
    }

    /** An infinite total counts for nothing where its price is 0. */
    double of(double totalScore, double totalCost) {
        return (score == 0 ? 0 : score * totalScore) + (cost == 0 ? 0 : cost * totalCost);
    }

    double of(Split split) {
        return of(split.score, split.cost);
    }

    double of(Relaxed point) {
        return of(point.score, point.cost) + count * point.count;
    }

    /** The size of the terms in {@link #of}, against which rounding error is judged. */
    double magnitude(double totalScore, double totalCost) {
        return of(Math.abs(totalScore), Math.abs(totalCost));
    }
}
