package app.backhaul.allocation.tender;

import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.Bidder;
import app.backhaul.allocation.tender.model.Aim;
import app.backhaul.allocation.tender.model.Tender;
import app.backhaul.model.Lot;
import app.backhaul.model.QuoteId;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A part of a tender so large that even its linear program may outlast the time limit. Any plan of the part is a plan of
 * the whole. Each lot keeps its best few offers, and as many again from whoever has the most room left.
 */
final class Shortlist {
    private static final int NEEDED_PAST = 6_000;
    private static final int OFFERS = 1_500;
    private static final int LEAST_OF_A_LOT = 4;

    private Shortlist() {}

    static boolean isNeeded(Searches searches) {
        return searches.tender.size() > NEEDED_PAST && searches.hasChoices();
    }

    static AllocationProblem of(Searches searches) {
        Tender tender = searches.tender;
        Aim aim = searches.loweringBoth();
        Set<Integer> invited = invited(tender);
        Map<Integer, List<Integer>> byLot = IntStream.range(0, tender.size())
                .filter(offer -> invited.contains(tender.bidderOf[offer]))
                .boxed()
                .sorted(Comparator.comparingDouble(offer -> aim.ofTotals(
                        tender.offers.get(offer).score(),
                        tender.offers.get(offer).prices().unitCost())))
                .collect(Collectors.groupingBy(offer -> tender.lotOf[offer], TreeMap::new, Collectors.toList()));
        double[] listedLoad = new double[tender.bidders.size()];
        Comparator<Integer> roomiest = Comparator.comparingDouble(offer -> listedLoad[tender.bidderOf[offer]]
                / (1 + tender.bidders.get(tender.bidderOf[offer]).capacity().stated()));
        Set<QuoteId> kept = new HashSet<>();
        byLot.forEach((index, offers) -> {
            Lot lot = tender.lots.get(index);
            int needed = Math.max(Objects.requireNonNullElse(lot.rules().minProviders(), 0), (int)
                    (lot.returns() / Math.max(1, lot.rules().shareCap(lot.returns()))));
            int half = Math.max(needed, Math.max(LEAST_OF_A_LOT, OFFERS / tender.lots.size()) / 2);
            for (int offer : Stream.concat(
                            offers.stream().limit(half),
                            offers.stream().skip(half).sorted(roomiest).limit(half))
                    .toList()) {
                kept.add(tender.offers.get(offer).id());
                listedLoad[tender.bidderOf[offer]] += lot.returns() * lot.load();
            }
        });
        List<Bidder> bidders = tender.bidders.stream()
                .map(b -> isPromised(b)
                        ? b
                        : b.with(
                                b.capacity(),
                                b.budget(),
                                b.terms(),
                                b.offers().stream()
                                        .filter(offer -> kept.contains(offer.id()))
                                        .toList()))
                .filter(bidder -> !bidder.offers().isEmpty())
                .toList();
        return new AllocationProblem(
                tender.lots, bidders, tender.problem.rules(), tender.problem.goalBounds(), tender.problem.priority());
    }

    /** As many as may be used: those with a promise, and then the largest. */
    private static Set<Integer> invited(Tender tender) {
        return IntStream.range(0, tender.bidders.size())
                .boxed()
                .sorted(Comparator.comparing(
                        tender.bidders::get,
                        Comparator.comparing((Bidder b) -> !isPromised(b))
                                .thenComparingDouble(b -> -b.capacity().stated())))
                .limit(Objects.requireNonNullElse(tender.problem.rules().maxProviders(), Integer.MAX_VALUE))
                .collect(Collectors.toSet());
    }

    private static boolean isPromised(Bidder bidder) {
        return bidder.terms().promised() > 0
                || bidder.offers().stream().anyMatch(offer -> offer.terms().promised() > 0);
    }
}
