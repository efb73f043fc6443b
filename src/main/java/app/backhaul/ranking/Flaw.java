package app.backhaul.ranking;

import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.criteria.Side;
import java.util.Map;
import java.util.Objects;

/** A reason why a quote has no rank. */
public sealed interface Flaw {
    /** A value past the last acceptable limit, or outside a requirement. */
    record Breach(Criterion criterion, double value) implements Flaw {
        public boolean isTooHigh() {
            if (criterion.preference() == Preference.REQUIREMENT) {
                return criterion.min() == null || value >= criterion.min();
            }
            return criterion.preference().has(Side.UPPER)
                    && value > criterion.limits(Side.UPPER).get(0);
        }

        /** The one that it is past. */
        public double limit() {
            return criterion.preference() == Preference.REQUIREMENT
                    ? Objects.requireNonNull(isTooHigh() ? criterion.max() : criterion.min())
                    : criterion.limits(isTooHigh() ? Side.UPPER : Side.LOWER).get(Limits.COUNT - 1);
        }
    }

    /** The names of the criteria and steps that need a value, by id. */
    record Blank(Map<String, String> names) implements Flaw {}

    /** An entry that is no usable number; the key is an id or a term's slot, and the unit is empty for all but a criterion. */
    record Unreadable(String key, String name, String unit, String typed) implements Flaw {}

    record FailedFormula(String fault) implements Flaw {}

    enum UnitCost implements Flaw {
        /** The project has none yet. */
        UNDEFINED,
        UNKNOWN
    }
}
