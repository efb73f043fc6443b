package app.backhaul.analysis.shares;

import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.Bidder;
import app.backhaul.allocation.Offer;
import app.backhaul.allocation.Plan;
import app.backhaul.allocation.PriceList;
import app.backhaul.allocation.Reach;
import app.backhaul.analysis.Award;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Workload;
import app.backhaul.model.Lot;
import app.backhaul.model.ProviderId;
import app.backhaul.model.QuoteId;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rules;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Why each quote gets its share. It reads the plan, and solves nothing. */
public final class Reasons {
    /** A tender's plan is proven to within this of its level, and may stop that far short of a limit. */
    private static final double TENDER_GAP = 0.002;

    private final Evaluation evaluation;
    private final AllocationProblem problem;
    private final Map<ProviderId, Bidder> bidders;
    private final Map<QuoteId, Offer> offers = new HashMap<>();
    private final Map<QuoteId, Why> reasons = new HashMap<>();
    private final double level;

    private Reasons(Evaluation evaluation) {
        this.evaluation = evaluation;
        problem = evaluation.problem();
        bidders = problem.bidders().stream().collect(Collectors.toMap(Bidder::id, bidder -> bidder));
        problem.bidders().forEach(bidder -> bidder.offers().forEach(offer -> offers.put(offer.id(), offer)));
        Plan plan = evaluation.plan();
        Plan open = evaluation.allocation().open();
        double held = plan == null ? 0 : open != null && !open.equals(plan) ? open.level() : plan.satisfaction();
        level = Math.min(1, held + (problem.isOneLotAtFlatPrices() ? 0 : TENDER_GAP));
        evaluation.rankings().lots().forEach(this::explain);
        evaluation.rankings().lots().forEach(this::shareRemainder);
    }

    public static Reasons of(Evaluation evaluation) {
        return new Reasons(evaluation.whole());
    }

    public Why of(Standing standing) {
        return reasons.getOrDefault(standing.id(), Why.NO_PLAN);
    }

    /** Over all lots. */
    public Why of(Workload workload) {
        List<Why> own = workload.awards().stream()
                .sorted(Comparator.comparingLong(Award::quantity)
                        .reversed()
                        .thenComparing(award ->
                                !award.standing().isRanked() || award.standing().isExcluded()))
                .map(award -> of(award.standing()))
                .toList();
        Bidder bidder = bidders.get(workload.provider().id());
        if (own.size() <= 1 || workload.quantity() == 0 || bidder == null) {
            return workload.provider().excluded() && own.isEmpty()
                    ? Why.EXCLUDED
                    : own.stream().findFirst().orElse(Why.NO_BID);
        }
        if (bidder.terms().locked() != null) {
            return Why.LOCKED;
        }
        return workload.awards().stream()
                .filter(award -> award.quantity() > 0)
                .map(award -> sharedLimit(bidder, workload, award.standing()))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(workload.quantity() == bidder.terms().committed() ? Why.AT_COMMITMENT : Why.REMAINDER);
    }

    /** The straight line that has a lot's winners on one side, where there is one. */
    public Optional<ValueLine.Line> line(Ranking ranking) {
        return valueLine(
                        ranking,
                        s -> !s.isExcluded()
                                && (of(s) == Why.REMAINDER
                                        || of(s) == Why.SHARES_REMAINDER
                                        || evaluation.quantity(s) == 0),
                        s -> evaluation.quantity(s) > 0)
                .flatMap(ValueLine::separating);
    }

    private void explain(Ranking ranking) {
        List<Standing> idle = new ArrayList<>();
        for (Standing standing : ranking.standings()) {
            plain(standing).ifPresentOrElse(why -> reasons.put(standing.id(), why), () -> idle.add(standing));
        }
        if (idle.isEmpty()) {
            return;
        }
        Set<Why> bound = EnumSet.of(Why.LOCKED, Why.AT_COMMITMENT);
        Optional<ValueLine> line = valueLine(
                ranking, s -> of(s) == Why.REMAINDER, s -> evaluation.quantity(s) > 0 && !bound.contains(of(s)));
        boolean lotIsFull = isFull(
                ranking.lot().rules(),
                ranking.ranked().stream()
                        .filter(s -> evaluation.quantity(s) > 0)
                        .count());
        boolean projectIsFull = isFull(
                problem.rules(),
                evaluation.workloads().stream()
                        .filter(workload -> workload.quantity() > 0)
                        .count());
        for (Standing standing : idle) {
            boolean goodValue = line.map(fitted -> fitted.isGoodValue(standing)).orElse(false);
            reasons.put(
                    standing.id(),
                    goodValue
                            ? heldOut(standing, lotIsFull, projectIsFull)
                            : line.isEmpty() ? Why.UNMOVED : Why.TOO_DEAR);
        }
    }

    private void shareRemainder(Ranking ranking) {
        List<Standing> takers =
                ranking.ranked().stream().filter(s -> of(s) == Why.REMAINDER).toList();
        if (takers.size() > 1) {
            takers.forEach(s -> reasons.put(s.id(), Why.SHARES_REMAINDER));
        }
    }

    private Optional<ValueLine> valueLine(Ranking ranking, Predicate<Standing> takes, Predicate<Standing> gives) {
        List<Standing> givers = ranking.ranked().stream().filter(gives).toList();
        return givers.isEmpty()
                ? Optional.empty()
                : Optional.of(new ValueLine(
                        ranking, givers, ranking.ranked().stream().filter(takes).toList()));
    }

    /** Empty for a quote that could have work and has none. */
    private Optional<Why> plain(Standing standing) {
        if (!standing.isRanked()) {
            return Optional.of(standing.status() == Standing.Status.UNACCEPTABLE ? Why.UNACCEPTABLE : Why.INCOMPLETE);
        }
        if (standing.isExcluded() || evaluation.plan() == null) {
            return Optional.of(standing.isExcluded() ? Why.EXCLUDED : Why.NO_PLAN);
        }
        Bidder bidder = Objects.requireNonNull(bidders.get(standing.provider().id()));
        Offer offer = Objects.requireNonNull(offers.get(standing.id()));
        Workload workload = evaluation.workload(bidder.id());
        Lot lot = standing.lot();
        long quantity = evaluation.quantity(standing);
        if (offer.terms().locked() != null || bidder.terms().locked() != null) {
            return Optional.of(Why.LOCKED);
        }
        if (quantity == lot.returns()) {
            return Optional.of(quantity == 0 ? Why.NO_PLAN : Why.TAKES_ALL);
        }
        Optional<Why> limit = quantity + 1 > offer.capacity().at(level)
                ? Optional.of(Why.AT_CAPACITY)
                : quantity >= lot.rules().shareCap(lot.returns())
                        ? Optional.of(Why.AT_LARGEST_SHARE)
                        : sharedLimit(bidder, workload, standing);
        Reach reach = Reach.of(problem, lot, bidder, offer);
        if (limit.isPresent() || quantity == 0) {
            return limit.or(() -> reach.within(bidder, offer, level).isUsable()
                    ? Optional.empty()
                    : Optional.of(Why.HELD_OUT_BY_MINIMUM));
        }
        if (quantity == offer.terms().committed()
                || workload.quantity() == bidder.terms().committed()) {
            return Optional.of(Why.AT_COMMITMENT);
        }
        if (offer.prices().breaks().stream().anyMatch(step -> step.from() == quantity)
                || bidder.rebates().stream().anyMatch(rebate -> rebate.from() == workload.quantity())) {
            return Optional.of(Why.AT_BREAK);
        }
        return Optional.of(quantity == reach.least() ? atLeast(standing, bidder, offer) : Why.REMAINDER);
    }

    /** Which rule keeps a quote that has the least that it can be given from having less. */
    private Why atLeast(Standing standing, Bidder bidder, Offer offer) {
        long quantity = evaluation.quantity(standing);
        if (quantity > 1) {
            return quantity == offer.terms().minOrder()
                            || quantity == bidder.terms().minOrder()
                    ? Why.AT_MINIMUM
                    : Why.AT_SMALLEST_AWARD;
        }
        long inLot = evaluation.awards().stream()
                .filter(award -> award.quantity() > 0
                        && award.standing().lot().id().equals(standing.lot().id()))
                .count();
        return isFewest(standing.lot().rules(), inLot)
                        || (evaluation.total(bidder.id()) == 1
                                && isFewest(
                                        problem.rules(), evaluation.winners().size()))
                ? Why.MAKES_UP_COUNT
                : Why.REMAINDER;
    }

    /** The provider's limit that one more return of this lot would pass. */
    private Optional<Why> sharedLimit(Bidder bidder, Workload workload, Standing standing) {
        long quantity = evaluation.quantity(standing);
        PriceList prices = PriceList.of(standing);
        double oneMore = prices.charge(quantity + 1, workload.discount())
                - prices.charge(quantity, workload.discount())
                + (quantity == 0 ? standing.quote().termOr(QuoteTerm.FIXED_COST, 0) : 0)
                + (workload.quantity() == 0 ? bidder.terms().fixedCost() : 0);
        if (workload.load() + standing.lot().load() > bidder.capacity().at(level)) {
            return Optional.of(Why.AT_CAPACITY);
        }
        if (oneMore > 0 && workload.spend() + oneMore > bidder.budget().at(level)) {
            return Optional.of(Why.AT_BUDGET);
        }
        return problem.rules().maxShare() != null
                        && workload.quantity() >= problem.rules().shareCap(problem.returns())
                ? Optional.of(Why.AT_LARGEST_SHARE)
                : Optional.empty();
    }

    /** What keeps out a quote that is good value by the return. */
    private Why heldOut(Standing standing, boolean lotIsFull, boolean projectIsFull) {
        Bidder bidder = Objects.requireNonNull(bidders.get(standing.provider().id()));
        Offer offer = Objects.requireNonNull(offers.get(standing.id()));
        boolean unused = evaluation.total(bidder.id()) == 0;
        if (lotIsFull || (unused && projectIsFull)) {
            return Why.HELD_OUT_BY_COUNT;
        }
        if (evaluation.allocation().moved().orElse(0) > 0) {
            return Why.UNMOVED;
        }
        if (offer.terms().fixedCost() > 0 || (unused && bidder.terms().fixedCost() > 0)) {
            return Why.HELD_OUT_BY_FIXED_COST;
        }
        return offer.terms().least(standing.lot().rules()) > 1
                        || (unused && bidder.terms().least(problem.rules()) > 1)
                ? Why.HELD_OUT_BY_MINIMUM
                : Why.TOO_DEAR;
    }

    private static boolean isFewest(Rules rules, long used) {
        return rules.minProviders() != null && used <= rules.minProviders();
    }

    private static boolean isFull(Rules rules, long used) {
        return rules.maxProviders() != null && used >= rules.maxProviders();
    }
}
