package app.backhaul.allocation.diagnosis;

import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.AwardTerms;
import app.backhaul.allocation.Bidder;
import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.Offer;
import app.backhaul.allocation.PriceList;
import app.backhaul.allocation.Quantities;
import app.backhaul.allocation.SoftLimit;
import app.backhaul.allocation.Solver;
import app.backhaul.model.Lot;
import app.backhaul.model.ProviderId;
import app.backhaul.model.QuoteId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How many of each lot's returns the providers have room for. */
final class Room {
    private static final ProviderId OVERFLOW = ProviderId.NONE;

    private final Solver solver;
    private final Deadline deadline;

    Room(Solver solver, Deadline deadline) {
        this.solver = solver;
        this.deadline = deadline;
    }

    /** The lots, with as few returns taken off as makes them fit. Of several lots, the problem must have no award rules. */
    List<Lot> fitted(AllocationProblem problem) {
        if (problem.isOneLotAtFlatPrices()) {
            Lot lot = problem.lots().get(0);
            return List.of(lot.withReturns(
                    Math.min(lot.returns(), Tally.of(problem, lot).coverage())));
        }
        // An imagined provider takes what the others cannot, and its capacity is bisected.
        long fails = -1;
        long works = problem.returns();
        List<Lot> fitted =
                problem.lots().stream().map(lot -> lot.withReturns(0)).toList();
        while (works - fails > 1 && !deadline.isUp()) {
            long middle = (works + fails) / 2;
            Quantities split =
                    solver.anySplit(withOverflow(problem, middle), deadline).quantities();
            if (split == null) {
                fails = middle;
            } else {
                works = middle;
                fitted = problem.lots().stream()
                        .map(lot -> lot.withReturns(lot.returns() - split.of(new QuoteId(OVERFLOW, lot.id()))))
                        .toList();
            }
        }
        return fitted;
    }

    /** Of a problem that has no split and no award rules, lots that have none by themselves, and none that could be left out. */
    AllocationProblem crowded(AllocationProblem problem) {
        List<Lot> kept = problem.lots();
        for (int size = Math.max(1, kept.size() / 2); size > 0; size /= 2) {
            for (int from = 0; from < kept.size() && kept.size() > 1 && !deadline.isUp(); ) {
                List<Lot> fewer = new ArrayList<>(kept);
                fewer.subList(from, Math.min(kept.size(), from + size)).clear();
                if (!fewer.isEmpty()
                        && solver.anySplit(only(problem, fewer), deadline).isImpossible()) {
                    kept = fewer;
                } else {
                    from += size;
                }
            }
        }
        return only(problem, kept);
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
        List<Offer> offers = problem.lots().stream()
                .map(lot -> new Offer(
                        new QuoteId(OVERFLOW, lot.id()),
                        1,
                        0,
                        new PriceList(0, List.of(), false),
                        SoftLimit.NONE,
                        none))
                .toList();
        Bidder overflow =
                new Bidder(OVERFLOW, "", new SoftLimit((double) capacity, 0), SoftLimit.NONE, none, List.of(), offers);
        return new AllocationProblem(
                problem.lots(),
                Stream.concat(problem.bidders().stream(), Stream.of(overflow)).toList(),
                problem.rules(),
                problem.goalBounds(),
                problem.priority());
    }
}
