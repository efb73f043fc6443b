package app.backhaul.model.criteria;

import org.jspecify.annotations.Nullable;

/** The limits that one lot has of its own for a criterion. Where one is null, the criterion's holds. */
public record LotLimits(
        @Nullable Limits upper,
        @Nullable Limits lower,
        @Nullable Double min,
        @Nullable Double max) {
    public static LotLimits of(Criterion criterion) {
        return new LotLimits(criterion.upper(), criterion.lower(), criterion.min(), criterion.max());
    }

    public Criterion over(Criterion criterion) {
        return criterion.preference() == Preference.REQUIREMENT
                ? criterion.withRequirement(min != null ? min : criterion.min(), max != null ? max : criterion.max())
                : criterion.withPreference(
                        criterion.preference(),
                        upper != null ? upper : criterion.upper(),
                        lower != null ? lower : criterion.lower());
    }
}
