package app.backhaul.allocation.diagnosis;

import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.AwardTerms;
import app.backhaul.allocation.Bidder;
import app.backhaul.allocation.SoftLimit;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Rules;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A problem in which only some of its restrictions hold. Lifting one never rules out a split. */
final class Subproblem {
    private final AllocationProblem whole;
    private final Set<Restriction> kept;
    private final Map<String, Rules> lotRules = new HashMap<>();

    private Subproblem(AllocationProblem whole, List<Restriction> kept) {
        this.whole = whole;
        this.kept = new HashSet<>(kept);
        whole.lots().forEach(lot -> lotRules.put(lot.id(), lot.rules()));
    }

    /** It has no total budget. */
    static AllocationProblem keeping(AllocationProblem whole, List<Restriction> kept) {
        Subproblem part = new Subproblem(whole, kept);
        return whole.withRules(
                        whole.lots().stream()
                                .map(lot -> lot.withRules(part.rules(lot.rules(), lot.id())))
                                .toList(),
                        part.rules(whole.rules(), null))
                .withEachBidder(part::bidder);
    }

    private Rules rules(Rules all, @Nullable String lot) {
        return Rules.NONE
                .withMaxShare(holds(Restriction.Kind.MAX_SHARE, null, lot) ? all.maxShare() : null)
                .withMinProviders(holds(Restriction.Kind.MIN_PROVIDERS, null, lot) ? all.minProviders() : null)
                .withMaxProviders(holds(Restriction.Kind.MAX_PROVIDERS, null, lot) ? all.maxProviders() : null);
    }

    private Bidder bidder(Bidder bidder) {
        ProviderId id = bidder.id();
        return bidder.with(
                limit(bidder.capacity(), Restriction.Kind.CAPACITY, id, null),
                limit(bidder.budget(), Restriction.Kind.BUDGET, id, null),
                terms(bidder.terms(), bidder.openOffers().isEmpty(), id, null),
                bidder.offers().stream()
                        .map(offer -> offer.with(
                                limit(
                                        offer.capacity(),
                                        Restriction.Kind.CAPACITY,
                                        id,
                                        offer.id().lot()),
                                terms(
                                        offer.terms(),
                                        bidder.terms().excluded()
                                                || offer.terms().excluded(),
                                        id,
                                        offer.id().lot())))
                        .toList());
    }

    private SoftLimit limit(SoftLimit limit, Restriction.Kind kind, ProviderId provider, @Nullable String lot) {
        return limit.exists() && holds(kind, provider, lot) ? limit : SoftLimit.NONE;
    }

    /** Lifting an exclusion must not bring a void promise back, nor lifting a lock the smallest award. */
    private AwardTerms terms(AwardTerms all, boolean isVoid, ProviderId provider, @Nullable String lot) {
        Long minAward = (lot == null ? whole.rules() : lotRules.getOrDefault(lot, Rules.NONE)).minAward();
        long award =
                minAward != null && all.locked() == null && holds(Restriction.Kind.MIN_AWARD, null, lot) ? minAward : 0;
        return new AwardTerms(
                all.fixedCost(),
                Math.max(award, holds(Restriction.Kind.MIN_ORDER, provider, lot) ? all.minOrder() : 0),
                !isVoid && holds(Restriction.Kind.COMMITTED, provider, lot) ? all.committed() : 0,
                !isVoid && holds(Restriction.Kind.LOCKED, provider, lot) ? all.locked() : null,
                holds(Restriction.Kind.EXCLUDED, provider, lot));
    }

    private boolean holds(Restriction.Kind kind, @Nullable ProviderId provider, @Nullable String lot) {
        return kept.contains(new Restriction(kind, provider, lot));
    }
}
