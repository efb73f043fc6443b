package app.backhaul.allocation;

import app.backhaul.arithmetic.Tolerance;

/** Where each goal is fully satisfied, and where not at all. */
public record GoalBounds(Span score, Span cost) {

    public record Span(double best, double worst) {
        /** A flat goal must simply not exceed its value. */
        public boolean isFlat() {
            return Tolerance.same(best, worst);
        }

        public double width() {
            return isFlat() ? 0 : worst - best;
        }

        /** 1 at best, 0 at worst, and negative beyond. */
        double membership(double total) {
            if (isFlat()) {
                return Tolerance.exceeds(total, worst) ? Double.NEGATIVE_INFINITY : 1;
            }
            double membership = Math.min(1, (worst - total) / width());
            return membership < 0 && total <= Target.lenient(Target.lenient(worst)) ? 0 : membership;
        }

        double capAt(double level) {
            return worst - level * width();
        }

        double weight() {
            return isFlat() ? 0 : 1 / width();
        }
    }

    /** Plans with both goals at this level; the lower their objective, the greater the sum of the two memberships. */
    Target at(double level) {
        Prices objective =
                score.isFlat() && cost.isFlat() ? Prices.SCORE : new Prices(score.weight(), cost.weight(), 0);
        return Target.minimise(objective).capped(score.capAt(level), cost.capAt(level));
    }
}
