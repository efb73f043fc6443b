package app.backhaul.allocation.onelot;

import java.util.List;

/**
 * Cuts a node in two: first on who is used, then on quantities. Some best split never passes over a provider for one
 * that it outranks, so each choice also settles those above or below it; that is what tames identical providers.
 */
final class Branching {
    private Branching() {}

    /** The children, the more promising first; none when nothing is left to choose. */
    static List<Node> split(Node node, Relaxed point, QuantityRanges ranges) {
        int choice = mostDoubtfulUse(node, point);
        if (choice >= 0) {
            Node used = used(node, choice, ranges);
            Node unused = unused(node, choice, ranges);
            return point.use[choice] >= 0.5 ? List.of(used, unused) : List.of(unused, used);
        }
        int k = narrowest(node);
        if (k < 0) {
            return List.of();
        }
        double quantity = point.quantity[k];
        boolean fractional =
                Math.abs(quantity - Math.rint(quantity)) > 1e-3 && quantity > node.least[k] && quantity < node.most[k];
        long cut = fractional ? (long) quantity : node.least[k] + (node.most[k] - node.least[k]) / 2;
        Node low = atMost(node, k, cut, ranges);
        Node high = atLeast(node, k, cut + 1, ranges);
        return quantity <= cut + 0.5 ? List.of(low, high) : List.of(high, low);
    }

    private static int mostDoubtfulUse(Node node, Relaxed point) {
        int choice = -1;
        double most = -1;
        for (int k = 0; k < node.size; k++) {
            double doubt = Math.max(0, Math.min(point.use[k], 1 - point.use[k])) * node.most[k];
            if (node.open[k] && doubt > most) {
                choice = k;
                most = doubt;
            }
        }
        return choice;
    }

    private static int narrowest(Node node) {
        int choice = -1;
        long narrowest = Long.MAX_VALUE;
        for (int k = 0; k < node.size; k++) {
            long width = node.most[k] - node.least[k];
            if (width > 0 && width < narrowest) {
                choice = k;
                narrowest = width;
            }
        }
        return choice;
    }

    private static Node used(Node parent, int choice, QuantityRanges ranges) {
        Node node = new Node(parent);
        node.use(choice);
        for (int k = 0; k < choice; k++) {
            if (node.open[k] && canReplace(node.rates, ranges, node.candidate[k], node.candidate[choice])) {
                node.use(k);
            }
        }
        return node.compact();
    }

    private static Node unused(Node parent, int choice, QuantityRanges ranges) {
        Node node = new Node(parent);
        node.drop(choice);
        for (int k = choice + 1; k < node.size; k++) {
            if (node.open[k] && canReplace(node.rates, ranges, node.candidate[choice], node.candidate[k])) {
                node.drop(k);
            }
        }
        return node.compact();
    }

    private static boolean canReplace(Rates rates, QuantityRanges ranges, int a, int b) {
        return rates.outranks(a, b)
                && rates.fixed[a] <= rates.fixed[b]
                && ranges.least[a] <= ranges.least[b]
                && ranges.most[a] >= ranges.most[b];
    }

    private static Node atMost(Node parent, int choice, long quantity, QuantityRanges ranges) {
        Node node = new Node(parent);
        node.most[choice] = quantity;
        for (int k = choice + 1; k < node.size; k++) {
            if (node.least[k] < node.most[k] && node.rates.outranks(node.candidate[choice], node.candidate[k])) {
                node.most[k] = ranges.least[node.candidate[k]];
            }
        }
        return node.compact();
    }

    private static Node atLeast(Node parent, int choice, long quantity, QuantityRanges ranges) {
        Node node = new Node(parent);
        node.least[choice] = quantity;
        for (int k = 0; k < choice; k++) {
            if (node.least[k] < node.most[k] && node.rates.outranks(node.candidate[k], node.candidate[choice])) {
                node.least[k] = ranges.most[node.candidate[k]];
            }
        }
        return node.compact();
    }
}
