package app.backhaul.allocation.tender.model;

import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Priority;

/**
 * What to minimise: the sum of these weights times the total score, the total cost, the returns moved and one offer's
 * quantity. Weights are chosen so that good and poor splits differ by about 1.
 */
public record Aim(double score, double cost, double moved, int offer, double quantity) {
    public static final Aim NONE = of(0, 0);

    public static Aim of(double score, double cost) {
        return new Aim(score, cost, 0, 0, 0);
    }

    public static Aim moved(double weight) {
        return new Aim(0, 0, weight, 0, 0);
    }

    public static Aim quantity(int offer, double weight) {
        return new Aim(0, 0, 0, offer, weight);
    }

    /** Lower for the splits that do better in a tie of satisfaction. */
    public static Aim ties(GoalBounds goals, Priority priority) {
        return of(
                goals.score().isFlat()
                        ? 0
                        : priority.scoreTieWeight() / goals.score().width(),
                goals.cost().isFlat()
                        ? 0
                        : priority.costTieWeight() / goals.cost().width());
    }

    public Aim plus(Aim other, double factor) {
        return new Aim(
                score + factor * other.score,
                cost + factor * other.cost,
                moved + factor * other.moved,
                offer,
                quantity);
    }

    public double ofTotals(double totalScore, double totalCost) {
        return score * totalScore + cost * totalCost;
    }

    public double ofTotals(Split split) {
        return ofTotals(split.score(), split.cost());
    }
}
