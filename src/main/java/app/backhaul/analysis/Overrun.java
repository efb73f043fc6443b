package app.backhaul.analysis;

import app.backhaul.arithmetic.Tolerance;
import app.backhaul.model.Lot;
import app.backhaul.model.Provider;
import app.backhaul.model.Term;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A stated capacity or budget that the plan goes above.
 *
 * @param lot that of a quote's own capacity; null for a limit of the provider's
 * @param limit {@link Term#CAPACITY} or {@link Term#BUDGET}
 */
public record Overrun(Provider provider, @Nullable Lot lot, Term limit, double stated, double used) {
    /** Whole, for a capacity. */
    public double excess() {
        return limit == Term.CAPACITY ? Math.ceil(used - stated) : used - stated;
    }

    static Optional<Overrun> of(
            Provider provider, @Nullable Lot lot, Term limit, @Nullable Double stated, double used) {
        return stated != null && Tolerance.exceeds(used, stated)
                ? Optional.of(new Overrun(provider, lot, limit, stated, used))
                : Optional.empty();
    }
}
