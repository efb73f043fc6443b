package app.backhaul.allocation;

import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.ranking.Ranking;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The allocation problem of one project, laid out for the search. */
final class Market {
    private static final double SAME_COST = 1e-14;

    final List<Candidate> candidates;
    final Rates rates;
    final long returns;
    private final long[] least;
    private final long[] most;
    private final boolean[] forced;
    private final int minUsed;
    private final int maxUsed;

    Market(Project project, Ranking ranking) {
        this(Candidate.of(project, ranking), project.returns(), project.rules(), Candidate::provider);
    }

    /** {@code rulesOf} gives the provider whose award rules hold for a candidate. */
    Market(List<Candidate> unordered, long returns, Rules rules, Function<Candidate, Provider> rulesOf) {
        this.returns = returns;
        candidates = ordered(unordered);
        rates = new Rates(column(Candidate::score), column(Candidate::unitCost), column(Candidate::fixedCost));
        minUsed = Objects.requireNonNullElse(rules.minProviders(), 0);
        maxUsed = Objects.requireNonNullElse(rules.maxProviders(), Integer.MAX_VALUE);
        least = new long[size()];
        most = new long[size()];
        forced = new boolean[size()];
        long shareCap = rules.shareCap(returns);
        for (int i = 0; i < size(); i++) {
            Provider provider = rulesOf.apply(candidates.get(i));
            long promised = (long) Math.max(provider.termOr(Term.COMMITTED, 0), provider.termOr(Term.LOCKED, 0));
            forced[i] = promised > 0;
            least[i] = Math.max(Math.max(1, promised), (long) provider.termOr(Term.MIN_ORDER, 0));
            most[i] = Math.min(shareCap, (long) provider.termOr(Term.LOCKED, (double) returns));
        }
    }

    int size() {
        return candidates.size();
    }

    Box box(double level) {
        boolean counted = minUsed > 1 || maxUsed < size();
        long[] from = least.clone();
        long[] to = new long[size()];
        boolean[] optional = new boolean[size()];
        for (int i = 0; i < size(); i++) {
            Candidate candidate = candidates.get(i);
            double cap = Math.min((double) most[i], candidate.capacity().at(level));
            double spendable = candidate.budget().at(level) - candidate.fixedCost();
            if (candidate.unitCost() > 0) {
                cap = Math.min(cap, spendable / candidate.unitCost());
            } else if (spendable < 0 && candidate.unitCost() == 0) {
                cap = 0;
            } else if (spendable < 0) {
                // A provider that pays for returns needs enough of them to earn back its fixed cost.
                from[i] =
                        Math.max(from[i], (long) Math.min(returns + 1.0, Math.ceil(spendable / candidate.unitCost())));
            }
            to[i] = (long) Math.max(0, cap);
            optional[i] = !forced[i] && (counted || from[i] > 1 || candidate.fixedCost() != 0);
            if (!forced[i] && !optional[i]) {
                from[i] = 0;
            }
        }
        return new Box(returns, from, to, optional, counted ? minUsed : 0, counted ? maxUsed : Integer.MAX_VALUE);
    }

    /** The highest level whose limits the split keeps. */
    double level(Split split) {
        double level = 1;
        for (int i = 0; i < size(); i++) {
            if (split.quantities[i] > 0) {
                level = Math.min(level, candidates.get(i).membership(split.quantities[i]));
            }
        }
        return level;
    }

    /** Any split at this level. */
    Found find(double level, Deadline deadline) {
        return BranchAndBound.run(
                rates, box(level), Target.minimise(Prices.SCORE).anySplit(), null, deadline);
    }

    /** A split's quantities in the order of a project with this many providers. */
    List<Long> inProjectOrder(Split split, int providers) {
        List<Long> quantities = new ArrayList<>(Collections.nCopies(providers, 0L));
        for (int i = 0; i < size(); i++) {
            quantities.set(candidates.get(i).standing().index(), split.quantities[i]);
        }
        return quantities;
    }

    private double[] column(ToDoubleFunction<Candidate> value) {
        return candidates.stream().mapToDouble(value).toArray();
    }

    /** Costs that differ only by rounding (0.1 + 0.2 and 0.3) are made equal first, so that they tie. */
    private static List<Candidate> ordered(List<Candidate> unordered) {
        List<Candidate> sorted = new ArrayList<>(unordered);
        sorted.sort(Comparator.comparingDouble(Candidate::unitCost));
        for (int i = 1; i < sorted.size(); i++) {
            Candidate c = sorted.get(i);
            double previous = sorted.get(i - 1).unitCost();
            if (c.unitCost() - previous <= SAME_COST * Math.abs(previous)) {
                sorted.set(
                        i, new Candidate(c.standing(), c.score(), previous, c.fixedCost(), c.capacity(), c.budget()));
            }
        }
        sorted.sort(Comparator.comparingDouble(Candidate::score)
                .thenComparingDouble(Candidate::unitCost)
                .thenComparing(Candidate::name));
        return sorted;
    }
}
