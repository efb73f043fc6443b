package app.backhaul.editing;

import app.backhaul.model.Lot;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a tender of one lot back to a project without lots, as far as that loses nothing and changes no plan. */
public final class LastLot {
    /** Something that a project without lots has no place for. */
    public enum Remainder {
        /** A provider did not bid. */
        NO_BID,
        LOAD,
        /** The lot has a rule, and the project has another of the same kind. */
        RULE,
        /** A quote has a term, and its provider has another of the same kind. */
        TERM,
        /** The lot has a weight, and criteria have the ids that a product would need. */
        WEIGHT,
        /** A snapshot knows the lot by its id. */
        SNAPSHOT
    }

    static final Product NO_PRODUCT = new Product("", 0, "kg", List.of());

    private static final Map<QuoteTerm, Term> NAMESAKES = Map.of(
            QuoteTerm.CAPACITY, Term.CAPACITY,
            QuoteTerm.FIXED_COST, Term.FIXED_COST,
            QuoteTerm.MIN_ORDER, Term.MIN_ORDER,
            QuoteTerm.COMMITTED, Term.COMMITTED,
            QuoteTerm.LOCKED, Term.LOCKED);

    private LastLot() {}

    /**
     * Moves the lot's limits, rules and weight to the project, and each quote's figures to its provider, in place of those
     * that they overrode. With no {@link #remainders}, the result has no lots; with any, it is a tender that holds only those.
     */
    public static Project folded(Project tender) {
        Project lifted = lifted(tender);
        if (!left(lifted).isEmpty()) {
            return lifted;
        }
        Lot lot = lifted.lots().get(0);
        return named(lifted, lot)
                .withLots(List.of(Lot.sole(lot.returns())))
                .withEachProvider(
                        provider -> provider.withQuote(lot.id(), null).withQuote(Lot.SOLE, provider.quote(lot.id())));
    }

    /** What keeps a tender of one lot from being a project without lots. */
    public static Set<Remainder> remainders(Project tender) {
        return left(lifted(tender));
    }

    private static Project lifted(Project tender) {
        if (!tender.isTender() || tender.lots().size() != 1) {
            throw new IllegalArgumentException("Only a tender of one lot can be folded.");
        }
        Lot lot = tender.lots().get(0);
        Project project = tender.withCriteria(tender.criteriaIn(lot));
        Double weight = lot.weight();
        if (weight != null && canHaveProduct(tender)) {
            Product product = Objects.requireNonNullElse(tender.product(), NO_PRODUCT);
            project = project.withProduct(new Product(product.name(), weight, product.weightUnit(), product.steps()));
            weight = null;
        }
        // A smallest award spares those who are locked on its own level only.
        boolean keepsLevels = hasLockBelowSmallestAward(tender, lot);
        Rules all = keepsLevels ? null : merged(tender.rules(), lot.rules());
        return project.withRules(all == null ? tender.rules() : all)
                .withLots(List.of(new Lot(
                        lot.id(),
                        lot.name(),
                        lot.returns(),
                        lot.load(),
                        weight,
                        Map.of(),
                        all == null ? lot.rules() : Rules.NONE)))
                .withEachProvider(provider -> lifted(provider, lot, keepsLevels));
    }

    private static Provider lifted(Provider bidder, Lot lot, boolean keepsLock) {
        Quote quote = bidder.quote(lot.id());
        if (quote == null) {
            return bidder;
        }
        Provider provider = bidder.withExcluded(bidder.excluded() || quote.excluded());
        Quote rest = quote.withExcluded(false);
        for (String id : valueIds(quote)) {
            String typed = quote.unreadable().get(id);
            provider = typed != null
                    ? provider.withUnreadable(id, typed)
                    : provider.withValue(id, quote.values().get(id));
            rest = rest.withValue(id, null);
        }
        for (Map.Entry<QuoteTerm, Term> pair : NAMESAKES.entrySet()) {
            Term term = pair.getValue();
            Double value = quote.term(pair.getKey());
            String typed = quote.unreadable().get(term.slot());
            boolean isFree = bidder.term(term) == null && !bidder.unreadable().containsKey(term.slot());
            // Two fixed costs add up; any other term says no more for being said twice.
            boolean isSaid = value != null && value.equals(bidder.term(term)) && term != Term.FIXED_COST;
            boolean meansOtherwise = (term == Term.CAPACITY && lot.load() != 1) || (term == Term.LOCKED && keepsLock);
            if ((isFree || isSaid) && !meansOtherwise) {
                provider = typed != null ? provider.withUnreadable(term, typed) : provider.withTerm(term, value);
                rest = rest.withTerm(pair.getKey(), null);
            }
        }
        return provider.withQuote(lot.id(), rest);
    }

    private static Set<Remainder> left(Project lifted) {
        Lot lot = lifted.lots().get(0);
        List<Quote> quotes = lifted.providers().stream()
                .flatMap(p -> p.quotes().values().stream())
                .toList();
        Set<Remainder> left = EnumSet.noneOf(Remainder.class);
        for (Remainder remainder : Remainder.values()) {
            boolean holds = switch (remainder) {
                case NO_BID -> quotes.size() < lifted.providers().size();
                case LOAD -> lot.load() != 1;
                case RULE -> !lot.rules().equals(Rules.NONE);
                case TERM -> quotes.stream().anyMatch(LastLot::hasTerm);
                case WEIGHT -> lot.weight() != null;
                case SNAPSHOT ->
                    lifted.snapshots().stream()
                            .anyMatch(s -> s.project().lot(lot.id()).isPresent());
            };
            if (holds) {
                left.add(remainder);
            }
        }
        return left;
    }

    private static boolean hasTerm(Quote quote) {
        return NAMESAKES.keySet().stream()
                .anyMatch(term -> quote.term(term) != null || quote.unreadable().containsKey(term.slot()));
    }

    private static List<String> valueIds(Quote quote) {
        return Stream.concat(quote.values().keySet().stream(), quote.unreadable().keySet().stream())
                .filter(key -> !key.startsWith(Term.SLOT_PREFIX))
                .toList();
    }

    private static boolean hasLockBelowSmallestAward(Project tender, Lot lot) {
        return tender.providers().stream().anyMatch(provider -> {
            Quote quote = Objects.requireNonNullElse(provider.quote(lot.id()), Quote.EMPTY);
            return isBelow(provider.term(Term.LOCKED), lot.rules())
                    || isBelow(quote.term(QuoteTerm.LOCKED), tender.rules());
        });
    }

    private static boolean isBelow(@Nullable Double locked, Rules rules) {
        return locked != null && rules.minAward() != null && locked > 0 && locked < rules.minAward();
    }

    /** Null where they give one rule two figures. */
    private static @Nullable Rules merged(Rules ofProject, Rules ofLot) {
        Rules merged = over(ofProject, ofLot);
        return merged.equals(over(ofLot, ofProject)) ? merged : null;
    }

    private static Rules over(Rules first, Rules second) {
        return new Rules(
                either(first.maxShare(), second.maxShare()),
                either(first.minProviders(), second.minProviders()),
                either(first.maxProviders(), second.maxProviders()),
                either(first.minAward(), second.minAward()),
                either(first.maxTotalCost(), second.maxTotalCost()));
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return first != null ? first : second;
    }

    /** A product without a name takes the one that the user gave the lot. */
    private static Project named(Project project, Lot lot) {
        Product product = Objects.requireNonNullElse(project.product(), NO_PRODUCT);
        return Lots.hasStandInName(lot) || !product.name().isBlank() || !canHaveProduct(project)
                ? project
                : project.withProduct(new Product(lot.name(), product.weight(), product.weightUnit(), product.steps()));
    }

    private static boolean canHaveProduct(Project project) {
        return project.criterion(Product.WEIGHT).isEmpty()
                && project.criterion(Product.STEP_TOTAL).isEmpty();
    }
}
