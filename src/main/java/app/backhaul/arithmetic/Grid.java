package app.backhaul.arithmetic;

import java.math.BigDecimal;

/** The multiples of a power of ten: values that read well and carry no floating-point noise. */
public record Grid(int exponent) {

    /** The coarsest grid that cuts a span into at least this many steps. */
    public static Grid of(double span, int steps) {
        return new Grid((int) Math.floor(Math.log10(span / steps) + 1e-9));
    }

    public double step() {
        return at(1);
    }

    public double at(long index) {
        return BigDecimal.valueOf(index, -exponent).doubleValue();
    }

    public double snap(double value) {
        return at(Math.round(value / step()));
    }

    /** The index of the first grid value beyond this one, going up (1) or down (-1). */
    public long next(double value, int direction) {
        return direction * ((long) Math.floor(direction * value / step() + 1e-6) + 1);
    }
}
