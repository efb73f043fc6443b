package app.backhaul.allocation.tender.model;

import app.backhaul.allocation.tender.engine.Program;
import app.backhaul.model.Lot;

/**
 * What must be whole in a program.
 *
 * @param centre by offer, where quantities are to stay within {@link #NEAR} of these; otherwise empty
 * @param margin the fraction by which to stay inside each limit, where a solver's tolerance has let a split past one
 * @param cushion the returns for which each bidder keeps room, so that any rounding fits
 */
@SuppressWarnings("ArrayRecordComponent")
public record Grain(boolean choicesAreWhole, boolean quantitiesAreWhole, long[] centre, double margin, int cushion) {
    public static final Grain RELAXED = new Grain(false, false, new long[0], 0, 0);
    public static final Grain CHOICES = new Grain(true, false, new long[0], 0, 0);
    public static final Grain WHOLE = new Grain(true, true, new long[0], 0, 0);
    public static final Grain WHOLE_WITH_MARGIN = new Grain(true, true, new long[0], 3e-7, 0);
    public static final Grain CUSHIONED = new Grain(false, false, new long[0], 0, 2);

    private static final long NEAR = 12;

    /** A larger lot is counted in units of several returns. */
    private static final int MOST_STEPS_EXPONENT = 14;

    /** For a menu with no choices left. */
    public static Grain near(Point point) {
        return new Grain(true, true, point.rounded(), 0, 0);
    }

    double unit(Lot lot) {
        return quantitiesAreWhole
                ? 1
                : Math.scalb(1.0, Math.max(0, Math.getExponent((double) lot.returns()) - MOST_STEPS_EXPONENT));
    }

    int column(Program program, Lot lot, int offer, long least, long most) {
        if (centre.length > 0) {
            return program.whole(
                    Math.max(least, centre[offer] - NEAR), Math.min(most, centre[offer] + NEAR), centre[offer]);
        }
        return quantitiesAreWhole
                ? program.whole(least, most, 0)
                : program.fractional((double) least, (double) most, 0, unit(lot));
    }

    int loss(Program program, Lot lot, long had) {
        return quantitiesAreWhole ? program.whole(0, had, 0) : program.fractional(0, (double) had, 0, unit(lot));
    }

    double inside(double limit) {
        return limit * (limit > 0 ? 1 - margin : 1 + margin);
    }
}
