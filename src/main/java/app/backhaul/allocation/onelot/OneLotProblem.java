package app.backhaul.allocation.onelot;

import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.Bidder;
import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.Quantities;
import app.backhaul.allocation.Reach;
import app.backhaul.model.Lot;
import app.backhaul.model.QuoteId;
import app.backhaul.model.Rules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** An allocation problem of one lot at flat prices, laid out for the search. */
final class OneLotProblem {
    private static final double SAME_COST = 1e-14;
    private static final double LEVEL_PRECISION = 1e-11;

    final List<Candidate> candidates;
    final Rates rates;
    final long returns;
    private final List<Reach> byTerms;
    private final int minUsed;
    private final int maxUsed;

    /** Of one lot at flat prices. */
    OneLotProblem(AllocationProblem problem) {
        Lot lot = problem.lots().get(0);
        Rules ofLot = lot.rules();
        Rules rules = problem.rules();
        returns = problem.returns();
        candidates = ordered(problem.bidders());
        rates = new Rates(column(Candidate::score), column(Candidate::unitCost), column(Candidate::fixedCost));
        minUsed = Math.max(
                Objects.requireNonNullElse(rules.minProviders(), 0),
                Objects.requireNonNullElse(ofLot.minProviders(), 0));
        maxUsed = Math.min(
                Objects.requireNonNullElse(rules.maxProviders(), Integer.MAX_VALUE),
                Objects.requireNonNullElse(ofLot.maxProviders(), Integer.MAX_VALUE));
        byTerms = candidates.stream()
                .map(c -> Reach.of(problem, lot, c.bidder(), c.offer()))
                .toList();
    }

    int size() {
        return candidates.size();
    }

    QuantityRanges ranges(double level) {
        boolean counted = minUsed > 1 || maxUsed < size();
        long[] from = new long[size()];
        long[] to = new long[size()];
        boolean[] optional = new boolean[size()];
        for (int i = 0; i < size(); i++) {
            Candidate candidate = candidates.get(i);
            Reach reach = byTerms.get(i).within(candidate.bidder(), candidate.offer(), level);
            optional[i] = !reach.forced() && (counted || reach.least() > 1 || rates.fixed[i] != 0);
            from[i] = reach.forced() || optional[i] ? reach.least() : 0;
            to[i] = reach.most();
        }
        return new QuantityRanges(
                returns, from, to, optional, counted ? minUsed : 0, counted ? maxUsed : Integer.MAX_VALUE);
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

    /** Any split at this level that costs no more than the budget. */
    Found find(double level, double budget, Deadline deadline) {
        Target target = Double.isInfinite(budget)
                ? Target.minimise(Prices.SCORE)
                : Target.minimise(Prices.COST).capped(Double.POSITIVE_INFINITY, budget);
        return BranchAndBound.run(rates, ranges(level), target.anySplit(), null, deadline);
    }

    /** A split within the budget at the highest level, up to a ceiling, that has one. {@code any} is one at level 0. */
    Found highest(double ceiling, double budget, Split any, Deadline deadline) {
        Split highest = any;
        boolean proven = true;
        double possible = level(any);
        double impossible = ceiling;
        double level = ceiling;
        for (int step = 0; impossible - possible > LEVEL_PRECISION; step++) {
            Found found = find(level, budget, deadline);
            if (found.split() == null) {
                proven &= found.proven();
                impossible = level;
            } else {
                highest = found.split();
                possible = Math.max(level, level(highest));
            }
            // Levels come in steps, so a look just above the split in hand often ends the search.
            level = step % 4 == 3 ? possible + LEVEL_PRECISION / 2 : (possible + impossible) / 2;
        }
        return new Found(highest, proven);
    }

    /** By quote. */
    Quantities quantities(Split split) {
        Map<QuoteId, Long> quantities = new HashMap<>();
        for (int i = 0; i < size(); i++) {
            if (split.quantities[i] > 0) {
                quantities.put(candidates.get(i).offer().id(), split.quantities[i]);
            }
        }
        return new Quantities(quantities);
    }

    private double[] column(ToDoubleFunction<Candidate> value) {
        return candidates.stream().mapToDouble(value).toArray();
    }

    /** Costs that differ only by rounding (0.1 + 0.2 and 0.3) are made equal first, so that they tie. */
    private static List<Candidate> ordered(List<Bidder> bidders) {
        List<Candidate> sorted = new ArrayList<>();
        bidders.forEach(bidder -> bidder.openOffers()
                .forEach(offer -> sorted.add(new Candidate(
                        bidder, offer, offer.score(), offer.prices().unitCost()))));
        sorted.sort(Comparator.comparingDouble(Candidate::unitCost));
        for (int i = 1; i < sorted.size(); i++) {
            Candidate c = sorted.get(i);
            double previous = sorted.get(i - 1).unitCost();
            if (c.unitCost() - previous <= SAME_COST * Math.abs(previous)) {
                sorted.set(i, new Candidate(c.bidder(), c.offer(), c.score(), previous));
            }
        }
        sorted.sort(Comparator.comparingDouble(Candidate::score)
                .thenComparingDouble(Candidate::unitCost)
                .thenComparing(Candidate::name));
        return sorted;
    }
}
