package app.backhaul.allocation;

import org.jspecify.annotations.Nullable;

/** A stated amount that may stretch by a fraction of itself. An absent limit is infinite. */
public record SoftLimit(double stated, double uncertainty) {
    public static final SoftLimit NONE = new SoftLimit(Double.POSITIVE_INFINITY, 0);

    static SoftLimit of(@Nullable Double stated, double uncertainty) {
        return stated == null ? NONE : new SoftLimit(stated, uncertainty);
    }

    public boolean exists() {
        return Double.isFinite(stated);
    }

    /** How far it may be exceeded. */
    public double stretch() {
        return exists() ? stated * uncertainty : 0;
    }

    /** Slightly generous, so that rounding error cannot take a whole unit off a floor. */
    public double at(double level) {
        return (stated + stretch() * (1 - level)) * (1 + 1e-13);
    }

    /** 1 up to the stated amount, 0 at full stretch. */
    public double membership(double used) {
        return used <= at(1) || stretch() == 0 ? 1 : Math.max(0, (stated + stretch() - used) / stretch());
    }

    /** A hard limit at what this one allows at a level. */
    public SoftLimit heldAt(double level) {
        return new SoftLimit(stated + stretch() * (1 - level), 0);
    }
}
