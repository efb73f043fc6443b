package app.backhaul.analysis;

import app.backhaul.allocation.PriceList;
import app.backhaul.allocation.Quantities;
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

/**
 * What one provider gets over all lots, set against the limits it stated.
 *
 * @param load what that uses of its capacity
 * @param discount the rebate that it has reached
 * @param awards one for each of its quotes, with or without work,  in the order of the lots
 */
public record Workload(
        Provider provider,
        long quantity,
        double load,
        double spend,
        double discount,
        List<Award> awards,
        List<Overrun> overruns) {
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
        double load = awards.stream()
                .mapToDouble(award -> award.quantity() * award.standing().lot().load())
                .sum();
        double spend = awards.stream().mapToDouble(Award::spend).sum() + (isOneLot ? 0 : fixed);
        List<Overrun> overruns = new ArrayList<>();
        Overrun.of(provider, null, Term.CAPACITY, provider.term(Term.CAPACITY), load)
                .ifPresent(overruns::add);
        awards.forEach(award -> Overrun.of(
                        provider,
                        award.standing().lot(),
                        Term.CAPACITY,
                        award.standing().quote().term(QuoteTerm.CAPACITY),
                        (double) award.quantity())
                .ifPresent(overruns::add));
        Overrun.of(provider, null, Term.BUDGET, provider.term(Term.BUDGET), spend)
                .ifPresent(overruns::add);
        return new Workload(provider, total, load, spend, discount, awards, overruns);
    }

    /** Its part in one lot. Its load, and the overruns that the lot has a part in, stay those of the whole. */
    public Workload within(String lot) {
        Optional<Award> award = award(lot);
        long part = award.map(Award::quantity).orElse(0L);
        return new Workload(
                provider,
                part,
                load,
                award.map(Award::spend).orElse(0.0),
                discount,
                award.stream().toList(),
                overruns.stream()
                        .filter(overrun -> part > 0
                                && (overrun.lot() == null || overrun.lot().id().equals(lot)))
                        .toList());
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

    public boolean isStretched() {
        return !overruns().isEmpty();
    }

    /** Above its shared capacity, or above its quotes' own in all, whichever is more. */
    public long aboveCapacity() {
        return (long) Math.max(above(Term.CAPACITY, false), above(Term.CAPACITY, true));
    }

    public double aboveBudget() {
        return above(Term.BUDGET, false);
    }

    /**
     * The project once the provider has confirmed what this goes above its capacities, or above its budget. The limit is raised
     * and stretches no further, or the next plan would go above it again.
     */
    public Project confirmedIn(Project project, Term limit) {
        return project.withProvider(provider.id(), stated -> {
            Provider confirmed =
                    stated.withTerm(limit == Term.BUDGET ? Term.BUDGET_UNCERTAINTY : Term.CAPACITY_UNCERTAINTY, 0.0);
            for (Overrun overrun : overruns) {
                double raised = Math.ceil(overrun.used());
                if (overrun.limit() == limit) {
                    confirmed = overrun.lot() == null
                            ? confirmed.withTerm(limit, raised)
                            : confirmed.withChangedQuote(
                                    overrun.lot().id(), quote -> quote.withTerm(QuoteTerm.CAPACITY, raised));
                }
            }
            return confirmed;
        });
    }

    private double above(Term limit, boolean ofQuotes) {
        return overruns.stream()
                .filter(overrun -> overrun.limit() == limit && (overrun.lot() != null) == ofQuotes)
                .mapToDouble(Overrun::excess)
                .sum();
    }
}
