package app.backhaul.allocation.tender;

import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Priority;

/**
 * What to minimise: the sum of these weights times the total score, the total cost, the returns moved and one offer's
 * quantity. Weights are chosen so that good and poor splits differ by about 1.
 */
record Aim(double score, double cost, double moved, int offer, double quantity) {
    static final Aim NONE = of(0, 0);

    static Aim of(double score, double cost) {
        return new Aim(score, cost, 0, 0, 0);
    }

    static Aim moved(double weight) {
        return new Aim(0, 0, weight, 0, 0);
    }

    static Aim quantity(int offer, double weight) {
        return new Aim(0, 0, 0, offer, weight);
    }

    /** Lower for the splits that do better in a tie of satisfaction. */
    static Aim ties(GoalBounds goals, Priority priority) {
        return of(
                goals.score().isFlat()
                        ? 0
                        : priority.scoreTieWeight() / goals.score().width(),
                goals.cost().isFlat()
                        ? 0
                        : priority.costTieWeight() / goals.cost().width());
    }

    Aim plus(Aim other, double factor) {
        return new Aim(
                score + factor * other.score,
                cost + factor * other.cost,
                moved + factor * other.moved,
                offer,
                quantity);
    }

    double ofTotals(double totalScore, double totalCost) {
        return score * totalScore + cost * totalCost;
    }

    double ofTotals(Split split) {
        return ofTotals(split.score(), split.cost());
    }
}
