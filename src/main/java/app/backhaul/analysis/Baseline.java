package app.backhaul.analysis;

import app.backhaul.allocation.Plan;
import app.backhaul.allocation.PriceList;
import app.backhaul.allocation.Quantities;
import app.backhaul.model.Lot;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteId;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rebate;
import app.backhaul.model.Term;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The project's returns, split in today's shares and at today's prices. It is no plan: no limit or rule binds it.
 *
 * @param totalCost NaN unless it is known
 * @param unpriced quotes that have returns today, and no price today or now
 * @param unshared lots that have returns, of which nobody has any today
 */
public record Baseline(
        Evaluation evaluation, Quantities quantities, double totalCost, List<Standing> unpriced, List<Lot> unshared) {

    /** Empty where nobody is said to have any returns today. */
    public static Optional<Baseline> of(Evaluation evaluation) {
        Evaluation whole = evaluation.whole();
        if (evaluation.rankings().standings().noneMatch(standing -> today(standing) > 0)) {
            return Optional.empty();
        }
        Map<QuoteId, Long> shares = new HashMap<>();
        whole.rankings().lots().forEach(ranking -> shares.putAll(shares(ranking)));
        Map<ProviderId, Long> totals = new HashMap<>();
        shares.forEach((quote, quantity) -> totals.merge(quote.provider(), quantity, Long::sum));

        Map<QuoteId, Long> shown = new HashMap<>();
        List<Standing> unpriced = new ArrayList<>();
        Set<ProviderId> paid = new HashSet<>();
        double cost = 0;
        for (Standing standing : evaluation
                .rankings()
                .standings()
                .filter(s -> shares.getOrDefault(s.id(), 0L) > 0)
                .toList()) {
            Provider provider = standing.provider();
            long quantity = shares.getOrDefault(standing.id(), 0L);
            double charge = charge(standing, quantity, totals.getOrDefault(provider.id(), 0L));
            shown.put(standing.id(), quantity);
            // A provider's own fixed cost belongs to no one lot.
            cost += charge
                    + (whole.equals(evaluation) && paid.add(provider.id()) ? provider.termOr(Term.FIXED_COST, 0) : 0);
            if (Double.isNaN(charge)) {
                unpriced.add(standing);
            }
        }
        List<Lot> unshared = evaluation.rankings().lots().stream()
                .filter(ranking -> ranking.lot().returns() > 0
                        && ranking.standings().stream().noneMatch(s -> today(s) > 0))
                .map(Ranking::lot)
                .toList();
        List<Standing> garbled = evaluation
                .rankings()
                .standings()
                .filter(s -> s.quote().unreadable().containsKey(QuoteTerm.CURRENT.slot()) && !unpriced.contains(s))
                .toList();
        unpriced.addAll(garbled);
        return Optional.of(new Baseline(
                evaluation,
                new Quantities(shown),
                unshared.isEmpty() && unpriced.isEmpty() ? cost : Double.NaN,
                unpriced,
                unshared));
    }

    public boolean isKnown() {
        return !Double.isNaN(totalCost);
    }

    /** Whether some of today's returns have no price of today, and so count at the present quote. */
    public boolean usesQuotes() {
        return evaluation
                .rankings()
                .standings()
                .anyMatch(s -> quantities.of(s.id()) > 0 && s.quote().term(QuoteTerm.CURRENT_UNIT_COST) == null);
    }

    /** NaN without a plan, or unless this is known. */
    public double saving() {
        Plan plan = evaluation.plan();
        return plan == null ? Double.NaN : totalCost - plan.totalCost();
    }

    /** The returns that change hands. */
    public long moved() {
        return evaluation.quantities().movedFrom(quantities);
    }

    public Averages averages() {
        return Averages.of(evaluation, quantities);
    }

    /** Over all lots. */
    public long total(Workload workload) {
        return workload.awards().stream()
                .mapToLong(award -> quantities.of(award.standing().id()))
                .sum();
    }

    private static double charge(Standing standing, long quantity, long providersTotal) {
        Quote quote = standing.quote();
        Double price = quote.term(QuoteTerm.CURRENT_UNIT_COST);
        if (quote.unreadable().containsKey(QuoteTerm.CURRENT_UNIT_COST.slot())) {
            return Double.NaN;
        }
        return quote.termOr(QuoteTerm.FIXED_COST, 0)
                + (price != null
                        ? price * quantity
                        : PriceList.of(standing)
                                .charge(
                                        quantity,
                                        Rebate.reached(standing.provider().rebates(), providersTotal)));
    }

    /** By largest remainder, and between equal remainders by name. */
    private static Map<QuoteId, Long> shares(Ranking ranking) {
        List<Standing> holders = ranking.standings().stream()
                .filter(standing -> today(standing) > 0)
                .toList();
        BigDecimal total = holders.stream()
                .map(standing -> BigDecimal.valueOf(today(standing)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        Function<Standing, BigDecimal> scaled = standing -> BigDecimal.valueOf(today(standing))
                .multiply(BigDecimal.valueOf(ranking.lot().returns()));
        Map<QuoteId, Long> shares = new HashMap<>();
        holders.forEach(standing -> shares.put(
                standing.id(),
                scaled.apply(standing).divideToIntegralValue(total).longValue()));
        long left = ranking.lot().returns()
                - shares.values().stream().mapToLong(Long::longValue).sum();
        holders.stream()
                .sorted(Comparator.<Standing, BigDecimal>comparing(
                                standing -> scaled.apply(standing).remainder(total))
                        .reversed()
                        .thenComparing(Standing::name))
                .limit(left)
                .forEach(standing -> shares.merge(standing.id(), 1L, Long::sum));
        return shares;
    }

    private static double today(Standing standing) {
        return standing.quote().termOr(QuoteTerm.CURRENT, 0);
    }
}
