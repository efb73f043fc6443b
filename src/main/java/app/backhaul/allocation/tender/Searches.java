package app.backhaul.allocation.tender;

import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.tender.engine.Engine;
import app.backhaul.allocation.tender.model.Aim;
import app.backhaul.allocation.tender.model.Formulation;
import app.backhaul.allocation.tender.model.Grain;
import app.backhaul.allocation.tender.model.Menu;
import app.backhaul.allocation.tender.model.Point;
import app.backhaul.allocation.tender.model.Question;
import app.backhaul.allocation.tender.model.Split;
import app.backhaul.allocation.tender.model.Tender;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The searches of one call to the solver: the splits that they have come upon, and whether all of them were proven. */
final class Searches {
    /** What "exact" allows for, in an aim that runs from 0 to 1. */
    static final double EXACT = 1e-9;

    /** What "solved" promises of satisfaction, less a little for rounding error. */
    static final double LEVEL_GAP = 0.00199;

    private static final double CHEAPEST_WITHIN = 1e-4;
    private static final long SMALL_NODES = 2_000;
    private static final long LARGE_NODES = 100;

    final Tender tender;
    final Engine engine;
    final Deadline deadline;
    private final Map<Goal, Goal.Range> ranges = new EnumMap<>(Goal.class);
    private final Map<Question, Relaxation> relaxations = new HashMap<>();
    private final List<Split> known = new ArrayList<>();
    private final boolean hasChoices;
    private Solution.Proof proof = Solution.Proof.PROVEN;

    Searches(Tender tender, Engine engine, Deadline deadline) {
        this.tender = tender;
        this.engine = engine;
        this.deadline = deadline;
        hasChoices = Menu.of(tender, Question.at(0)).hasChoices();
    }

    /** Whether there is anything on or off in the tender. */
    boolean hasChoices() {
        return hasChoices;
    }

    Goal.Range range(Goal goal) {
        return ranges.computeIfAbsent(goal, g -> g.range(tender));
    }

    /** The aim of lowering a goal, on the scale of its usual differences. */
    Aim lowering(Goal goal) {
        return range(goal).usual() == 0 ? Aim.NONE : goal.times(1 / range(goal).usual());
    }

    /** Solvers come upon any split sooner with something to aim for, and this makes it a fair first plan. */
    Aim loweringBoth() {
        return lowering(Goal.SCORE).plus(lowering(Goal.COST), 1);
    }

    /** A small tender is solved exactly wherever that is quick. */
    Effort effort(double wanted, double needed) {
        return tender.isSmall()
                ? new Effort(Math.min(EXACT, needed), SMALL_NODES, needed, true)
                : new Effort(Math.min(wanted, needed), LARGE_NODES, needed, true);
    }

    /** For an aim that counts returns, at this weight each: to the last one. */
    Effort whole(double each) {
        return new Effort(0.9 * each, tender.isSmall() ? SMALL_NODES : LARGE_NODES, 0.9 * each, true);
    }

    Formulation formulate(Menu menu, Question question, Grain grain) {
        return new Formulation(tender, menu, question, grain, deadline);
    }

    Relaxation relaxed(Question question) {
        return relaxations.computeIfAbsent(question, q -> Relaxation.of(this, Menu.of(tender, q), q, Grain.RELAXED));
    }

    /** Null where it has none, or time ran out before it was asked for. */
    @Nullable
    Point relaxedPoint(Question question) {
        return deadline.isUp() && !relaxations.containsKey(question)
                ? null
                : relaxed(question).point();
    }

    Found any(Question question, double share) {
        return best(question.minimising(loweringBoth()), Effort.ANY, share);
    }

    /** The cheapest split at full stretch, whatever the total budget. */
    Found cheapest() {
        Found any = any(Question.at(0), 1);
        Goal.Range range = range(Goal.COST);
        return any.split() == null || range.usual() == 0
                ? any
                : best(
                        Question.at(0).minimising(lowering(Goal.COST)),
                        effort(EXACT, CHEAPEST_WITHIN * Math.max(1, range.least() / range.usual())),
                        1);
    }

    /** Any split at full stretch within the total budget. */
    Found affordable(double share) {
        Question question = Question.at(0).costingAtMost(tender.problem.totalBudget());
        if (!question.caps().isEmpty()) {
            Found found = best(question.minimising(lowering(Goal.COST)), Effort.ANY.brief(), share);
            if (found.split() != null || found.isImpossible()) {
                return found;
            }
            // A budget is often set to just what the cheapest plan was said to cost, and the same search finds that
            // plan again.
            Found cheapest = new Searches(tender, engine, deadline.share(share)).cheapest();
            remember(cheapest.split());
            proof = proof.and(cheapest.proof());
        }
        return any(question, share);
    }

    /** It may take this share of the time that is left. */
    Found best(Question question, Effort effort, double share) {
        Found found = new Ladder(this, question, effort, deadline.share(share)).climb(known);
        remember(found.split());
        proof = proof.and(found.proof());
        return found;
    }

    /** The best split that rounding gives under choices that are made, if any. It is not remembered. */
    @Nullable
    Split under(Menu chosen, Question question, double within) {
        return new Ladder(this, question, effort(within, within).brief(), deadline).under(chosen);
    }

    void remember(@Nullable Split split) {
        if (split != null && !known.contains(split)) {
            known.add(split);
        }
    }

    List<Split> known() {
        return known;
    }

    /**
     * A split at this level or, where there is none, at the highest that has one. Its bound is minus a level that no split
     * passes. {@code first} hears of the first split at any level.
     */
    Found highest(Question question, Consumer<Split> first) {
        boolean stretches = question.level() > 0 && tender.hasSoftLimits();
        Found there = any(question, stretches ? 0.4 : 1);
        Found found = there.split() == null && stretches ? any(question.atLevel(0), 1) : there;
        if (found.split() == null) {
            return found;
        }
        first.accept(found.best());
        if (there.split() != null) {
            return new Found(found.split(), -1, found.proof());
        }
        Question.Rise rise = new Question.Rise(
                Math.min(question.level(), found.best().level()),
                question.level(),
                true,
                null,
                tender.problem.priority());
        return best(question.raising(rise), effort(1e-5, LEVEL_GAP / 2), 0.25);
    }

    Solution.Proof proof() {
        return proof;
    }

    void doubt() {
        proof = proof.and(Solution.Proof.UNFINISHED);
    }
}
