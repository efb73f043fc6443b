package app.backhaul.allocation;

import app.backhaul.model.ProviderId;
import app.backhaul.model.Rebate;
import java.util.List;

/**
 * A provider that has a ranked quote, in the numbers that the allocation uses.
 *
 * @param name only for breaking ties
 * @param capacity on the sum of its quantities times their loads
 * @param offers in the order of the lots
 */
public record Bidder(
        ProviderId id,
        String name,
        SoftLimit capacity,
        SoftLimit budget,
        AwardTerms terms,
        List<Rebate> rebates,
        List<Offer> offers) {
    public Bidder with(SoftLimit otherCapacity, SoftLimit otherBudget, AwardTerms otherTerms, List<Offer> otherOffers) {
        return new Bidder(id, name, otherCapacity, otherBudget, otherTerms, rebates, otherOffers);
    }

    /** Those that can be given work. With none, its own commitment or lock is void. */
    public List<Offer> openOffers() {
        return terms.excluded()
                ? List.of()
                : offers.size() == 1 && !offers.get(0).terms().excluded()
                        ? offers
                        : offers.stream()
                                .filter(offer -> !offer.terms().excluded())
                                .toList();
    }

    boolean hasOneOpenOffer() {
        return !terms.excluded()
                && (offers.size() == 1
                        ? !offers.get(0).terms().excluded()
                        : offers.stream()
                                        .filter(offer -> !offer.terms().excluded())
                                        .limit(2)
                                        .count()
                                == 1);
    }

    public long total(Quantities quantities) {
        long total = 0;
        for (Offer offer : offers) {
            total += quantities.of(offer.id());
        }
        return total;
    }

    /** What it uses of its capacity. */
    public double load(Quantities quantities) {
        double load = 0;
        for (Offer offer : offers) {
            load += offer.load() * quantities.of(offer.id());
        }
        return load;
    }

    /** After breaks and rebates, with all fixed costs. */
    public double spend(Quantities quantities) {
        long total = total(quantities);
        if (total == 0) {
            return 0;
        }
        double discount = Rebate.reached(rebates, total);
        double spend = 0;
        for (Offer offer : offers) {
            long quantity = quantities.of(offer.id());
            spend += quantity == 0
                    ? 0
                    : offer.prices().charge(quantity, discount) + offer.terms().fixedCost();
        }
        return spend + terms.fixedCost();
    }

    /** The least membership of its limits and its offers'. */
    public double level(Quantities quantities) {
        if (total(quantities) == 0) {
            return 1;
        }
        double level = Math.min(capacity.membership(load(quantities)), budget.membership(spend(quantities)));
        for (Offer offer : offers) {
            level = Math.min(level, offer.capacity().membership((double) quantities.of(offer.id())));
        }
        return level;
    }
}
