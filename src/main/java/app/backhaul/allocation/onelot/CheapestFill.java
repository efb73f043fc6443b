package app.backhaul.allocation.onelot;

import org.jspecify.annotations.Nullable;

/** Places a node's returns where they are cheapest at given prices, with no regard for caps or counts. Linear time. */
final class CheapestFill {
    // Each candidate offers a stretch up to its least quantity, and one from there to its most.
    private final double[] price;
    private final long[] length;
    private final int[] order;

    CheapestFill(int candidates) {
        price = new double[2 * candidates];
        length = new long[2 * candidates];
        order = new int[2 * candidates];
    }

    /** Null when the returns do not fit. */
    @Nullable
    Relaxed fill(Node node, Prices prices) {
        Rates rates = node.rates;
        long wanted = node.unplaced;
        long offered = 0;
        int stretches = 0;
        for (int k = 0; k < node.size; k++) {
            int i = node.candidate[k];
            double perUnit = prices.score() * rates.score[i] + prices.cost() * rates.cost[i];
            double perUse = prices.cost() * rates.fixed[i] + prices.count();
            int first = 2 * k;
            length[first] = 0;
            price[first + 1] = perUnit;
            length[first + 1] = node.most[k] - node.least[k];
            if (!node.open[k]) {
                wanted -= node.least[k];
            } else if (perUse >= 0) {
                price[first + 1] += perUse / node.most[k];
                length[first + 1] = node.most[k];
            } else {
                price[first] = perUnit + perUse / node.least[k];
                length[first] = node.least[k];
                order[stretches++] = first;
            }
            order[stretches++] = first + 1;
            offered += length[first] + length[first + 1];
        }
        if (wanted < 0 || wanted > offered) {
            return null;
        }
        return take(node, prices, wanted, stretches == 0 ? 0 : marginalPrice(stretches, wanted));
    }

    private Relaxed take(Node node, Prices prices, long wanted, double marginal) {
        long atMargin = wanted;
        for (int s = 0; s < 2 * node.size; s++) {
            atMargin -= price[s] < marginal ? length[s] : 0;
        }
        Relaxed point = new Relaxed(node.size, prices, marginal);
        double score = 0;
        double cost = 0;
        double count = 0;
        for (int k = 0; k < node.size; k++) {
            long quantity = node.open[k] ? 0 : node.least[k];
            for (int s = 2 * k; s <= 2 * k + 1; s++) {
                if (price[s] < marginal) {
                    quantity += length[s];
                } else if (price[s] == marginal) {
                    long taken = Math.min(atMargin, length[s]);
                    quantity += taken;
                    atMargin -= taken;
                }
            }
            if (quantity > 0) {
                int i = node.candidate[k];
                point.quantity[k] = (double) quantity;
                score += node.rates.score[i] * quantity;
                cost += node.rates.cost[i] * quantity;
                if (node.open[k]) {
                    point.use[k] = Math.min(1, (double) quantity / (length[2 * k] > 0 ? node.least[k] : node.most[k]));
                    cost += node.rates.fixed[i] * point.use[k];
                    count += point.use[k];
                }
            }
        }
        point.score = node.score + score;
        point.cost = node.cost + cost;
        point.count = node.used + count;
        point.bound = prices.of(point);
        return point;
    }

    /** A weighted quickselect for the price of the stretch in which the last unit falls. */
    private double marginalPrice(int stretches, long units) {
        int from = 0;
        int to = stretches;
        long wanted = units;
        while (true) {
            double a = price[order[from]];
            double b = price[order[(from + to) >>> 1]];
            double pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), price[order[to - 1]]));
            int below = from;
            int above = to;
            long cheaper = 0;
            long equal = 0;
            for (int at = from; at < above; ) {
                int stretch = order[at];
                if (price[stretch] < pivot) {
                    cheaper += length[stretch];
                    order[at++] = order[below];
                    order[below++] = stretch;
                } else if (price[stretch] > pivot) {
                    order[at] = order[--above];
                    order[above] = stretch;
                } else {
                    equal += length[stretch];
                    at++;
                }
            }
            if (wanted <= cheaper && below > from) {
                to = below;
            } else if (wanted <= cheaper + equal) {
                return pivot;
            } else {
                wanted -= cheaper + equal;
                from = above;
            }
        }
    }
}
