package app.backhaul.allocation;

import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import org.jspecify.annotations.Nullable;

/** The hard terms on one quantity: a provider's total, or a quote's. Whoever is excluded gets none, whatever the rest say. */
public record AwardTerms(
        double fixedCost,
        long minOrder,
        long committed,
        @Nullable Long locked,
        boolean excluded) {
    private static final AwardTerms NONE = new AwardTerms(0, 0, 0, null, false);

    static AwardTerms of(Provider provider) {
        return new AwardTerms(
                provider.termOr(Term.FIXED_COST, 0),
                (long) provider.termOr(Term.MIN_ORDER, 0),
                (long) provider.termOr(Term.COMMITTED, 0),
                whole(provider.term(Term.LOCKED)),
                provider.excluded());
    }

    static AwardTerms of(Quote quote) {
        return quote.terms().isEmpty() && !quote.excluded()
                ? NONE
                : new AwardTerms(
                        quote.termOr(QuoteTerm.FIXED_COST, 0),
                        (long) quote.termOr(QuoteTerm.MIN_ORDER, 0),
                        (long) quote.termOr(QuoteTerm.COMMITTED, 0),
                        whole(quote.term(QuoteTerm.LOCKED)),
                        quote.excluded());
    }

    /** What it must get at least. */
    public long promised() {
        return Math.max(committed, locked == null ? 0 : locked);
    }

    /** The least that it can get if it gets any, under the rules that hold among its kind. */
    public long least(Rules rules) {
        long award = locked != null || rules.minAward() == null ? 0 : rules.minAward();
        return Math.max(Math.max(1, promised()), Math.max(minOrder, award));
    }

    /** The most that it can get of so many returns, under those rules. */
    public long most(Rules rules, long returns) {
        return Math.min(rules.shareCap(returns), locked == null ? returns : locked);
    }

    /** Whether the user has locked or excluded it. */
    public boolean isPinned() {
        return excluded || locked != null;
    }

    /** With its lock and its exclusion lifted. */
    public AwardTerms unpinned() {
        return new AwardTerms(fixedCost, minOrder, committed, null, false);
    }

    private static @Nullable Long whole(@Nullable Double value) {
        return value == null ? null : value.longValue();
    }
}
