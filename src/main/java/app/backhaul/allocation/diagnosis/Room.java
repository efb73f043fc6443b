package app.backhaul.allocation.diagnosis;

import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.AwardTerms;
import app.backhaul.allocation.Bidder;
import app.backhaul.allocation.Offer;
import app.backhaul.allocation.PriceList;
import app.backhaul.allocation.Quantities;
import app.backhaul.allocation.SoftLimit;
import app.backhaul.allocation.Solution;
import app.backhaul.model.Lot;
import app.backhaul.model.ProviderId;
import app.backhaul.model.QuoteId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How many of each lot's returns the providers have room for. */
final class Room {
    private static final ProviderId OVERFLOW = ProviderId.NONE;

    /** In offers looked at. */
    private static final long MOST_WORK = 60_000;

    private static final int MOST_FURTHER_TRIES = 8;
    private static final long FEW_OFFERS = 60;
    private static final double ELBOW_ROOM = 0.002;

    private final Trials trials;
    private final Map<AllocationProblem, Optional<List<Lot>>> known = new HashMap<>();

    Room(Trials trials) {
        this.trials = trials;
    }

    /**
     * The lots, with as few returns taken off as makes them fit; empty if time ran out first. Of several lots, the problem
     * must have no award rule but the greatest number of providers, and then no split. In a large tender, a few more returns
     * may fit than it finds.
     */
    Optional<List<Lot>> fitted(AllocationProblem problem) {
        if (problem.isOneLotAtFlatPrices()) {
            Lot lot = problem.lots().get(0);
            return Optional.of(List.of(lot.withReturns(
                    Math.min(lot.returns(), Tally.of(problem, lot).coverage()))));
        }
        return known.computeIfAbsent(problem, this::search);
    }

    /** An imagined provider takes what the others cannot, and is the only one with a score. */
    private Optional<List<Lot>> search(AllocationProblem problem) {
        Solution low = trials.lowScore(withOverflow(problem, problem.returns()));
        Quantities best = low.quantities();
        for (int tries = 0;
                best != null && !low.isProven() && !isLarge(problem) && tries < MOST_FURTHER_TRIES;
                tries++) {
            long over = problem.returns() - returns(without(problem, best));
            Quantities better = over == 0 ? null : trials.anySplit(withOverflow(problem, over - 1));
            if (better == null) {
                break;
            }
            best = better;
        }
        return Optional.ofNullable(best).map(split -> without(problem, split));
    }

    /** As {@link #fitted}, but a large tender is not filled to the very last return, where a plan is slow to find. */
    List<Lot> comfortable(AllocationProblem problem) {
        List<Lot> fitted = fitted(problem).orElse(List.of());
        long shrunk =
                fitted.stream().filter(lot -> !problem.lots().contains(lot)).count();
        if (shrunk == 0 || !isLarge(problem)) {
            return fitted;
        }
        long spare = (long) Math.ceil(ELBOW_ROOM * problem.returns() / shrunk);
        return fitted.stream()
                .map(lot -> problem.lots().contains(lot) ? lot : lot.withReturns(Math.max(0, lot.returns() - spare)))
                .toList();
    }

    static long returns(List<Lot> lots) {
        return lots.stream().mapToLong(Lot::returns).sum();
    }

    private static boolean isLarge(AllocationProblem problem) {
        return !problem.isOneLotAtFlatPrices() && offers(problem) > FEW_OFFERS;
    }

    private static long offers(AllocationProblem problem) {
        return problem.bidders().stream()
                .mapToLong(bidder -> bidder.offers().size())
                .sum();
    }

    private static List<Lot> without(AllocationProblem problem, Quantities split) {
        return problem.lots().stream()
                .map(lot -> lot.withReturns(lot.returns() - split.of(new QuoteId(OVERFLOW, lot.id()))))
                .toList();
    }

    /**
     * Of a problem that has no split and no award rules, lots that have none by themselves. Unless the tender is large, none
     * of them could be left out.
     */
    AllocationProblem crowded(AllocationProblem problem) {
        List<Lot> kept = problem.lots();
        long tries = MOST_WORK / Math.max(1, offers(problem));
        for (int size = Math.max(1, kept.size() / 2); size > 0; size /= 2) {
            for (int from = 0; from < kept.size() && kept.size() > 1 && tries > 0 && !trials.areOver(); tries--) {
                List<Lot> fewer = new ArrayList<>(kept);
                fewer.subList(from, Math.min(kept.size(), from + size)).clear();
                if (!fewer.isEmpty() && trials.isImpossible(only(problem, fewer))) {
                    kept = fewer;
                } else {
                    from += size;
                }
            }
        }
        return kept.size() == problem.lots().size() ? problem : only(problem, kept);
    }

    private static AllocationProblem only(AllocationProblem problem, List<Lot> lots) {
        Set<String> ids = lots.stream().map(Lot::id).collect(Collectors.toSet());
        List<Bidder> bidders = problem.bidders().stream()
                .map(b -> b.with(
                        b.capacity(),
                        b.budget(),
                        b.terms(),
                        b.offers().stream()
                                .filter(offer -> ids.contains(offer.id().lot()))
                                .toList()))
                .filter(bidder -> !bidder.offers().isEmpty())
                .toList();
        return new AllocationProblem(lots, bidders, problem.rules(), problem.goalBounds(), problem.priority());
    }

    private static AllocationProblem withOverflow(AllocationProblem problem, long capacity) {
        AwardTerms none = new AwardTerms(0, 0, 0, null, false);
        PriceList free = new PriceList(0, List.of(), false);
        List<Offer> offers = problem.lots().stream()
                .map(lot -> new Offer(new QuoteId(OVERFLOW, lot.id()), 1, 1, free, SoftLimit.NONE, none))
                .toList();
        // It must be used, or the place that is added for it could go to a real provider.
        Integer most = problem.rules().maxProviders();
        AwardTerms terms = most == null ? none : new AwardTerms(0, 0, 1, null, false);
        Bidder overflow =
                new Bidder(OVERFLOW, "", new SoftLimit((double) capacity, 0), SoftLimit.NONE, terms, List.of(), offers);
        Stream<Bidder> unscored = problem.bidders().stream()
                .map(b -> b.with(
                        b.capacity(),
                        b.budget(),
                        b.terms(),
                        b.offers().stream()
                                .map(o -> new Offer(o.id(), o.load(), 0, o.prices(), o.capacity(), o.terms()))
                                .toList()));
        return new AllocationProblem(
                problem.lots(),
                Stream.concat(unscored, Stream.of(overflow)).toList(),
                problem.rules().withMaxProviders(most == null ? null : most + 1),
                problem.goalBounds(),
                problem.priority());
    }
}
