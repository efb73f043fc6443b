package app.backhaul.allocation.onelot;

import app.backhaul.allocation.Bidder;
import app.backhaul.allocation.Offer;

/** A bidder's one offer, with the terms of both taken together. */
record Candidate(Bidder bidder, Offer offer, double score, double unitCost) {

    String name() {
        return bidder.name();
    }

    double fixedCost() {
        return bidder.terms().fixedCost() + offer.terms().fixedCost();
    }

    /** The least membership of its capacities and its budget, for a quantity above 0. */
    double membership(long quantity) {
        return Math.min(
                Math.min(
                        bidder.capacity().membership(offer.load() * quantity),
                        offer.capacity().membership((double) quantity)),
                bidder.budget().membership(unitCost * quantity + fixedCost()));
    }
}
