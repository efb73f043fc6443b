package app.backhaul.allocation.onelot;

import app.backhaul.allocation.Deadline;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Finds the best whole split of the ranges for a target: relax, round, rule out by reduced cost, and branch on the rest. */
final class BranchAndBound {

    /** Past this many waiting candidates the search goes depth first, which needs next to no memory. */
    private static final long MOST_WAITING = 2_000_000;

    private static final int NODE_OVERHEAD = 10;
    private static final double SLACK_MARGIN = 1e-13;

    private final Rates rates;
    private final QuantityRanges ranges;
    private final Relaxation relaxation;
    private final PriorityQueue<Node> byBound = new PriorityQueue<>(Comparator.comparingDouble(node -> node.bound));
    private final Deque<Node> overflow = new ArrayDeque<>();
    private long waiting;
    private Target target;
    private @Nullable Split best;

    private BranchAndBound(Rates rates, QuantityRanges ranges, Target target) {
        this.rates = rates;
        this.ranges = ranges.withImpliedCounts();
        this.relaxation = new Relaxation(this.ranges);
        this.target = target;
    }

    /** {@code known} is a split of the ranges that the target admits. The root is looked at even when time is up. */
    static Found run(Rates rates, QuantityRanges ranges, Target target, @Nullable Split known, Deadline deadline) {
        BranchAndBound search = new BranchAndBound(rates, ranges, target);
        search.offer(known);
        return search.run(deadline);
    }

    private Found run(Deadline deadline) {
        Node node = new Node(rates, ranges);
        while (node != null) {
            Node child = expand(node);
            node = child != null ? child : next();
            if (node != null && deadline.isUp()) {
                return new Found(best, false);
            }
        }
        return new Found(best, true);
    }

    private void offer(@Nullable Split split) {
        if (split != null) {
            best = split;
            target = target.betterThan(split);
        }
    }

    private @Nullable Node expand(Node node) {
        Relaxed point = narrow(node);
        if (point == null) {
            return null;
        }
        List<Node> children = Branching.split(node, point, ranges);
        if (children.isEmpty()) {
            offer(node.compact().complete(new long[0], ranges, target));
            return null;
        }
        postpone(children.get(1));
        return children.get(0);
    }

    /** Null when the node is done with. */
    private @Nullable Relaxed narrow(Node node) {
        if (isHopeless(node)) {
            return null;
        }
        Target reachable = Lattice.tighten(target, node);
        Relaxed point = relaxation.solve(node, reachable);
        if (point == null) {
            return null;
        }
        offer(node.complete(point.rounded(true), ranges, target));
        offer(node.complete(point.rounded(false), ranges, target));
        node.bound = Math.max(node.bound, point.bound);
        double slack = Math.min(reachable.ceiling(), target.cutoff()) - point.bound;
        if (slack < 0) {
            return null;
        }
        node.tighten(
                point,
                slack
                        + SLACK_MARGIN
                                * (point.prices.magnitude(point.score, point.cost)
                                        + Math.abs(point.unitPrice) * ranges.returns));
        return point;
    }

    private boolean isHopeless(Node node) {
        return node.empty || node.bound > target.cutoff() || target.cutoff() == Double.NEGATIVE_INFINITY;
    }

    private void postpone(Node node) {
        if (isHopeless(node)) {
            return;
        }
        if (waiting < MOST_WAITING && overflow.isEmpty()) {
            waiting += node.candidate.length + NODE_OVERHEAD;
            byBound.add(node);
        } else {
            overflow.push(node);
        }
    }

    private @Nullable Node next() {
        while (!overflow.isEmpty()) {
            Node node = overflow.pop();
            if (!isHopeless(node)) {
                return node;
            }
        }
        Node node = byBound.poll();
        if (node == null || isHopeless(node)) {
            return null;
        }
        waiting -= node.candidate.length + NODE_OVERHEAD;
        return node;
    }
}
