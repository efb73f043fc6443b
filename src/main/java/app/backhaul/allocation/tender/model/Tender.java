package app.backhaul.allocation.tender.model;

import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.Bidder;
import app.backhaul.allocation.Offer;
import app.backhaul.allocation.PlanCheck;
import app.backhaul.allocation.Quantities;
import app.backhaul.model.Lot;
import app.backhaul.model.QuoteId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A problem's open offers, numbered by provider name and then by lot id, so that the order of the rows and of the lots has
 * no part in any result.
 */
public final class Tender {
    /** Up to this many offers, and returns in a lot, quantities are whole from the start. */
    public static final int SMALL_OFFERS = 16;

    private static final long SMALL_RETURNS = 100_000;

    public final AllocationProblem problem;
    public final List<Lot> lots;
    public final List<Bidder> bidders;
    public final List<Offer> offers;

    /** By offer. */
    public final int[] lotOf;

    public final int[] bidderOf;

    /** A bidder's offers run from its entry here up to the next. */
    public final int[] firstOffer;

    private final int smallOffers;

    public Tender(AllocationProblem whole, int smallOffers) {
        this.smallOffers = smallOffers;
        lots = whole.lots().stream().sorted(Comparator.comparing(Lot::id)).toList();
        bidders = whole.bidders().stream()
                .filter(bidder -> !bidder.openOffers().isEmpty())
                .sorted(Comparator.comparing(Bidder::name))
                .map(bidder -> bidder.with(
                        bidder.capacity(),
                        bidder.budget(),
                        bidder.terms(),
                        bidder.openOffers().stream()
                                .sorted(Comparator.comparing(offer -> offer.id().lot()))
                                .toList()))
                .toList();
        problem = new AllocationProblem(lots, bidders, whole.rules(), whole.goalBounds(), whole.priority());
        offers = bidders.stream().flatMap(bidder -> bidder.offers().stream()).toList();
        Map<String, Integer> places = new HashMap<>();
        lots.forEach(lot -> places.put(lot.id(), places.size()));
        lotOf = offers.stream()
                .mapToInt(offer -> Objects.requireNonNull(places.get(offer.id().lot())))
                .toArray();
        bidderOf = new int[offers.size()];
        firstOffer = new int[bidders.size() + 1];
        for (int b = 0; b < bidders.size(); b++) {
            firstOffer[b + 1] = firstOffer[b] + bidders.get(b).offers().size();
            Arrays.fill(bidderOf, firstOffer[b], firstOffer[b + 1], b);
        }
    }

    public int size() {
        return offers.size();
    }

    public Lot lot(int offer) {
        return lots.get(lotOf[offer]);
    }

    /** Small enough to be solved exactly. */
    public boolean isSmall() {
        return size() <= smallOffers && lots.stream().allMatch(lot -> lot.returns() <= SMALL_RETURNS);
    }

    public boolean hasSoftLimits() {
        return bidders.stream()
                        .anyMatch(b -> b.capacity().stretch() > 0 || b.budget().stretch() > 0)
                || offers.stream().anyMatch(offer -> offer.capacity().stretch() > 0);
    }

    public long[] numbered(Quantities quantities) {
        return offers.stream().mapToLong(offer -> quantities.of(offer.id())).toArray();
    }

    /** Null unless they keep every rule but the total budget, and every limit at full stretch. */
    @Nullable
    public Split split(long[] numbered) {
        Map<QuoteId, Long> given = new HashMap<>();
        for (int i = 0; i < numbered.length; i++) {
            if (numbered[i] != 0) {
                given.put(offers.get(i).id(), numbered[i]);
            }
        }
        Quantities quantities = new Quantities(given);
        return PlanCheck.keeps(problem.withoutTotalBudget(), quantities)
                ? new Split(
                        numbered,
                        quantities,
                        problem.totalScore(quantities),
                        problem.totalCost(quantities),
                        problem.level(quantities))
                : null;
    }
}
