package app.backhaul.allocation.tender;

import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.tender.model.Aim;
import app.backhaul.allocation.tender.model.Point;
import app.backhaul.allocation.tender.model.Question;
import app.backhaul.allocation.tender.model.Split;
import app.backhaul.model.method.GoalBoundRule;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The extreme splits from which the goal bounds come, each proven to a share of the span that they turn out to give. */
final class Anchors {
    private static final double OF_SPAN = 1e-3;
    private static final double OF_FLAT = 1e-4;

    /** The other goal's weight in a single search for both: too little to buy anything from the first. */
    private static final double TIE_WEIGHT = 1e-5;

    /** A goal's worst is its value at the other's optimum, which a gap of any size can move a long way. */
    private static final double WANTED = 1e-8;

    private static final int MOST_ROUNDS = 4;

    /** One goal's least total at a level or, with a sign of -1, its greatest. */
    private record Anchor(Goal goal, double level, int sign) {}

    private record Totals(double score, double cost) {
        double of(Goal goal) {
            return goal == Goal.SCORE ? score : cost;
        }
    }

    private final Searches searches;
    private final GoalBoundRule rule;
    private final double tightest;

    /** For each that needs a search, what is proven of its total times its sign. */
    private final Map<Anchor, Double> bounds = new LinkedHashMap<>();

    Anchors(Searches searches, double tightestLevel) {
        this.searches = searches;
        rule = searches.tender.problem.goalBounds();
        tightest = searches.tender.hasSoftLimits() ? Math.max(0, tightestLevel - Question.SAME_LEVEL) : 0;
        for (Goal goal : Goal.values()) {
            if (searches.range(goal).usual() > 0) {
                bounds.put(
                        rule == GoalBoundRule.MIN_MAX ? new Anchor(goal, 0, -1) : new Anchor(goal, tightest, 1),
                        Double.NEGATIVE_INFINITY);
                bounds.put(new Anchor(goal, 0, 1), Double.NEGATIVE_INFINITY);
            }
        }
    }

    /** From linear programs alone; it needs no known split. */
    GoalBounds guess() {
        return boundsBy(this::relaxed);
    }

    /** By the splits that are known, of which one is at the tightest level. */
    GoalBounds soFar() {
        return boundsBy(
                anchor -> new Totals(optimum(anchor).score(), optimum(anchor).cost()));
    }

    /** Gives each a brief search, which for most tenders is all that it takes. */
    void search() {
        GoalBounds guess = searches.tender.isSmall() ? null : guess();
        int left = bounds.size();
        for (Anchor anchor : List.copyOf(bounds.keySet())) {
            search(
                    anchor,
                    guess == null ? Double.POSITIVE_INFINITY : allowed(anchor.goal.of(guess)),
                    Effort::brief,
                    1.0 / (left-- + 1));
        }
    }

    boolean areProven() {
        return open().isEmpty();
    }

    /** A better anchor can narrow a span, and with it the gap that the others are allowed. */
    void prove() {
        for (int round = 0; round < MOST_ROUNDS && searches.proof() == Solution.Proof.PROVEN; round++) {
            List<Anchor> open = open();
            int left = open.size();
            for (Anchor anchor : open) {
                search(anchor, 0.97 * allowed(anchor.goal.of(soFar())), Effort::onlyNeeded, 1 / (left-- + 0.8));
            }
        }
        if (!areProven()) {
            searches.doubt();
        }
    }

    private Totals relaxed(Anchor anchor) {
        Point point = searches.relaxedPoint(question(anchor, TIE_WEIGHT));
        if (point != null) {
            return new Totals(point.score(), point.cost());
        }
        if (anchor.level > 0) {
            return relaxed(new Anchor(anchor.goal, 0, 1));
        }
        Goal.Range scores = searches.range(Goal.SCORE);
        Goal.Range costs = searches.range(Goal.COST);
        return new Totals(
                anchor.sign > 0 && anchor.goal == Goal.SCORE ? scores.least() : scores.most(),
                anchor.sign > 0 && anchor.goal == Goal.COST ? costs.least() : costs.most());
    }

    private GoalBounds boundsBy(Function<Anchor, Totals> totals) {
        return new GoalBounds(span(Goal.SCORE, totals), span(Goal.COST, totals));
    }

    private GoalBounds.Span span(Goal goal, Function<Anchor, Totals> totals) {
        if (searches.range(goal).usual() == 0) {
            return new GoalBounds.Span(
                    searches.range(goal).least(), searches.range(goal).most());
        }
        double best = totals.apply(new Anchor(goal, 0, 1)).of(goal);
        Stream<Anchor> worst = switch (rule) {
            case PAYOFF -> bounds.keySet().stream();
            case STATED_VS_STRETCHED -> Stream.of(new Anchor(goal, tightest, 1));
            case MIN_MAX -> Stream.of(new Anchor(goal, 0, -1));
        };
        return new GoalBounds.Span(
                best, worst.mapToDouble(anchor -> totals.apply(anchor).of(goal)).reduce(best, Math::max));
    }

    /** Among the splits that are known, with ties broken by the other goal. */
    private Split optimum(Anchor anchor) {
        List<Split> there = searches.known().stream()
                .filter(Question.at(anchor.level)::admits)
                .toList();
        double least = there.stream()
                .mapToDouble(split -> anchor.sign * anchor.goal.of(split))
                .min()
                .orElseThrow();
        return there.stream()
                .filter(split -> anchor.sign * anchor.goal.of(split) <= least + 2e-12 * Math.abs(least))
                .min(Comparator.comparingDouble(anchor.goal.other()::of))
                .orElseThrow();
    }

    private Question question(Anchor anchor, double tieWeight) {
        return Question.at(anchor.level)
                .minimising(Aim.NONE
                        .plus(searches.lowering(anchor.goal), anchor.sign)
                        .plus(ties(anchor), tieWeight));
    }

    /** Only the payoff rule looks at the other goal. */
    private Aim ties(Anchor anchor) {
        return rule == GoalBoundRule.PAYOFF ? searches.lowering(anchor.goal.other()) : Aim.NONE;
    }

    private void search(Anchor anchor, double allowed, UnaryOperator<Effort> how, double share) {
        double usual = searches.range(anchor.goal).usual();
        Goal.Range other = searches.range(anchor.goal.other());
        Aim ties = ties(anchor);
        double tiesAtMost = ties.ofTotals(other.most(), other.most());
        double hidden = TIE_WEIGHT * (tiesAtMost - ties.ofTotals(other.least(), other.least()));
        boolean inOne = !searches.tender.isSmall() && hidden < allowed / usual / 4;
        Effort effort = how.apply(searches.effort(WANTED, allowed / usual - (inOne ? hidden : 0)));
        Found found = searches.best(question(anchor, inOne ? TIE_WEIGHT : 0), effort, share);
        bounds.merge(anchor, usual * (found.bound() - (inOne ? TIE_WEIGHT * tiesAtMost : 0)), Math::max);
        if (!inOne && !ties.equals(Aim.NONE)) {
            Aim own = searches.lowering(anchor.goal);
            Question tied = Question.at(anchor.level)
                    .capped(own, own.ofTotals(optimum(anchor)))
                    .minimising(ties);
            searches.best(tied, searches.effort(OF_SPAN / 10, OF_SPAN).brief(), share);
        }
    }

    private List<Anchor> open() {
        GoalBounds goals = soFar();
        return bounds.entrySet().stream()
                .filter(entry -> {
                    Anchor anchor = entry.getKey();
                    double gap = anchor.sign * anchor.goal.of(optimum(anchor)) - entry.getValue();
                    return gap
                            > allowed(anchor.goal.of(goals))
                                    + 2
                                            * Searches.EXACT
                                            * searches.range(anchor.goal).usual();
                })
                .map(Map.Entry::getKey)
                .toList();
    }

    /** How far from proven a goal's optimum may be. */
    private static double allowed(GoalBounds.Span span) {
        return span.isFlat() ? OF_FLAT * Math.abs(span.best()) : OF_SPAN * span.width();
    }
}
