package app.backhaul.model;

import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;

/** The largest inputs that Backhaul takes. */
public final class Ceilings {
    public static final int PROVIDERS = 10_000;
    public static final int CRITERIA = 100;
    public static final int LOTS = 1_000;
    public static final int QUOTES = 100_000;

    /** Of price breaks, or of rebates, in one list. */
    public static final int TIERS = 20;

    public static final long RETURNS = 1_000_000_000L;
    public static final int FORMULA_LENGTH = 1_000;
    public static final long FILE_BYTES = 50L * 1024 * 1024;
    public static final long UNPACKED_BYTES = 500L * 1024 * 1024;

    /** Keeps every product of weights, values and quantities finite. */
    public static final double MAGNITUDE = 1e15;

    private Ceilings() {}

    /** Throws unless the number is small enough to compute with. */
    public static void usable(String what, double value) {
        if (Double.isNaN(value) || Math.abs(value) > MAGNITUDE) {
            throw new BadInputException(what + " is too large: the limit is " + Numbers.plain(MAGNITUDE) + ".");
        }
    }

    public static void notNegative(String what, double value) {
        usable(what, value);
        if (value < 0) {
            throw new BadInputException(what + " cannot be negative, but is " + Numbers.plain(value) + ".");
        }
    }

    /** Throws, naming the limit, when there are too many of something. */
    public static void atMost(long count, long ceiling, String what) {
        if (count > ceiling) {
            throw new BadInputException("There are " + Numbers.whole(count) + " " + what + ", and the limit is "
                    + Numbers.whole(ceiling) + ".");
        }
    }
}
