package app.backhaul.allocation.onelot;

import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Priority;

/** What a plan is judged by: the goal bounds, the priority between them, and the total budget, which may be infinite. */
record Goals(GoalBounds bounds, Priority priority, double budget) {
    double scoreCap(double level) {
        return bounds.score().capAt(level * priority.score());
    }

    /** Without the budget. */
    double costCap(double level) {
        return bounds.cost().capAt(level * priority.cost());
    }

    /** Plans with both goals at this level; the lower their objective, the better they do in a tie. */
    Target at(double level) {
        return Target.minimise(tieObjective()).capped(scoreCap(level), Math.min(budget, costCap(level)));
    }

    /** The level that a split's totals reach; negative where one passes its worst or the budget. */
    double level(Split split) {
        double score = bounds.score().membership(split.score);
        double cost = bounds.cost().membership(split.cost);
        return score < 0 || cost < 0 || split.cost > Target.lenient(budget)
                ? -1
                : priority.least(
                        bounds.score().isFlat() ? Double.POSITIVE_INFINITY : score,
                        bounds.cost().isFlat() ? Double.POSITIVE_INFINITY : cost);
    }

    Prices tieObjective() {
        return bounds.score().isFlat() && bounds.cost().isFlat()
                ? Prices.SCORE
                : new Prices(
                        weight(bounds.score(), priority.scoreTieWeight()),
                        weight(bounds.cost(), priority.costTieWeight()),
                        0);
    }

    private static double weight(GoalBounds.Span span, double tieWeight) {
        return span.isFlat() ? 0 : tieWeight / span.width();
    }
}
