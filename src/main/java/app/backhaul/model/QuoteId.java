package app.backhaul.model;

/** One provider's part in one lot. */
public record QuoteId(ProviderId provider, String lot) {}
