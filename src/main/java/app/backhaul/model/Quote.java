package app.backhaul.model;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A provider's bid for one lot.
 *
 * @param values by id; they override the provider's own
 * @param incremental whether a break prices only the returns from it upwards, and not all of them
 * @param unreadable entries that are not usable numbers, kept as typed until mended, by id or {@link QuoteTerm#slot()}
 */
public record Quote(
        Map<String, Double> values,
        Map<QuoteTerm, Double> terms,
        boolean excluded,
        List<PriceBreak> breaks,
        boolean incremental,
        Map<String, String> unreadable) {
    /** A bid on the provider's own values and terms. */
    public static final Quote EMPTY = new Quote(Map.of(), Map.of(), false, List.of(), false, Map.of());

    public Quote {
        values = Map.copyOf(values);
        terms = Maps.copyOfEnums(terms);
        breaks = List.copyOf(breaks);
        unreadable = Map.copyOf(unreadable);
    }

    public @Nullable Double term(QuoteTerm term) {
        return terms.get(term);
    }

    public double termOr(QuoteTerm term, double absent) {
        Double value = terms.get(term);
        return value == null ? absent : value;
    }

    /** With null, the provider's own value holds again. */
    public Quote withValue(String id, @Nullable Double value) {
        return with(draft -> {
            draft.values = Maps.with(values, id, value);
            draft.unreadable = Maps.with(unreadable, id, null);
        });
    }

    /** Sets a term, or with null blanks it. */
    public Quote withTerm(QuoteTerm term, @Nullable Double value) {
        return with(draft -> {
            draft.terms = Maps.with(terms, term, value);
            draft.unreadable = Maps.with(unreadable, term.slot(), null);
        });
    }

    public Quote withUnreadable(String id, String text) {
        return withValue(id, null).with(draft -> draft.unreadable = Maps.with(unreadable, id, text));
    }

    public Quote withUnreadable(QuoteTerm term, String text) {
        return withTerm(term, null).withUnreadable(term.slot(), text);
    }

    public Quote withExcluded(boolean excluded) {
        return with(draft -> draft.excluded = excluded);
    }

    public Quote withBreaks(List<PriceBreak> breaks) {
        return with(draft -> draft.breaks = breaks);
    }

    public Quote withIncremental(boolean incremental) {
        return with(draft -> draft.incremental = incremental);
    }

    private Quote with(Consumer<Draft> change) {
        Draft draft = new Draft();
        change.accept(draft);
        return draft.build();
    }

    /** A copy to change, so that the fields are listed here and in no method. */
    private final class Draft {
        Map<String, Double> values = Quote.this.values;
        Map<QuoteTerm, Double> terms = Quote.this.terms;
        boolean excluded = Quote.this.excluded;
        List<PriceBreak> breaks = Quote.this.breaks;
        boolean incremental = Quote.this.incremental;
        Map<String, String> unreadable = Quote.this.unreadable;

        Quote build() {
            return new Quote(values, terms, excluded, breaks, incremental, unreadable);
        }
    }
}
