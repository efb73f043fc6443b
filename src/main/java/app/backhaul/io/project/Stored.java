package app.backhaul.io.project;

import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Term;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a project file: a record for each kind of object, with its keys in the order in which they are saved.
 * Null is a key left out. What is typed {@code Object} counts only if another key says so, and is checked then.
 */
final class Stored {
    private Stored() {}

    /** One that the user knows by name, and that a complaint names. */
    interface Named {
        @Nullable
        String name();
    }

    record Project(
            @Nullable Double formatVersion,
            @Nullable String name,
            @Nullable String currency,
            @Nullable Double returns,
            @Nullable Uncertainty uncertainty,
            @Nullable Method method,
            @Nullable Product product,
            @Nullable List<Criterion> criteria,
            @Nullable String unitCost,
            @Nullable List<Lot> lots,
            @Nullable List<Provider> providers,
            @Nullable Rules rules,
            @Nullable List<Snapshot> snapshots)
            implements Named {}

    record Uncertainty(@Nullable Double capacity, @Nullable Double budget) {}

    record Method(
            @Nullable String weights,
            @Nullable String goalBounds,
            @Nullable Double scoreDecimals,
            @Nullable Double priority,
            @Nullable String adjust) {}

    record Product(
            @Nullable String name,
            @Nullable Double weight,
            @Nullable String weightUnit,
            @Nullable List<Step> steps) implements Named {}

    record Step(@Nullable String id, @Nullable String name) implements Named {}

    record Criterion(
            @Nullable String id,
            @Nullable String name,
            @Nullable String unit,
            @Nullable String preference,
            @Nullable Object lower,
            @Nullable Object upper,
            @Nullable Object min,
            @Nullable Object max,
            @Nullable String formula)
            implements Named {}

    record Lot(
            @Nullable String id,
            @Nullable String name,
            @Nullable Double returns,
            @Nullable Double load,
            @Nullable Double weight,
            @Nullable Map<String, Limits> limits,
            @Nullable Rules rules)
            implements Named {}

    record Limits(
            @Nullable Object lower,
            @Nullable Object upper,
            @Nullable Object min,
            @Nullable Object max) {
        static final Limits NONE = new Limits(null, null, null, null);
    }

    record Provider(
            @Nullable String name,
            @Nullable Double capacity,
            @Nullable Double budget,
            @Nullable Double committed,
            @Nullable Double locked,
            @Nullable Double minOrder,
            @Nullable Double fixedCost,
            @Nullable Uncertainty uncertainty,
            @Nullable Boolean excluded,
            @Nullable Map<String, Object> values,
            @Nullable List<Break> breaks,
            @Nullable Boolean incremental,
            @Nullable Double current,
            @Nullable Double currentUnitCost,
            @Nullable Map<String, String> unreadable,
            @Nullable List<Rebate> rebates,
            @Nullable Map<String, Quote> quotes)
            implements Named {
        @Nullable
        Double term(Term term) {
            return switch (term) {
                case CAPACITY -> capacity;
                case BUDGET -> budget;
                case CAPACITY_UNCERTAINTY -> uncertainty == null ? null : uncertainty.capacity();
                case BUDGET_UNCERTAINTY -> uncertainty == null ? null : uncertainty.budget();
                case COMMITTED -> committed;
                case LOCKED -> locked;
                case MIN_ORDER -> minOrder;
                case FIXED_COST -> fixedCost;
            };
        }
    }

    record Quote(
            @Nullable Double capacity,
            @Nullable Double committed,
            @Nullable Double locked,
            @Nullable Double minOrder,
            @Nullable Double fixedCost,
            @Nullable Boolean excluded,
            @Nullable Map<String, Object> values,
            @Nullable List<Break> breaks,
            @Nullable Boolean incremental,
            @Nullable Double current,
            @Nullable Double currentUnitCost,
            @Nullable Map<String, String> unreadable) {
        @Nullable
        Double term(QuoteTerm term) {
            return switch (term) {
                case CAPACITY -> capacity;
                case COMMITTED -> committed;
                case LOCKED -> locked;
                case MIN_ORDER -> minOrder;
                case FIXED_COST -> fixedCost;
                case CURRENT -> current;
                case CURRENT_UNIT_COST -> currentUnitCost;
            };
        }
    }

    record Break(@Nullable Double from, @Nullable Double unitCost) {}

    record Rebate(@Nullable Double from, @Nullable Double discount) {}

    record Rules(
            @Nullable Double maxShare,
            @Nullable Double minProviders,
            @Nullable Double maxProviders,
            @Nullable Double maxTotalCost,
            @Nullable Double minAward) {}

    record Snapshot(
            @Nullable String name,
            @Nullable String date,
            @Nullable Project project) implements Named {}
}
