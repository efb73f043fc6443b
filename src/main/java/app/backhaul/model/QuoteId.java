package app.backhaul.model;

import org.jspecify.annotations.Nullable;

/** One provider's part in one lot. */
public record QuoteId(ProviderId provider, String lot) {
    /** Providers are numbered in a row and lots often are too, so the usual factor of 31 would have most quotes collide. */
    @Override
    public int hashCode() {
        return provider.number() * 0x9E3779B1 + lot.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof QuoteId id && provider.equals(id.provider) && lot.equals(id.lot);
    }
}
