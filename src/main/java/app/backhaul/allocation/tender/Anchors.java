package app.backhaul.allocation.tender;

import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.tender.engine.Effort;
import app.backhaul.model.method.GoalBoundRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The extreme splits from which the goal bounds come, each proven to a share of the span that they turn out to give. */
final class Anchors {
    private static final double OF_SPAN = 1e-3;
    private static final double OF_FLAT = 1e-4;

    /** The other goal's weight in a single search for both: too little to buy anything from the first. */
    private static final double TIE_WEIGHT = 1e-5;

    private static final double WANTED = 1e-7;
    private static final int MOST_ROUNDS = 4;

    /** One goal's least total at a level or, with a sign of -1, its greatest. */
    private static final class Anchor {
        final Goal goal;
        final double level;
        final int sign;

        /** On the total times the sign. */
        double bound = Double.NEGATIVE_INFINITY;

        Anchor(Goal goal, double level, int sign) {
            this.goal = goal;
            this.level = level;
            this.sign = sign;
        }
    }

    private final Searches searches;
    private final Tender tender;
    private final double tightest;
    private final Goal.Range scores;
    private final Goal.Range costs;
    private final List<Anchor> anchors = new ArrayList<>();

    /** A split at the tightest level is known. */
    Anchors(Searches searches, double tightest) {
        this.searches = searches;
        this.tender = searches.tender;
        this.tightest = tightest - Question.SAME_LEVEL;
        scores = Goal.SCORE.range(tender);
        costs = Goal.COST.range(tender);
        GoalBoundRule rule = tender.problem.goalBounds();
        boolean stretches = tender.hasSoftLimits() && this.tightest > 0;
        for (Goal goal : Goal.values()) {
            if (range(goal).usual() > 0) {
                if (stretches && rule != GoalBoundRule.MIN_MAX) {
                    anchors.add(new Anchor(goal, this.tightest, 1));
                }
                anchors.add(new Anchor(goal, 0, 1));
                if (rule == GoalBoundRule.MIN_MAX) {
                    anchors.add(new Anchor(goal, 0, -1));
                }
            }
        }
    }

    /** {@code guess} says how closely to look at first; without one, rounding is tried before anything dearer. */
    GoalBounds bounds(@Nullable GoalBounds guess) {
        for (int i = 0; i < anchors.size(); i++) {
            Anchor anchor = anchors.get(i);
            search(
                    anchor,
                    guess == null ? Double.POSITIVE_INFINITY : 0.8 * allowed(anchor.goal.of(guess)),
                    true,
                    1.0 / (anchors.size() - i + 2));
        }
        for (int round = 0; searches.proof() == Solution.Proof.PROVEN; round++) {
            GoalBounds bounds = soFar();
            List<Anchor> open =
                    anchors.stream().filter(anchor -> !isProven(anchor, bounds)).toList();
            if (open.isEmpty()) {
                break;
            }
            if (round == MOST_ROUNDS) {
                searches.doubt();
                break;
            }
            open.forEach(anchor -> search(anchor, 0.9 * allowed(anchor.goal.of(bounds)), false, 0.4));
        }
        return soFar();
    }

    /** By the splits that are known. */
    GoalBounds soFar() {
        return new GoalBounds(span(Goal.SCORE), span(Goal.COST));
    }

    private GoalBounds.Span span(Goal goal) {
        double tight = goal.of(optimum(goal, tightest, 1));
        double best = Math.min(tight, goal.of(optimum(goal, 0, 1)));
        double worst = switch (tender.problem.goalBounds()) {
            case PAYOFF ->
                Math.max(
                        tight,
                        Math.max(goal.of(optimum(goal.other(), 0, 1)), goal.of(optimum(goal.other(), tightest, 1))));
            case STATED_VS_STRETCHED -> tight;
            case MIN_MAX -> goal.of(optimum(goal, 0, -1));
        };
        return new GoalBounds.Span(best, Math.max(best, worst));
    }

    /** Among the splits that are known, with ties broken by the other goal. */
    private Split optimum(Goal goal, double level, int sign) {
        List<Split> there =
                searches.known().stream().filter(Question.at(level)::admits).toList();
        double least =
                there.stream().mapToDouble(split -> sign * goal.of(split)).min().orElseThrow();
        return there.stream()
                .filter(split -> sign * goal.of(split) <= least + 2e-12 * Math.abs(least))
                .min(Comparator.comparingDouble(goal.other()::of))
                .orElseThrow();
    }

    private void search(Anchor anchor, double allowed, boolean withTies, double share) {
        Goal other = anchor.goal.other();
        double usual = range(anchor.goal).usual();
        Aim own = anchor.goal.times(anchor.sign / usual);
        boolean tiesCount = tender.problem.goalBounds() == GoalBoundRule.PAYOFF
                && range(other).usual() > 0;
        double tieWeight = tiesCount && withTies && !tender.isSmall()
                ? TIE_WEIGHT / range(other).usual()
                : 0;
        Question question = Question.at(anchor.level).minimising(own.plus(other.times(tieWeight), 1));
        double hidden = tieWeight * (range(other).most() - range(other).least());
        Effort effort = searches.effort(WANTED, Math.max(allowed / usual - hidden, allowed / usual / 2));
        Found found = searches.best(question, effort, share);
        anchor.bound = Math.max(
                anchor.bound, usual * (found.bound() - tieWeight * range(other).most()));
        if (tiesCount && tieWeight == 0) {
            Question ties = Question.at(anchor.level)
                    .capped(own, own.ofTotals(optimum(anchor.goal, anchor.level, 1)))
                    .minimising(other.times(1 / range(other).usual()));
            searches.best(ties, searches.effort(OF_SPAN / 10, Double.POSITIVE_INFINITY), share);
        }
    }

    private boolean isProven(Anchor anchor, GoalBounds bounds) {
        double total = anchor.sign * anchor.goal.of(optimum(anchor.goal, anchor.level, anchor.sign));
        return total - anchor.bound
                <= allowed(anchor.goal.of(bounds))
                        + 2 * Searches.EXACT * range(anchor.goal).usual();
    }

    private Goal.Range range(Goal goal) {
        return goal == Goal.SCORE ? scores : costs;
    }

    /** How far from proven a goal's optimum may be. */
    static double allowed(GoalBounds.Span span) {
        return span.isFlat() ? OF_FLAT * Math.abs(span.best()) : OF_SPAN * span.width();
    }
}
