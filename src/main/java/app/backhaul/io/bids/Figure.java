package app.backhaul.io.bids;

import app.backhaul.editing.Field;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one cell gives a provider or a quote: a value, or where it has none, the text to keep until it is mended. */
record Figure(Field field, @Nullable Double value, String text) {
    /** A provider's term is here the quote's of the same name. Null for what only a provider can have. */
    static @Nullable Field onQuote(Field field) {
        return field.term() == null
                ? field
                : Stream.of(QuoteTerm.values())
                        .filter(term -> term.slot().equals(field.key()))
                        .findFirst()
                        .map(Field::of)
                        .orElse(null);
    }

    boolean isSameAs(Figure other) {
        return value == null ? other.value == null && text.equals(other.text) : value.equals(other.value);
    }

    Provider putOn(Provider provider) {
        return value == null ? field.setUnreadable(provider, text) : field.set(provider, value);
    }

    Quote putOn(Quote quote) {
        Field own = Objects.requireNonNull(onQuote(field));
        return value == null ? own.setUnreadable(quote, text) : own.set(quote, value);
    }
}
