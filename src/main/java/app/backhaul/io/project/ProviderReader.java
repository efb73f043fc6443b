package app.backhaul.io.project;

import app.backhaul.model.Lot;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rebate;
import app.backhaul.model.Term;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads providers and their quotes. A price or a figure in the wrong place is refused, as a plan without it would be wrong. */
final class ProviderReader {
    private final Set<String> valueIds;
    private final boolean isTender;

    ProviderReader(Set<String> valueIds, boolean isTender) {
        this.valueIds = valueIds;
        this.isTender = isTender;
    }

    Provider provider(Place at, Stored.Provider stored) {
        if (stored.uncertainty() != null) {
            // Its keys are read with the other terms; this warns of those that are unknown.
            at.object("uncertainty", stored.uncertainty(), (in, own) -> own);
        }
        Map<String, String> unreadable = texts(stored.unreadable());
        Map<String, String> unreadableToday = new HashMap<>();
        for (QuoteTerm term : QuoteTerm.TODAY) {
            unreadableToday.compute(term.slot(), (slot, none) -> unreadable.remove(slot));
        }
        Provider provider = new Provider(
                ProviderId.NONE,
                at.required("name", stored.name()),
                values(at, stored.values()),
                terms(Term.class, stored::term),
                Boolean.TRUE.equals(stored.excluded()),
                unreadable,
                at.list(
                        "rebates",
                        stored.rebates(),
                        (in, rebate) -> new Rebate(
                                in.whole("from", rebate.from()), in.required("discount", rebate.discount()))),
                quotes(at, Objects.requireNonNullElse(stored.quotes(), Map.of())));
        Quote sole = quote(
                at,
                new Stored.Quote(
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        stored.breaks(),
                        stored.incremental(),
                        stored.current(),
                        stored.currentUnitCost(),
                        unreadableToday));
        if (isTender && !sole.equals(Quote.EMPTY)) {
            throw at.complaint(firstKey(sole), "belongs in one of its \"quotes\", as the project has lots");
        }
        return provider.withQuote(Lot.SOLE, sole);
    }

    private Map<String, Quote> quotes(Place at, Map<String, Stored.Quote> given) {
        if (!isTender && !given.isEmpty()) {
            throw at.complaint("quotes", "are for lots, and the project has no \"lots\"");
        }
        Place in = at.within("quotes", null);
        if (given.containsKey(Lot.SOLE)) {
            throw in.complaint(Lot.SOLE, "is not the id of a lot");
        }
        Map<String, Quote> quotes = new HashMap<>();
        given.forEach((lot, stored) -> {
            if (stored != null) {
                quotes.put(lot, in.object(lot, stored, this::quote));
            }
        });
        return quotes;
    }

    private Quote quote(Place at, Stored.Quote stored) {
        return new Quote(
                values(at, stored.values()),
                terms(QuoteTerm.class, stored::term),
                Boolean.TRUE.equals(stored.excluded()),
                at.list(
                        "breaks",
                        stored.breaks(),
                        (in, step) -> new PriceBreak(
                                in.whole("from", step.from()), in.required("unitCost", step.unitCost()))),
                Boolean.TRUE.equals(stored.incremental()),
                texts(stored.unreadable()));
    }

    private Map<String, Double> values(Place owner, @Nullable Map<String, Object> given) {
        Map<String, Double> values = new HashMap<>();
        if (given != null) {
            Place at = owner.within("values", null);
            given.forEach((id, value) -> {
                if (valueIds.contains(id)) {
                    values.compute(id, (key, none) -> at.number(id, value));
                } else {
                    at.ignore(id);
                }
            });
        }
        return values;
    }

    private static <T extends Enum<T>> Map<T, Double> terms(Class<T> kind, Function<T, @Nullable Double> given) {
        Map<T, Double> terms = new EnumMap<>(kind);
        EnumSet.allOf(kind).forEach(term -> terms.compute(term, (key, none) -> given.apply(term)));
        return terms;
    }

    private static Map<String, String> texts(@Nullable Map<String, String> given) {
        Map<String, String> texts = new HashMap<>(given == null ? Map.of() : given);
        texts.values().removeIf(Objects::isNull);
        return texts;
    }

    private static String firstKey(Quote quote) {
        if (!quote.breaks().isEmpty()) {
            return "breaks";
        }
        return QuoteTerm.TODAY.stream()
                .filter(term -> quote.term(term) != null || quote.unreadable().containsKey(term.slot()))
                .map(QuoteTerm::key)
                .findFirst()
                .orElse("incremental");
    }
}
