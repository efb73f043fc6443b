package app.backhaul.allocation.tender;

import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.tender.engine.Effort;
import app.backhaul.allocation.tender.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The searches of one call to the solver: the splits that they have come upon, and whether all of them were proven. */
final class Searches {
    /** What "exact" allows for, in an aim that runs from 0 to 1. */
    static final double EXACT = 1e-9;

    /** What "solved" promises of satisfaction, less a little for the steps after it. */
    static final double LEVEL_GAP = 0.0019;

    private static final long SMALL_NODES = 2_000;
    private static final long LARGE_NODES = 100;

    final Tender tender;
    final Engine engine;
    final Deadline deadline;
    private final List<Split> known = new ArrayList<>();
    private Solution.Proof proof = Solution.Proof.PROVEN;

    Searches(Tender tender, Engine engine, Deadline deadline) {
        this.tender = tender;
        this.engine = engine;
        this.deadline = deadline;
    }

    /** A small tender is solved exactly wherever that is quick. */
    Effort effort(double wanted, double needed) {
        return tender.isSmall()
                ? new Effort(Math.min(EXACT, needed), SMALL_NODES, needed)
                : new Effort(Math.min(wanted, needed), LARGE_NODES, needed);
    }

    Found any(Question question) {
        return best(question, effort(0, 0), 1);
    }

    /** It may take this share of the time that is left. */
    Found best(Question question, Effort effort, double share) {
        Found found = new Ladder(tender, engine, question, effort, deadline.share(share)).climb(known);
        remember(found.split());
        proof = proof.and(found.proof());
        return found;
    }

    void remember(@Nullable Split split) {
        if (split != null && !known.contains(split)) {
            known.add(split);
        }
    }

    List<Split> known() {
        return known;
    }

    /** A split at this level or, where there is none, at the highest that has one. */
    Found highest(Question question, double share) {
        Found there = best(question, effort(0, 0), share);
        if (there.split() != null || question.level() == 0 || !tender.hasSoftLimits()) {
            return there.split() != null || there.isImpossible() ? there : any(question.atLevel(0));
        }
        Found lowest = any(question.atLevel(0));
        if (lowest.split() == null) {
            return lowest;
        }
        Question.Rise rise = new Question.Rise(
                Math.min(question.level(), lowest.best().level()),
                question.level(),
                true,
                null,
                tender.problem.priority());
        return best(question.raising(rise), effort(1e-5, LEVEL_GAP / 2), share);
    }

    Solution.Proof proof() {
        return proof;
    }

    void doubt() {
        proof = proof.and(Solution.Proof.UNFINISHED);
    }

    /** That there is no split at all may be proven even though other searches were not. */
    Solution without(Found none, @Nullable GoalBounds goals) {
        return new Solution(
                null,
                none.isImpossible() && goals == null
                        ? Solution.Proof.PROVEN
                        : proof.and(Solution.Proof.of(none.isImpossible())),
                goals,
                1);
    }
}
