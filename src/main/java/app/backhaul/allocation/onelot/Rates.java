package app.backhaul.allocation.onelot;

import java.util.Arrays;

/** What each candidate adds to the two goals. Candidates are in order of score, then cost, then name. */
final class Rates {
    final double[] score;
    final double[] cost;
    final double[] fixed;

    Rates(double[] score, double[] cost, double[] fixed) {
        this.score = score;
        this.cost = cost;
        this.fixed = fixed;
    }

    /** Minimising under these finds the maximum of the goals. */
    Rates negated() {
        return new Rates(negated(score), negated(cost), negated(fixed));
    }

    /** Whether a unit is at least as well placed with {@code a} as with {@code b}, ties going to the earlier. */
    boolean outranks(int a, int b) {
        return a < b && score[a] <= score[b] && cost[a] <= cost[b];
    }

    Split split(long[] quantities) {
        double totalScore = 0;
        double totalCost = 0;
        for (int i = 0; i < quantities.length; i++) {
            if (quantities[i] > 0) {
                totalScore += score[i] * quantities[i];
                totalCost += cost[i] * quantities[i] + fixed[i];
            }
        }
        return new Split(quantities, totalScore, totalCost);
    }

    private static double[] negated(double[] values) {
        return Arrays.stream(values).map(value -> -value).toArray();
    }
}
