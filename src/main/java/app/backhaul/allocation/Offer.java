package app.backhaul.allocation;

import app.backhaul.model.QuoteId;

/**
 * A ranked quote, in the numbers that the allocation uses.
 *
 * @param load that of its lot
 * @param score its normalized score, rounded as the method asks
 * @param capacity in returns of its lot
 */
public record Offer(QuoteId id, double load, double score, PriceList prices, SoftLimit capacity, AwardTerms terms) {
    public Offer with(SoftLimit otherCapacity, AwardTerms otherTerms) {
        return new Offer(id, load, score, prices, otherCapacity, otherTerms);
    }
}
