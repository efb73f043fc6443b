package app.backhaul.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A company that could take returns. An absent value or term is a blank, never zero.
 *
 * @param values entered criteria and step times, by id; they hold in every lot whose quote does not override them
 * @param unreadable entries that are not usable numbers, kept as typed until mended, by id or {@link Term#slot()}
 * @param quotes by the id of their lot; read them with {@link #quote}
 */
public record Provider(
        ProviderId id,
        String name,
        Map<String, Double> values,
        Map<Term, Double> terms,
        boolean excluded,
        Map<String, String> unreadable,
        List<Rebate> rebates,
        Map<String, Quote> quotes) {
    public Provider {
        values = Map.copyOf(values);
        terms = Maps.copyOfEnums(terms);
        unreadable = Map.copyOf(unreadable);
        rebates = List.copyOf(rebates);
        quotes = Map.copyOf(quotes);
    }

    /** It gets its id on joining a project. */
    public static Provider named(String name) {
        return new Provider(ProviderId.NONE, name, Map.of(), Map.of(), false, Map.of(), List.of(), Map.of());
    }

    public @Nullable Double term(Term term) {
        return terms.get(term);
    }

    public double termOr(Term term, double absent) {
        Double value = terms.get(term);
        return value == null ? absent : value;
    }

    /** Its own uncertainty where it has one, else the project's. */
    public Uncertainty uncertainty(Uncertainty ofProject) {
        return new Uncertainty(
                termOr(Term.CAPACITY_UNCERTAINTY, ofProject.capacity()),
                termOr(Term.BUDGET_UNCERTAINTY, ofProject.budget()));
    }

    /** Null where it does not bid. Everyone bids for the lot of a project without lots. */
    public @Nullable Quote quote(String lot) {
        return lot.equals(Lot.SOLE) ? soleQuote() : quotes.get(lot);
    }

    /** In a project without lots: its price breaks, and what it does today. */
    public Quote soleQuote() {
        return quotes.getOrDefault(Lot.SOLE, Quote.EMPTY);
    }

    /** The value that holds under one of its quotes; null for a blank, or an entry that is no number. */
    public @Nullable Double value(Quote quote, String valueId) {
        Double own = quote.values().get(valueId);
        return own != null || quote.unreadable().containsKey(valueId) ? own : values.get(valueId);
    }

    public boolean hasCapacityByLot() {
        return quotes.values().stream().anyMatch(quote -> quote.term(QuoteTerm.CAPACITY) != null);
    }

    public Provider withName(String name) {
        return name.equals(this.name) ? this : with(draft -> draft.name = name);
    }

    public Provider withId(ProviderId id) {
        return with(draft -> draft.id = id);
    }

    public Provider withValues(Map<String, Double> values) {
        return with(draft -> draft.values = values);
    }

    public Provider withTerms(Map<Term, Double> terms) {
        return with(draft -> draft.terms = terms);
    }

    public Provider withExcluded(boolean excluded) {
        return with(draft -> draft.excluded = excluded);
    }

    public Provider withRebates(List<Rebate> rebates) {
        return with(draft -> draft.rebates = rebates);
    }

    public Provider withQuotes(Map<String, Quote> quotes) {
        return with(draft -> draft.quotes = quotes);
    }

    /** Sets a value, or with null blanks it. */
    public Provider withValue(String valueId, @Nullable Double value) {
        return with(draft -> {
            draft.values = Maps.with(values, valueId, value);
            draft.unreadable = Maps.with(unreadable, valueId, null);
        });
    }

    /** Sets a term, or with null blanks it. */
    public Provider withTerm(Term term, @Nullable Double value) {
        return with(draft -> {
            draft.terms = Maps.with(terms, term, value);
            draft.unreadable = Maps.with(unreadable, term.slot(), null);
        });
    }

    public Provider withUnreadable(String valueId, String text) {
        return withValue(valueId, null).with(draft -> draft.unreadable = Maps.with(unreadable, valueId, text));
    }

    public Provider withUnreadable(Term term, String text) {
        return withTerm(term, null).withUnreadable(term.slot(), text);
    }

    /** Null withdraws its bid. */
    public Provider withQuote(String lot, @Nullable Quote quote) {
        boolean goesWithoutSaying = lot.equals(Lot.SOLE) && Quote.EMPTY.equals(quote);
        return withQuotes(Maps.with(quotes, lot, goesWithoutSaying ? null : quote));
    }

    /** Makes the bid, if there is none yet. */
    public Provider withChangedQuote(String lot, UnaryOperator<Quote> change) {
        return withQuote(lot, change.apply(quotes.getOrDefault(lot, Quote.EMPTY)));
    }

    public Provider withEachQuote(UnaryOperator<Quote> change) {
        Map<String, Quote> changed = new HashMap<>(quotes);
        changed.replaceAll((lot, quote) -> change.apply(quote));
        changed.remove(Lot.SOLE, Quote.EMPTY);
        return changed.equals(quotes) ? this : withQuotes(changed);
    }

    private Provider with(Consumer<Draft> change) {
        Draft draft = new Draft();
        change.accept(draft);
        return draft.build();
    }

    /** A copy to change, so that the fields are listed here and in no method. */
    private final class Draft {
        ProviderId id = Provider.this.id;
        String name = Provider.this.name;
        Map<String, Double> values = Provider.this.values;
        Map<Term, Double> terms = Provider.this.terms;
        boolean excluded = Provider.this.excluded;
        Map<String, String> unreadable = Provider.this.unreadable;
        List<Rebate> rebates = Provider.this.rebates;
        Map<String, Quote> quotes = Provider.this.quotes;

        Provider build() {
            return new Provider(id, name, values, terms, excluded, unreadable, rebates, quotes);
        }
    }
}
