package app.backhaul.allocation.tender;

import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.tender.model.Aim;
import app.backhaul.allocation.tender.model.Question;
import app.backhaul.allocation.tender.model.Split;
import app.backhaul.allocation.tender.model.Tender;
import app.backhaul.allocation.tender.model.Twins;
import app.backhaul.model.Lot;
import java.util.Objects;

/** Chooses among the splits that reach a level: the greatest sum of the goals' memberships, then by name. */
final class Ties {
    private static final double WANTED = 1e-4;

    private Ties() {}

    /** {@code rising} has a rise with goals, and {@code found} is its answer. */
    static Split broken(Searches searches, Question rising, Found found) {
        Question.Rise rise = Objects.requireNonNull(rising.rise());
        Aim aim = Aim.ties(Objects.requireNonNull(rise.goals()), rise.priority());
        Split best = found.best();
        Question equal =
                rising.settledAt(rise.reached(best) - Question.SAME_LEVEL).minimising(aim);
        if (searches.tender.isSmall() || leavesRoom(rise, best)) {
            Effort effort = searches.effort(
                    WANTED
                            * Math.min(
                                    rise.priority().scoreTieWeight(),
                                    rise.priority().costTieWeight()),
                    10 * WANTED);
            best = Objects.requireNonNullElse(
                    searches.best(equal, effort.brief(), 0.9).split(), best);
        }
        Question asGood = equal.capped(aim, aim.ofTotals(best));
        return searches.tender.isSmall()
                ? byName(searches, asGood, best)
                : Handfuls.without(searches, rising, Twins.byName(searches.tender, asGood, best), found.bound());
    }

    /** Where both goals hold the level down, their sum is as good as settled. */
    private static boolean leavesRoom(Question.Rise rise, Split split) {
        GoalBounds goals = Objects.requireNonNull(rise.goals());
        double reached = rise.reached(split);
        return hasRoom(goals.score(), split.score(), rise.priority().score() * reached)
                || hasRoom(goals.cost(), split.cost(), rise.priority().cost() * reached)
                || reached > rise.to() - Searches.LEVEL_GAP;
    }

    private static boolean hasRoom(GoalBounds.Span span, double total, double needed) {
        return !span.isFlat() && (needed == 0 || span.membership(total) > needed + Searches.LEVEL_GAP);
    }

    /** Gives each offer in turn the most that an equally good split allows. */
    private static Split byName(Searches searches, Question asGood, Split known) {
        Tender tender = searches.tender;
        long[] left = tender.lots.stream().mapToLong(Lot::returns).toArray();
        double each = 1.0 / Math.max(1, tender.problem.returns());
        Effort effort = searches.whole(each).brief();
        Question question = asGood;
        Split best = known;
        for (int offer = 0; offer < tender.size(); offer++) {
            if (best.numbered()[offer] < left[tender.lotOf[offer]]) {
                Split more = searches.best(question.minimising(Aim.quantity(offer, -each)), effort, 1)
                        .split();
                best = more != null && more.numbered()[offer] > best.numbered()[offer] ? more : best;
            }
            left[tender.lotOf[offer]] -= best.numbered()[offer];
            question = question.holding(offer, best.numbered()[offer]);
        }
        return best;
    }
}
