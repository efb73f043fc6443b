package app.backhaul.model;

import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.LotLimits;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Returns that are handed out together: a product, a region, or a product in a region.
 *
 * @param load how much of a provider's capacity one of its returns takes up
 * @param weight stands in for the product's in formulas
 * @param limits by the id of their criterion
 */
public record Lot(
        String id,
        String name,
        long returns,
        double load,
        @Nullable Double weight,
        Map<String, LotLimits> limits,
        Rules rules) {
    /** The id of the one lot inside a project that has no lots of the user's making. */
    public static final String SOLE = "";

    public Lot {
        limits = Map.copyOf(limits);
    }

    public static Lot of(String id, String name, long returns) {
        return new Lot(id, name, returns, 1, null, Map.of(), Rules.NONE);
    }

    public static Lot sole(long returns) {
        return of(SOLE, "", returns);
    }

    public boolean isSole() {
        return id.equals(SOLE);
    }

    /** The criterion with the limits that are in force here. */
    public Criterion inForce(Criterion criterion) {
        LotLimits own = limits.get(criterion.id());
        return own == null ? criterion : own.over(criterion);
    }

    /** With null, the criterion's limits hold again. */
    public Lot withLimits(String criterion, @Nullable LotLimits own) {
        return with(draft -> draft.limits = Maps.with(limits, criterion, own));
    }

    public Lot withId(String id) {
        return with(draft -> draft.id = id);
    }

    public Lot withName(String name) {
        return with(draft -> draft.name = name);
    }

    public Lot withReturns(long returns) {
        return with(draft -> draft.returns = returns);
    }

    public Lot withLoad(double load) {
        return with(draft -> draft.load = load);
    }

    public Lot withWeight(@Nullable Double weight) {
        return with(draft -> draft.weight = weight);
    }

    public Lot withRules(Rules rules) {
        return with(draft -> draft.rules = rules);
    }

    private Lot with(Consumer<Draft> change) {
        Draft draft = new Draft();
        change.accept(draft);
        return draft.build();
    }

    /** A copy to change, so that the fields are listed here and in no method. */
    private final class Draft {
        String id = Lot.this.id;
        String name = Lot.this.name;
        long returns = Lot.this.returns;
        double load = Lot.this.load;

        @Nullable
        Double weight = Lot.this.weight;

        Map<String, LotLimits> limits = Lot.this.limits;
        Rules rules = Lot.this.rules;

        Lot build() {
            return new Lot(id, name, returns, load, weight, limits, rules);
        }
    }
}
