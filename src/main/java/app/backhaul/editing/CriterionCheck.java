package app.backhaul.editing;

import app.backhaul.arithmetic.Tolerance;
import app.backhaul.model.Ceilings;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.criteria.Side;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules that a criterion's limits obey, its own or a lot's. */
final class CriterionCheck {
    private static final double SHORTEST_RANGE = 1e-15;

    private CriterionCheck() {}

    static void check(Criterion criterion) {
        try {
            checkPreference(criterion);
        } catch (BadInputException e) {
            throw e.at("Criterion \"" + criterion.name() + "\"");
        }
    }

    private static void checkPreference(Criterion criterion) {
        Preference preference = criterion.preference();
        for (Side side : preference.sides()) {
            checkLimits(side, side == Side.UPPER ? criterion.upper() : criterion.lower());
        }
        if (preference.sides().size() == 2) {
            double from = criterion.limits(Side.LOWER).get(0);
            double to = criterion.limits(Side.UPPER).get(0);
            String both = Numbers.plain(from) + " and " + Numbers.plain(to) + ".";
            if (preference == Preference.VALUE && !Tolerance.same(from, to)) {
                throw new BadInputException("the lower and upper limits must start at the same target, not at " + both);
            }
            if (preference == Preference.RANGE && from >= to) {
                throw new BadInputException(
                        "the first lower limit must be below the first upper limit, but they are " + both);
            }
        }
        if (preference == Preference.REQUIREMENT) {
            Double min = criterion.min();
            Double max = criterion.max();
            if (min == null && max == null) {
                throw new BadInputException("a requirement needs a minimum, a maximum or both.");
            }
            Stream.of(min, max).filter(Objects::nonNull).forEach(bound -> Ceilings.usable("a limit", bound));
            if (min != null && max != null && min > max) {
                throw new BadInputException(
                        "the minimum " + Numbers.plain(min) + " is above the maximum " + Numbers.plain(max) + ".");
            }
        }
    }

    private static void checkLimits(Side side, @Nullable Limits limits) {
        if (limits == null) {
            throw new BadInputException("its five \"" + side.key() + "\" limits are missing.");
        }
        limits.values().forEach(limit -> Ceilings.usable("a limit", limit));
        for (int i = 1; i < Limits.COUNT; i++) {
            if (limits.deviation(side, i - 1, limits.get(i)) < SHORTEST_RANGE) {
                throw new BadInputException("the " + side.key() + " limits must "
                        + (side == Side.UPPER ? "rise" : "fall") + " from best to worst, but "
                        + Numbers.plain(limits.get(i - 1)) + " is followed by " + Numbers.plain(limits.get(i)) + ".");
            }
        }
    }
}
