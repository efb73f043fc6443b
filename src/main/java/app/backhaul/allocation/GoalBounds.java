package app.backhaul.allocation;

import app.backhaul.arithmetic.Tolerance;

/** Where each goal is fully satisfied, and where not at all. */
public record GoalBounds(Span score, Span cost) {

    public record Span(double best, double worst) {
        private static final double ROUNDING = 4e-13;

        /** A flat goal must simply not exceed its value. */
        public boolean isFlat() {
            return Tolerance.same(best, worst);
        }

        public double width() {
            return isFlat() ? 0 : worst - best;
        }

        /** 1 at best, 0 at worst, and negative beyond. */
        public double membership(double total) {
            if (isFlat()) {
                return Tolerance.exceeds(total, worst) ? Double.NEGATIVE_INFINITY : 1;
            }
            double membership = Math.min(1, (worst - total) / width());
            return membership < 0 && total <= worst + ROUNDING * Math.abs(worst) ? 0 : membership;
        }

        /** The total whose membership this is. */
        public double capAt(double membership) {
            return worst - membership * width();
        }

        /** For plans that may have to pass the worst: a flat goal then falls from 1 to 0 as its total doubles. */
        public Span sloped() {
            return isFlat() ? new Span(best, best + (best == 0 ? 1 : Math.abs(best))) : this;
        }
    }

    public GoalBounds sloped() {
        return new GoalBounds(score.sloped(), cost.sloped());
    }
}
