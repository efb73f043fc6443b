package app.backhaul.arithmetic;

/** Equality that forgives floating-point error, so that 0.1 + 0.2 is on 0.3. */
public final class Tolerance {
    public static final double RELATIVE = 1e-9;

    private Tolerance() {}

    public static boolean same(double a, double b) {
        return Math.abs(a - b) <= RELATIVE * Math.max(Math.abs(a), Math.abs(b));
    }

    public static boolean exceeds(double value, double limit) {
        return value > limit && !same(value, limit);
    }
}
