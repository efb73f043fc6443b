package app.backhaul.analysis;

import app.backhaul.allocation.PriceList;
import app.backhaul.allocation.Quantities;
import app.backhaul.arithmetic.Tolerance;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rebate;
import app.backhaul.model.Term;
import app.backhaul.ranking.Rankings;
import app.backhaul.ranking.Standing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What one provider gets over all lots, set against the limits it stated.
 *
 * @param load what that uses of its capacity
 * @param discount the rebate that it has reached
 * @param awards one for each of its quotes, with or without work, in the order of the lots
 */
public record Workload(
        Provider provider, long quantity, double load, double spend, double discount, List<Award> awards) {
    /** For every provider, in the project's order. */
    static Map<ProviderId, Workload> of(Project project, Rankings rankings, Quantities quantities) {
        Map<ProviderId, List<Standing>> quotes = rankings.standings()
                .collect(Collectors.groupingBy(s -> s.provider().id()));
        Map<ProviderId, Workload> workloads = new LinkedHashMap<>();
        for (Provider provider : project.providers()) {
            workloads.put(
                    provider.id(),
                    of(
                            provider,
                            quotes.getOrDefault(provider.id(), List.of()),
                            quantities,
                            project.lots().size() == 1));
        }
        return workloads;
    }

    private static Workload of(Provider provider, List<Standing> quotes, Quantities quantities, boolean isOneLot) {
        long total =
                quotes.stream().mapToLong(quote -> quantities.of(quote.id())).sum();
        double discount = Rebate.reached(provider.rebates(), total);
        double fixed = total == 0 ? 0 : provider.termOr(Term.FIXED_COST, 0);
        List<Award> awards = quotes.stream()
                .map(quote -> {
                    long quantity = quantities.of(quote.id());
                    double charged = PriceList.of(quote).charge(quantity, discount)
                            + quote.quote().termOr(QuoteTerm.FIXED_COST, 0);
                    return new Award(quote, quantity, quantity == 0 ? 0 : charged + (isOneLot ? fixed : 0));
                })
                .toList();
        return new Workload(
                provider,
                total,
                awards.stream()
                        .mapToDouble(award ->
                                award.quantity() * award.standing().lot().load())
                        .sum(),
                awards.stream().mapToDouble(Award::spend).sum() + (isOneLot ? 0 : fixed),
                discount,
                awards);
    }

    public String name() {
        return provider.name();
    }

    /** Empty where it does not bid. */
    public Optional<Award> award(String lot) {
        return awards.stream()
                .filter(award -> award.standing().lot().id().equals(lot))
                .findFirst();
    }

    public List<Overrun> overruns() {
        List<Overrun> overruns = new ArrayList<>();
        note(overruns, null, Term.CAPACITY, provider.term(Term.CAPACITY), load);
        awards.forEach(award -> note(
                overruns,
                award.standing().lot(),
                Term.CAPACITY,
                award.standing().quote().term(QuoteTerm.CAPACITY),
                (double) award.quantity()));
        note(overruns, null, Term.BUDGET, provider.term(Term.BUDGET), spend);
        return overruns;
    }

    public boolean isStretched() {
        return !overruns().isEmpty();
    }

    /** By how much it is above the capacity that it is furthest above. */
    public long aboveCapacity() {
        return (long) above(Term.CAPACITY);
    }

    public double aboveBudget() {
        return above(Term.BUDGET);
    }

    private double above(Term limit) {
        return overruns().stream()
                .filter(overrun -> overrun.limit() == limit)
                .mapToDouble(Overrun::excess)
                .max()
                .orElse(0);
    }

    private void note(List<Overrun> overruns, @Nullable Lot lot, Term limit, @Nullable Double stated, double used) {
        if (stated != null && Tolerance.exceeds(used, stated)) {
            overruns.add(new Overrun(provider, lot, limit, stated, used));
        }
    }
}
