package app.backhaul.allocation;

import app.backhaul.model.Ceilings;
import app.backhaul.model.Lot;

/**
 * The quantities open to one offer, as far as they can be told without looking at any other: from {@code least} to
 * {@code most}, or, unless it is forced, none. For one lot at flat prices that is all there is to know.
 */
public record Reach(long least, long most, boolean forced) {
    /** By the hard terms alone. */
    public static Reach of(AllocationProblem problem, Lot lot, Bidder bidder, Offer offer) {
        AwardTerms total = bidder.terms();
        AwardTerms own = offer.terms();
        boolean isAll = bidder.hasOneOpenOffer();
        return new Reach(
                Math.max(own.least(lot.rules()), isAll ? total.least(problem.rules()) : 1),
                Math.min(
                        own.most(lot.rules(), lot.returns()),
                        total.locked() == null && problem.rules().maxShare() == null
                                ? lot.returns()
                                : total.most(problem.rules(), problem.returns())),
                own.promised() > 0 || (isAll && total.promised() > 0));
    }

    public boolean isUsable() {
        return most >= least;
    }

    /** Narrowed by the capacities at a level and, where it bounds this one quantity, by the budget. */
    public Reach within(Bidder bidder, Offer offer, double level) {
        double shared =
                offer.load() == 0 ? Double.POSITIVE_INFINITY : bidder.capacity().at(level) / offer.load();
        double cap = Math.min((double) most, Math.min(shared, offer.capacity().at(level)));
        long from = least;
        if (bidder.offers().size() == 1
                && bidder.rebates().isEmpty()
                && offer.prices().breaks().isEmpty()) {
            double unitCost = offer.prices().unitCost();
            double spendable = bidder.budget().at(level)
                    - (bidder.terms().fixedCost() + offer.terms().fixedCost());
            if (unitCost > 0) {
                cap = Math.min(cap, spendable / unitCost);
            } else if (spendable < 0 && unitCost == 0) {
                cap = 0;
            } else if (spendable < 0) {
                // A provider that pays for returns needs enough of them to earn back its fixed cost.
                from = Math.max(from, (long) Math.min(Ceilings.RETURNS + 1.0, Math.ceil(spendable / unitCost)));
            }
        }
        return new Reach(from, (long) Math.max(0, cap), forced);
    }
}
