package app.backhaul.io.logs;

import app.backhaul.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * One of the figures that a log gives for each provider: a mean over its orders.
 *
 * @param name different for each of a log's measures
 * @param unit {@link #SHARE} where the figure runs from 0 to 1
 */
public record Measure(Kind kind, String name, String unit) {
    static final String SHARE = "%";

    public static final Measure ON_TIME = new Measure(Kind.ON_TIME, "On-time delivery", SHARE);
    public static final Measure FILL_RATE = new Measure(Kind.FILL_RATE, "Fill rate", SHARE);
    public static final Measure LEAD_DAYS = new Measure(Kind.LEAD_DAYS, "Lead time", "days");

    public enum Kind {
        ON_TIME,
        FILL_RATE,
        LEAD_DAYS,
        /** Of a column of the log's own. */
        MEAN
    }

    public boolean isShare() {
        return unit.equals(SHARE);
    }

    public String heading() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    /** In the unit of its heading. */
    public double shown(double figure) {
        return isShare() ? 100 * figure : figure;
    }

    /** For a table under its heading; empty where there is no figure. */
    public String display(double figure) {
        return Double.isNaN(figure)
                ? ""
                : Numbers.fixed(shown(figure), kind == Kind.MEAN && !isShare() ? decimals(figure) : 1);
    }

    /** As a criterion holds it: without digits that mean nothing. */
    public BigDecimal rounded(double value) {
        BigDecimal exact = BigDecimal.valueOf(value);
        return (kind == Kind.LEAD_DAYS
                        ? exact.setScale(2, RoundingMode.HALF_UP)
                        : exact.round(new MathContext(kind == Kind.MEAN ? 6 : 4)))
                .stripTrailingZeros();
    }

    private static int decimals(double figure) {
        return Math.abs(figure) >= 1000 ? 0 : Math.abs(figure) < 0.1 && figure != 0 ? 4 : 2;
    }
}
