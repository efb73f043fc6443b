package app.backhaul.allocation;

import app.backhaul.model.Lot;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rebate;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.ranking.Standing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Enumerates a project's splits, and prices and judges each straight from the project, a return at a time. */
final class EverySplit {
    private static final double EPSILON = 1e-9;

    private final Project project;
    private final List<Standing> standings;
    private final long[] quantities;
    /** The open quotes of each lot, and of each provider. */
    private final List<int[]> ofLot;

    private final List<int[]> ofProvider;
    private final List<BruteForce.Option> options = new ArrayList<>();

    /** The standings are lot by lot. */
    EverySplit(Project project, List<Standing> standings) {
        this.project = project;
        this.standings = standings;
        this.quantities = new long[standings.size()];
        ofLot = project.lots().stream()
                .map(lot -> open(standing -> standing.lot().id().equals(lot.id())))
                .toList();
        ofProvider = project.providers().stream()
                .map(p -> open(standing -> standing.provider().id().equals(p.id())))
                .toList();
    }

    List<BruteForce.Option> options() {
        enumerate(0, 0);
        return options;
    }

    private void enumerate(int next, long placed) {
        if (next == standings.size()) {
            consider();
            return;
        }
        Standing standing = standings.get(next);
        boolean last = next == standings.size() - 1
                || !standings.get(next + 1).lot().id().equals(standing.lot().id());
        long left = standing.lot().returns() - placed;
        for (long quantity = last ? left : 0;
                quantity <= left && (quantity == 0 || mayTake(standing, quantity));
                quantity++) {
            quantities[next] = quantity;
            enumerate(next + 1, last ? 0 : placed + quantity);
        }
    }

    private boolean mayTake(Standing standing, long quantity) {
        double uncertainty =
                standing.provider().uncertainty(project.uncertainty()).capacity();
        return isOpen(standing)
                && soft(quantity * standing.lot().load(), standing.provider().term(Term.CAPACITY), uncertainty)
                        > -EPSILON;
    }

    private void consider() {
        for (int l = 0; l < ofLot.size(); l++) {
            Lot lot = project.lots().get(l);
            if (sum(ofLot.get(l)) != lot.returns() || !isAllowedCount(used(ofLot.get(l)), lot.rules())) {
                return;
            }
        }
        double score = 0;
        double cost = 0;
        double level = 1;
        double freeLevel = 1;
        int used = 0;
        for (int n = 0; n < ofProvider.size(); n++) {
            Provider p = project.providers().get(n);
            int[] quotes = ofProvider.get(n);
            long total = sum(quotes);
            if (quotes.length > 0
                    && !keeps(
                            total,
                            p.term(Term.COMMITTED),
                            p.term(Term.LOCKED),
                            p.term(Term.MIN_ORDER),
                            project.rules(),
                            project.returns())) {
                return;
            }
            Uncertainty u = p.uncertainty(project.uncertainty());
            boolean locked = p.term(Term.LOCKED) != null || areLocked(quotes);
            double spend = total == 0 ? 0 : p.termOr(Term.FIXED_COST, 0);
            double load = 0;
            for (int i : quotes) {
                Standing standing = standings.get(i);
                Quote quote = standing.quote();
                if (!keeps(
                        quantities[i],
                        quote.term(QuoteTerm.COMMITTED),
                        quote.term(QuoteTerm.LOCKED),
                        quote.term(QuoteTerm.MIN_ORDER),
                        standing.lot().rules(),
                        standing.lot().returns())) {
                    return;
                }
                score += quantities[i] * score(standing);
                spend += spend(standing, quantities[i], total);
                load += quantities[i] * standing.lot().load();
                double own = soft((double) quantities[i], quote.term(QuoteTerm.CAPACITY), u.capacity());
                level = Math.min(level, own);
                freeLevel = locked || quote.term(QuoteTerm.LOCKED) != null ? freeLevel : Math.min(freeLevel, own);
            }
            double shared = Math.min(
                    soft(load, p.term(Term.CAPACITY), u.capacity()), soft(spend, p.term(Term.BUDGET), u.budget()));
            level = Math.min(level, shared);
            freeLevel = locked ? freeLevel : Math.min(freeLevel, shared);
            cost += spend;
            used += total > 0 ? 1 : 0;
        }
        if (level > -EPSILON && isAllowedCount(used, project.rules())) {
            options.add(
                    new BruteForce.Option(Arrays.stream(quantities).boxed().toList(), score, cost, level, freeLevel));
        }
    }

    private int[] open(Predicate<Standing> wanted) {
        return IntStream.range(0, standings.size())
                .filter(i -> wanted.test(standings.get(i)) && isOpen(standings.get(i)))
                .toArray();
    }

    // Loops, as streams here would take most of the time of the properties.
    private long sum(int[] quotes) {
        long sum = 0;
        for (int i : quotes) {
            sum += quantities[i];
        }
        return sum;
    }

    private int used(int[] quotes) {
        int used = 0;
        for (int i : quotes) {
            used += quantities[i] > 0 ? 1 : 0;
        }
        return used;
    }

    private boolean areLocked(int[] quotes) {
        for (int i : quotes) {
            if (standings.get(i).quote().term(QuoteTerm.LOCKED) == null) {
                return false;
            }
        }
        return true;
    }

    private double score(Standing standing) {
        Integer decimals = project.method().scoreDecimals();
        return decimals == null
                ? standing.normalizedScore()
                : Math.floor(standing.normalizedScore() * Math.pow(10, decimals) + 0.5 + EPSILON)
                        / Math.pow(10, decimals);
    }

    private static boolean isOpen(Standing standing) {
        return standing.isRanked()
                && !standing.provider().excluded()
                && !standing.quote().excluded();
    }

    private static boolean isAllowedCount(long used, Rules rules) {
        return used >= Objects.requireNonNullElse(rules.minProviders(), 0)
                && used <= Objects.requireNonNullElse(rules.maxProviders(), 99);
    }

    private static boolean keeps(
            long quantity, Double committed, Double locked, Double minOrder, Rules rules, long returns) {
        return (committed == null || quantity >= committed)
                && (locked == null || quantity == locked)
                && (quantity == 0 || minOrder == null || quantity >= minOrder)
                && (quantity == 0 || locked != null || rules.minAward() == null || quantity >= rules.minAward())
                && quantity <= Objects.requireNonNullElse(rules.maxShare(), 1.0) * returns + EPSILON;
    }

    private static double spend(Standing standing, long quantity, long providersTotal) {
        Quote quote = standing.quote();
        if (quantity == 0) {
            return 0;
        }
        if (quote.breaks().isEmpty() && standing.provider().rebates().isEmpty()) {
            return quantity * standing.unitCost() + quote.termOr(QuoteTerm.FIXED_COST, 0);
        }
        double charged = quote.breaks().isEmpty()
                ? quantity * standing.unitCost()
                : LongStream.rangeClosed(1, quantity)
                        .mapToDouble(number -> price(standing, quote.incremental() ? number : quantity))
                        .sum();
        boolean credits = standing.unitCost() < 0 || quote.breaks().stream().anyMatch(step -> step.unitCost() < 0);
        double discount = standing.provider().rebates().stream()
                .filter(rebate -> !credits && rebate.from() <= providersTotal)
                .map(Rebate::discount)
                .reduce(0.0, (lower, higher) -> higher);
        return charged * (1 - discount) + quote.termOr(QuoteTerm.FIXED_COST, 0);
    }

    private static double price(Standing standing, long at) {
        return standing.quote().breaks().stream()
                .filter(step -> step.from() <= at)
                .map(PriceBreak::unitCost)
                .reduce(standing.unitCost(), (lower, higher) -> higher);
    }

    /** Negative past the full stretch. */
    private static double soft(double used, Double stated, double uncertainty) {
        return stated == null || used <= stated + EPSILON ? 1 : 1 - (used - stated) / (stated * uncertainty);
    }
}
