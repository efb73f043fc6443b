package app.backhaul.model.criteria;

import app.backhaul.arithmetic.Tolerance;
import app.backhaul.text.Numbers;
import app.backhaul.text.WordScale;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One thing on which providers are judged. With a formula, its value is derived and not entered. */
public record Criterion(
        String id,
        String name,
        String unit,
        Preference preference,
        @Nullable Limits upper,
        @Nullable Limits lower,
        @Nullable Double min,
        @Nullable Double max,
        @Nullable String formula) {

    /** The unit of a criterion whose values are 1 for yes and 0 for no. */
    public static final String YES_NO = "yes/no";

    public static Criterion unscored(String id, String name, String unit) {
        return new Criterion(id, name, unit, Preference.NONE, null, null, null, null, null);
    }

    /** The limits of a side that the preference has. */
    public Limits limits(Side side) {
        return Objects.requireNonNull(side == Side.UPPER ? upper : lower);
    }

    public double limit(LimitPosition position) {
        return limits(position.side()).get(position.index());
    }

    /** Every limit, from the smallest value to the largest. A target is listed once. */
    public List<LimitPosition> positions() {
        List<LimitPosition> positions = new ArrayList<>();
        for (Side side : preference.sides()) {
            for (int i = 0; i < Limits.COUNT; i++) {
                positions.add(new LimitPosition(side, side == Side.UPPER ? i : Limits.COUNT - 1 - i));
            }
        }
        if (preference == Preference.VALUE) {
            positions.remove(new LimitPosition(Side.LOWER, 0));
        }
        return positions;
    }

    /** From the smallest limit to the largest, for a scored criterion. */
    public double span() {
        List<LimitPosition> positions = positions();
        return limit(positions.get(positions.size() - 1)) - limit(positions.get(0));
    }

    /** "tolerable limit", "lower ideal limit", "target". */
    public String nameOf(LimitPosition position) {
        if (preference == Preference.VALUE && position.index() == 0) {
            return "target";
        }
        String side = preference.sides().size() == 2 ? position.side().key() + " " : "";
        return side + Grade.past(position.index()).label().toLowerCase(Locale.ROOT) + " limit";
    }

    public boolean isDerived() {
        return formula != null;
    }

    public boolean isYesNo() {
        return !preference.isScored() && unit.equalsIgnoreCase(YES_NO);
    }

    /** The range a value falls in. A met requirement, and any value that is not scored, is ideal. */
    public Grade grade(double value) {
        if (preference == Preference.REQUIREMENT) {
            boolean fails =
                    (min != null && Tolerance.exceeds(min, value)) || (max != null && Tolerance.exceeds(value, max));
            return fails ? Grade.UNACCEPTABLE : Grade.IDEAL;
        }
        int passed = 0;
        if (preference.has(Side.UPPER)) {
            passed = limits(Side.UPPER).countPassed(Side.UPPER, value);
        }
        if (passed == 0 && preference.has(Side.LOWER)) {
            passed = limits(Side.LOWER).countPassed(Side.LOWER, value);
        }
        return Grade.past(passed);
    }

    /** The name with the unit in brackets. */
    public String heading() {
        return unit.isBlank() ? name : name + " (" + WordScale.shortened(unit) + ")";
    }

    /** Whether its unit is a scale, such as "1-5", that cannot stand straight after a number. */
    public boolean isOnAScale() {
        return unit.matches("-?\\d.*");
    }

    /** A value with its unit, for a sentence. A unit such as "1-5" goes in brackets, or it would run into the value. */
    public String describe(double value) {
        if (isYesNo() && (value == 0 || value == 1)) {
            return value == 1 ? "yes" : "no";
        }
        return Numbers.plain(value)
                + (unit.isBlank() || isYesNo()
                        ? ""
                        : isOnAScale()
                                ? " ("
                                        + WordScale.ofUnit(unit)
                                                .map(scale -> scale.wordFor(value))
                                                .orElse(unit) + ")"
                                : " " + unit);
    }

    public Criterion withId(String id) {
        return new Criterion(id, name, unit, preference, upper, lower, min, max, formula);
    }

    public Criterion withName(String name) {
        return new Criterion(id, name, unit, preference, upper, lower, min, max, formula);
    }

    public Criterion withUnit(String unit) {
        return new Criterion(id, name, unit, preference, upper, lower, min, max, formula);
    }

    public Criterion withFormula(@Nullable String formula) {
        return new Criterion(id, name, unit, preference, upper, lower, min, max, formula);
    }

    public Criterion withPreference(Preference preference, @Nullable Limits upper, @Nullable Limits lower) {
        return new Criterion(id, name, unit, preference, upper, lower, null, null, formula);
    }

    public Criterion withRequirement(@Nullable Double min, @Nullable Double max) {
        return new Criterion(id, name, unit, Preference.REQUIREMENT, null, null, min, max, formula);
    }

    /** Moves one limit. The two sides of a target share their first limit, so that one moves on both. */
    public Criterion withLimit(LimitPosition position, double value) {
        Side side = position.side();
        int index = position.index();
        boolean shared = preference == Preference.VALUE && index == 0;
        return withPreference(
                preference,
                side == Side.UPPER || shared ? limits(Side.UPPER).with(index, value) : upper,
                side == Side.LOWER || shared ? limits(Side.LOWER).with(index, value) : lower);
    }
}
