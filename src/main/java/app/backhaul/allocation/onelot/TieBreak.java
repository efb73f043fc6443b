package app.backhaul.allocation.onelot;

import app.backhaul.allocation.Deadline;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Chooses among the splits that reach a level: the greatest sum of the goals' memberships, then by name. */
final class TieBreak {
    /** Lets in the splits whose satisfaction differs only by rounding. */
    static final double SAME_LEVEL = 1e-10;

    private TieBreak() {}

    /** {@code known} reaches the satisfaction. */
    static Found choose(OneLotProblem problem, Goals goals, double satisfaction, Split known, Deadline deadline) {
        double level = Math.max(0, satisfaction - SAME_LEVEL);
        return choose(problem, problem.ranges(level), goals.at(level), known, deadline);
    }

    /** Among the splits of these ranges that the target admits, as it does {@code known}. */
    static Found choose(OneLotProblem problem, QuantityRanges ranges, Target admitted, Split known, Deadline deadline) {
        boolean exact = problem.size() <= LevelSearch.EXACT_UP_TO;
        Target target = admitted.within(exact ? 0 : LevelSearch.GAP);
        // A fresh fill has no part in the way the level was found, and so gives away nothing that a sort would keep.
        Split fresh = BranchAndBound.run(problem.rates, ranges, target.noWorseThan(known), null, Deadline.passed())
                .split();
        Found found =
                BranchAndBound.run(problem.rates, ranges, target, Objects.requireNonNullElse(fresh, known), deadline);
        Split best = favourEarlierTwins(problem.rates, ranges, Objects.requireNonNull(found.split()));
        return exact && found.proven()
                ? byName(problem, ranges, target.noWorseThan(best).anySplit(), best, deadline)
                : new Found(best, found.proven());
    }

    /** Gives each provider in turn, by name, the most that an equally good split allows. */
    private static Found byName(
            OneLotProblem problem, QuantityRanges start, Target equallyGood, Split known, Deadline deadline) {
        QuantityRanges ranges = start;
        Split best = known;
        List<Integer> order = IntStream.range(0, problem.size())
                .boxed()
                .sorted(Comparator.comparing(i -> problem.candidates.get(i).name()))
                .toList();
        for (int i : order) {
            long atMost = ranges.most[i];
            long wanted = Math.max(best.quantities[i] + 1, ranges.least[i]);
            while (wanted <= atMost && best.quantities[i] < atMost) {
                Found found = BranchAndBound.run(
                        problem.rates, ranges.holding(i, wanted, atMost), equallyGood, null, deadline);
                if (!found.proven()) {
                    return new Found(best, false);
                }
                if (found.split() == null) {
                    atMost = wanted - 1;
                } else {
                    best = found.split();
                }
                wanted = Math.max(ranges.least[i], (best.quantities[i] + atMost) / 2 + 1);
            }
            ranges = ranges.holding(i, best.quantities[i], best.quantities[i]);
        }
        return new Found(best, true);
    }

    /** Candidates with the same score and cost are neighbours, in order of name. */
    private static Split favourEarlierTwins(Rates rates, QuantityRanges ranges, Split split) {
        long[] quantities = split.quantities.clone();
        int end;
        for (int start = 0; start < quantities.length; start = end) {
            long spare = 0;
            for (end = start;
                    end < quantities.length
                            && rates.score[end] == rates.score[start]
                            && rates.cost[end] == rates.cost[start];
                    end++) {
                spare += Math.max(0, quantities[end] - ranges.least[end]);
            }
            for (int i = start; i < end; i++) {
                if (quantities[i] >= ranges.least[i]) {
                    quantities[i] = Math.min(ranges.most[i], ranges.least[i] + spare);
                    spare -= quantities[i] - ranges.least[i];
                }
            }
        }
        return rates.split(quantities);
    }
}
