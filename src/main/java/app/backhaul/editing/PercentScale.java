package app.backhaul.editing;

import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import app.backhaul.text.Numbers;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides whether a column's figures are percentages or fractions, and says so where that cannot be known. */
public final class PercentScale {
    private final Field field;
    private final double[] limits;

    public PercentScale(Field field) {
        this.field = field;
        Criterion criterion = field.criterion();
        limits = criterion == null || criterion.isYesNo()
                ? new double[0]
                : DoubleStream.concat(
                                criterion.positions().stream().mapToDouble(criterion::limit),
                                Stream.of(criterion.min(), criterion.max())
                                        .filter(Objects::nonNull)
                                        .mapToDouble(Double::doubleValue))
                        .sorted()
                        .toArray();
    }

    /** How many places the point moves right for a figure that has a percent sign; null where that is in doubt. */
    @Nullable
    public Integer shiftWithSign() {
        if (field.isInPercent()) {
            return 0;
        }
        return (field.kind() != null && !field.isFraction()) || (limits.length > 0 && highest() > 2) ? null : -2;
    }

    /** The same for the figures that have none. */
    @Nullable
    public Integer shiftWithout(double[] figures, boolean headedAsPercent) {
        double largest = Arrays.stream(figures).max().orElse(Double.NaN);
        if (field.isFraction()) {
            if (headedAsPercent) {
                return -2;
            }
            return largest > 1 ? null : 0;
        }
        if (limits.length == 0 || figures.length == 0) {
            return 0;
        }
        if (field.isInPercent()) {
            return largest <= 1 && largest > 0 && limits[0] > 1 && highest() >= 10 ? null : 0;
        }
        if (!takesFractions()) {
            return 0;
        }
        if (headedAsPercent) {
            if (Arrays.stream(figures).allMatch(figure -> figure > 1 || figure == 0)
                    || (largest > 1 && highest() < 0.5)) {
                return -2;
            }
            // 0.75 under "(%)" is taken as it stands only if the limits bear that out.
            return largest <= 1 && limits[0] >= 0.1 ? 0 : null;
        }

        boolean allFarOut = Arrays.stream(figures).allMatch(figure -> figure > 1 && figure <= 100);
        return wouldPassForIdeal(largest) || allFarOut ? null : 0;
    }

    /** 75, where larger is better and the limits run to 1. */
    public boolean wouldPassForIdeal(double figure) {
        return figure > 1
                && takesFractions()
                && Objects.requireNonNull(field.criterion()).grade(figure) == Grade.IDEAL
                && (limits.length > 1 || limits[0] < 1);
    }

    private boolean takesFractions() {
        return limits.length > 0
                && limits[0] >= 0
                && highest() <= 1
                && !field.isInPercent()
                && field.unit().codePoints().noneMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
    }

    /** What the figures were expected to be like. */
    public String expectation() {
        if (limits.length == 0) {
            return field.isFraction() ? "0.2 means 20 % here" : field.name() + " is not a percentage";
        }
        return limits.length == 1
                ? "its limit is " + Numbers.plain(limits[0])
                : "its limits run from " + Numbers.plain(limits[0]) + " to " + Numbers.plain(highest());
    }

    private double highest() {
        return limits[limits.length - 1];
    }
}
