package app.backhaul.model;

/** The unit cost from a quantity upwards. A negative one is a credit. */
public record PriceBreak(long from, double unitCost) {}
