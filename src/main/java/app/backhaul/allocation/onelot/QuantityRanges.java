package app.backhaul.allocation.onelot;

import java.util.Arrays;

/**
 * The quantities open to each candidate at one level: from {@code least} to {@code most}, or, where it is optional,
 * none. A candidate whose least is 0 has no rule that depends on its being used, and is not counted as used.
 */
final class QuantityRanges {
    final long returns;
    final long[] least;
    final long[] most;
    final boolean[] optional;
    final int minUsed;
    final int maxUsed;

    QuantityRanges(long returns, long[] least, long[] most, boolean[] optional, int minUsed, int maxUsed) {
        this.returns = returns;
        this.least = least;
        this.most = most;
        this.optional = optional;
        this.minUsed = minUsed;
        this.maxUsed = maxUsed;
    }

    int size() {
        return least.length;
    }

    boolean isUsable(int candidate) {
        return most[candidate] >= Math.max(1, least[candidate]);
    }

    boolean isForced(int candidate) {
        return !optional[candidate] && least[candidate] > 0;
    }

    boolean hasChoices() {
        for (boolean choice : optional) {
            if (choice) {
                return true;
            }
        }
        return false;
    }

    QuantityRanges copy() {
        return new QuantityRanges(returns, least.clone(), most.clone(), optional.clone(), minUsed, maxUsed);
    }

    /** The same, with one candidate held between two quantities that are open to it. */
    QuantityRanges holding(int candidate, long from, long to) {
        QuantityRanges held = copy();
        held.least[candidate] = from;
        held.most[candidate] = to;
        held.optional[candidate] = false;
        return held;
    }

    /** The same, with the counts that follow from the sizes alone. They close gaps that branching would take ages over. */
    QuantityRanges withImpliedCounts() {
        if (!hasChoices()) {
            return this;
        }
        long uncovered = returns;
        long unclaimed = returns;
        int forced = 0;
        for (int i = 0; i < size(); i++) {
            if (!optional[i]) {
                uncovered -= most[i];
                unclaimed -= least[i];
                forced += isForced(i) ? 1 : 0;
            }
        }
        long[] largest = ofUsableOptional(most);
        long[] smallest = ofUsableOptional(least);
        int needed = 0;
        while (needed < largest.length && uncovered > 0) {
            uncovered -= largest[largest.length - 1 - needed];
            needed++;
        }
        int fitting = 0;
        while (fitting < smallest.length && smallest[fitting] <= unclaimed) {
            unclaimed -= smallest[fitting];
            fitting++;
        }
        return new QuantityRanges(
                returns,
                least,
                most,
                optional,
                Math.max(minUsed, forced + needed),
                Math.min(maxUsed, forced + fitting));
    }

    /** These values of the candidates that may or may not be used, ascending. */
    private long[] ofUsableOptional(long[] values) {
        long[] chosen = new long[size()];
        int count = 0;
        for (int i = 0; i < size(); i++) {
            if (optional[i] && isUsable(i)) {
                chosen[count++] = values[i];
            }
        }
        Arrays.sort(chosen, 0, count);
        return Arrays.copyOf(chosen, count);
    }
}
