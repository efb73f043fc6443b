package app.backhaul.model;

/** The fraction that comes off a provider's charges once its total of returns reaches {@code from}. */
public record Rebate(long from, double discount) {}
