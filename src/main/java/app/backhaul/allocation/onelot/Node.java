package app.backhaul.allocation.onelot;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A part of the search space. It lists only the candidates whose quantity is still free, so it shrinks as the search
 * goes down; the rest are summed up in its totals.
 */
final class Node {
    private record Settled(
            int candidate, long quantity, @Nullable Settled next) {}

    final Rates rates;
    int size;
    final int[] candidate;
    final long[] least;
    final long[] most;
    /** Not yet known to be used. The others' fixed costs are already in {@link #cost}. */
    final boolean[] open;

    long unplaced;
    double score;
    double cost;
    int used;
    double bound = Double.NEGATIVE_INFINITY;
    boolean empty;
    private @Nullable Settled settled;

    Node(Rates rates, QuantityRanges ranges) {
        this.rates = rates;
        size = ranges.size();
        candidate = new int[size];
        least = ranges.least.clone();
        most = ranges.most.clone();
        open = ranges.optional.clone();
        unplaced = ranges.returns;
        empty = ranges.minUsed > ranges.maxUsed;
        for (int i = 0; i < size; i++) {
            candidate[i] = i;
            if (ranges.isForced(i)) {
                book(i);
            }
        }
        compact();
    }

    Node(Node parent) {
        rates = parent.rates;
        size = parent.size;
        candidate = Arrays.copyOf(parent.candidate, size);
        least = Arrays.copyOf(parent.least, size);
        most = Arrays.copyOf(parent.most, size);
        open = Arrays.copyOf(parent.open, size);
        unplaced = parent.unplaced;
        score = parent.score;
        cost = parent.cost;
        used = parent.used;
        bound = parent.bound;
        settled = parent.settled;
    }

    void use(int k) {
        open[k] = false;
        book(k);
    }

    void drop(int k) {
        open[k] = false;
        least[k] = 0;
        most[k] = 0;
    }

    boolean hasOpen() {
        for (int k = 0; k < size; k++) {
            if (open[k]) {
                return true;
            }
        }
        return false;
    }

    /** Rules out every quantity whose reduced cost alone would use up the slack between the bound and the ceiling. */
    void tighten(Relaxed point, double slack) {
        Prices prices = point.prices;
        for (int k = 0; k < size; k++) {
            int i = candidate[k];
            double perUnit = prices.score() * rates.score[i] + prices.cost() * rates.cost[i] - point.unitPrice;
            double room = slack;
            if (open[k]) {
                double ifUsed =
                        prices.cost() * rates.fixed[i] + prices.count() + perUnit * (perUnit > 0 ? least[k] : most[k]);
                if (ifUsed > slack) {
                    drop(k);
                    continue;
                }
                if (-ifUsed > slack) {
                    use(k);
                }
                room -= Math.max(0, ifUsed);
            }
            double reach = room / Math.abs(perUnit);
            if (reach < most[k] - least[k]) {
                if (perUnit > 0) {
                    most[k] = least[k] + (long) reach;
                } else {
                    least[k] = most[k] - (long) reach;
                }
            }
        }
    }

    /** Takes the candidates that have one quantity left off the list. */
    Node compact() {
        int kept = 0;
        for (int k = 0; k < size; k++) {
            if (least[k] > most[k]) {
                empty |= !open[k];
            } else if (open[k] || least[k] < most[k]) {
                candidate[kept] = candidate[k];
                least[kept] = least[k];
                most[kept] = most[k];
                open[kept++] = open[k];
            } else if (least[k] > 0) {
                settled = new Settled(candidate[k], least[k], settled);
                unplaced -= least[k];
                score += rates.score[candidate[k]] * least[k];
                cost += rates.cost[candidate[k]] * least[k];
            }
        }
        size = kept;
        return this;
    }

    /** The split that has these quantities for the free candidates, or null if it breaks a rule or misses the target. */
    @Nullable
    Split complete(long[] free, QuantityRanges ranges, Target target) {
        long placed = 0;
        int count = used;
        double totalScore = score;
        double totalCost = cost;
        for (int k = 0; k < size; k++) {
            if (open[k] && free[k] == 0) {
                continue;
            }
            if (free[k] < least[k] || free[k] > most[k]) {
                return null;
            }
            placed += free[k];
            count += open[k] ? 1 : 0;
            totalScore += rates.score[candidate[k]] * free[k];
            totalCost += rates.cost[candidate[k]] * free[k] + (open[k] ? rates.fixed[candidate[k]] : 0);
        }
        if (placed != unplaced
                || count < ranges.minUsed
                || count > ranges.maxUsed
                || !target.admits(totalScore, totalCost)) {
            return null;
        }
        long[] quantities = new long[ranges.size()];
        for (int k = 0; k < size; k++) {
            quantities[candidate[k]] = free[k];
        }
        for (Settled s = settled; s != null; s = s.next()) {
            quantities[s.candidate()] = s.quantity();
        }
        return rates.split(quantities);
    }

    private void book(int k) {
        cost += rates.fixed[candidate[k]];
        used++;
    }
}
