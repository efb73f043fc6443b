package app.backhaul.allocation;

import app.backhaul.model.QuoteId;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** How many returns each quote gets. Those that get none are not listed. */
public record Quantities(Map<QuoteId, Long> byQuote) {
    public static final Quantities NONE = new Quantities(Map.of());

    public Quantities {
        Map<QuoteId, Long> given = new HashMap<>(byQuote);
        given.values().removeIf(quantity -> quantity == 0);
        byQuote = Collections.unmodifiableMap(given);
    }

    public long of(QuoteId quote) {
        Long quantity = byQuote.get(quote);
        return quantity == null ? 0 : quantity;
    }

    /** The sum of what each quote has lost since then. */
    public long movedFrom(Quantities before) {
        return before.byQuote.entrySet().stream()
                .mapToLong(had -> Math.max(0, had.getValue() - of(had.getKey())))
                .sum();
    }
}
