package app.backhaul.editing;

import app.backhaul.arithmetic.Grid;
import app.backhaul.arithmetic.Tolerance;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.criteria.Side;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Proposes round limits from the providers' values, such that none is unacceptable but a No where Yes is a must. */
public final class LimitSuggestion {
    private static final double[] ROUND_STEPS = {1, 1.5, 2, 2.5, 3, 4, 5, 6, 8};

    private LimitSuggestion() {}

    /** The criterion under this preference, with limits that suit the values. NaNs among them are passed over. */
    public static Criterion suggest(Criterion criterion, Preference preference, double... values) {
        double[] known = isYesNo(criterion)
                ? new double[] {0, 1}
                : Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        double low = known.length == 0 ? 10 : known[0];
        double high = known.length == 0 ? 50 : known[known.length - 1];
        double middle = known.length == 0 ? 30 : known[known.length / 2];
        double span = high - low > Math.abs(high) * 1e-6 ? high - low : high == 0 ? 4 : Math.abs(high) / 2;
        return switch (preference) {
            case NONE -> criterion.withPreference(preference, null, null);
            case REQUIREMENT ->
                known.length > 0 && areAnswers(known) && !isCount(criterion)
                        ? mustBeYes(criterion)
                        : bounded(criterion, low, high);
            case SMALLER -> criterion.withPreference(preference, covering(low, high, span, Side.UPPER), null);
            case LARGER -> criterion.withPreference(preference, null, covering(high, low, span, Side.LOWER));
            case VALUE, RANGE -> {
                double step = roundStep(Math.max(span / 2, Math.max(high - middle, middle - low)) / 3.5);
                double centre = Math.rint(middle / step) * step;
                double half = preference == Preference.RANGE ? step : 0;
                yield criterion.withPreference(preference, ladder(centre + half, step), ladder(centre - half, -step));
            }
        };
    }

    /** Whether all could be answers to a yes/no question. NaNs are passed over. */
    public static boolean areAnswers(double... values) {
        return Arrays.stream(values).allMatch(value -> value == 0 || value == 1 || Double.isNaN(value));
    }

    private static boolean isYesNo(Criterion criterion) {
        return criterion.unit().equalsIgnoreCase(Criterion.YES_NO);
    }

    /** Such as 0 and 1 days, of which fewer are better. */
    private static boolean isCount(Criterion criterion) {
        return criterion.preference() == Preference.SMALLER && !criterion.unit().isBlank() && !isYesNo(criterion);
    }

    private static Criterion mustBeYes(Criterion criterion) {
        return (criterion.unit().isBlank() ? criterion.withUnit(Criterion.YES_NO) : criterion)
                .withRequirement(1.0, null);
    }

    /** On the side that was the bad one. "At least 0" would ask nothing of anybody. */
    private static Criterion bounded(Criterion criterion, double low, double high) {
        return criterion.preference() == Preference.SMALLER || low == 0
                ? criterion.withRequirement(null, high)
                : criterion.withRequirement(low, null);
    }

    private static Limits covering(double best, double worst, double span, Side side) {
        for (double step = roundStep(span / 4); ; step = roundStep(step * 1.01)) {
            double grain = Math.pow(10, Math.floor(Math.log10(step)));
            double start = side.sign() * Math.floor(side.sign() * best / grain + 1e-9) * grain;
            Limits limits = ladder(start, side.sign() * step);
            if (limits.deviation(side, Limits.COUNT - 1, worst) == 0) {
                return limits;
            }
        }
    }

    private static double roundStep(double atLeast) {
        double grain = Math.pow(10, Math.floor(Math.log10(atLeast)));
        return grain
                * Arrays.stream(ROUND_STEPS)
                        .filter(s -> !Tolerance.exceeds(atLeast, s * grain))
                        .findFirst()
                        .orElse(10);
    }

    private static Limits ladder(double start, double step) {
        Grid grid = Grid.of(Math.abs(step), 100);
        return new Limits(IntStream.range(0, Limits.COUNT)
                .mapToObj(i -> grid.snap(start + i * step))
                .toList());
    }
}
