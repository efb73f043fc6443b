package app.backhaul.allocation;

import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.model.method.GoalBoundRule;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Rankings;
import app.backhaul.ranking.Standing;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * All that a {@link Solver} needs to know: who may get how much of which lot, at what score and cost. The excluded are in
 * it too, so that an exclusion can be lifted.
 *
 * @param rules among the bidders' totals; each lot has its own among its offers
 */
public record AllocationProblem(
        List<Lot> lots, List<Bidder> bidders, Rules rules, GoalBoundRule goalBounds, Priority priority) {

    /** The rankings give scores and unit costs only, so they may be those of the project before a change of terms. */
    public static AllocationProblem of(Project project, Rankings rankings) {
        Map<ProviderId, Provider> providers = new HashMap<>();
        project.providers().forEach(provider -> providers.put(provider.id(), provider));
        Map<ProviderId, List<Offer>> offers = new LinkedHashMap<>();
        Integer decimals = project.method().scoreDecimals();
        for (Ranking ranking : rankings.lots()) {
            int rank = 0;
            double score = 0;
            for (Standing standing : ranking.ranked()) {
                // Quotes that share a rank share a score exactly, so that noise cannot break their tie.
                if (standing.rank() != rank) {
                    rank = standing.rank();
                    score = decimals == null
                            ? standing.normalizedScore()
                            : rounded(standing.normalizedScore(), decimals);
                }
                Provider provider =
                        Objects.requireNonNull(providers.get(standing.provider().id()));
                Quote quote =
                        Objects.requireNonNull(provider.quote(ranking.lot().id()));
                SoftLimit capacity = SoftLimit.of(
                        quote.term(QuoteTerm.CAPACITY),
                        provider.termOr(
                                Term.CAPACITY_UNCERTAINTY, project.uncertainty().capacity()));
                offers.computeIfAbsent(provider.id(), id -> new ArrayList<>(1))
                        .add(new Offer(
                                standing.id(),
                                ranking.lot().load(),
                                score,
                                PriceList.of(standing),
                                capacity,
                                AwardTerms.of(quote)));
            }
        }
        List<Bidder> bidders = new ArrayList<>();
        offers.forEach((id, own) -> bidders.add(bidder(project, Objects.requireNonNull(providers.get(id)), own)));
        return new AllocationProblem(
                lotsThatMatter(project, rankings),
                bidders,
                project.rules(),
                project.method().goalBounds(),
                Priority.of(project.method().priority()));
    }

    public long returns() {
        return lots.stream().mapToLong(Lot::returns).sum();
    }

    public boolean isOneLotAtFlatPrices() {
        return lots.size() == 1
                && bidders.stream()
                        .allMatch(b -> b.rebates().isEmpty()
                                && b.offers().get(0).prices().breaks().isEmpty());
    }

    /** With every lock and exclusion lifted. */
    public AllocationProblem unpinned() {
        return withEachBidder(b -> b.with(
                b.capacity(),
                b.budget(),
                b.terms().unpinned(),
                b.offers().stream()
                        .map(offer -> offer.with(offer.capacity(), offer.terms().unpinned()))
                        .toList()));
    }

    /** With no limit that stretches past what it allows at this level. */
    public AllocationProblem heldAt(double level) {
        return withEachBidder(b -> b.with(
                b.capacity().heldAt(level),
                b.budget().heldAt(level),
                b.terms(),
                b.offers().stream()
                        .map(offer -> offer.with(offer.capacity().heldAt(level), offer.terms()))
                        .toList()));
    }

    public AllocationProblem withoutTotalBudget() {
        return withRules(lots, rules.withMaxTotalCost(null));
    }

    public AllocationProblem withRules(List<Lot> otherLots, Rules otherRules) {
        return new AllocationProblem(otherLots, bidders, otherRules, goalBounds, priority);
    }

    public AllocationProblem withEachBidder(UnaryOperator<Bidder> change) {
        return new AllocationProblem(lots, bidders.stream().map(change).toList(), rules, goalBounds, priority);
    }

    /** Infinite where there is none. */
    public double totalBudget() {
        return Objects.requireNonNullElse(rules.maxTotalCost(), Double.POSITIVE_INFINITY);
    }

    public double totalScore(Quantities quantities) {
        double score = 0;
        for (Bidder bidder : bidders) {
            for (Offer offer : bidder.offers()) {
                score += offer.score() * quantities.of(offer.id());
            }
        }
        return score;
    }

    public double totalCost(Quantities quantities) {
        double cost = 0;
        for (Bidder bidder : bidders) {
            cost += bidder.spend(quantities);
        }
        return cost;
    }

    /** The highest level whose limits these quantities keep. */
    public double level(Quantities quantities) {
        return bidders.stream()
                .mapToDouble(bidder -> bidder.level(quantities))
                .min()
                .orElse(1);
    }

    /** A lot that has just been added, and is still empty, must not change the plan by changing the solver. */
    private static List<Lot> lotsThatMatter(Project project, Rankings rankings) {
        List<Lot> lots = project.lots().stream()
                .filter(lot -> lot.returns() > 0
                        || lot.rules().minProviders() != null
                        || !rankings.of(lot.id()).ranked().isEmpty())
                .toList();
        return lots.isEmpty() ? project.lots() : lots;
    }

    private static Bidder bidder(Project project, Provider provider, List<Offer> offers) {
        Uncertainty uncertainty = provider.uncertainty(project.uncertainty());
        return new Bidder(
                provider.id(),
                provider.name(),
                SoftLimit.of(provider.term(Term.CAPACITY), uncertainty.capacity()),
                SoftLimit.of(provider.term(Term.BUDGET), uncertainty.budget()),
                AwardTerms.of(provider),
                provider.rebates(),
                offers);
    }

    private static double rounded(double score, int decimals) {
        return BigDecimal.valueOf(score)
                .round(new MathContext(14))
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }
}
