package app.backhaul.allocation.tender;

import app.backhaul.allocation.Departure;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.tender.model.Aim;
import app.backhaul.allocation.tender.model.Question;
import app.backhaul.allocation.tender.model.Split;
import app.backhaul.allocation.tender.model.Tender;

/** The split nearest to a departure: the level of the limits, then the returns moved, then the goals, then the ties. */
final class FewestMoves {
    /** In a large tender, the share of all returns by which the number moved may be short of proven. */
    private static final double OF_RETURNS = 1e-3;

    private FewestMoves() {}

    static Solution from(Departure departure, Searches searches) {
        Tender tender = searches.tender;
        Question affordable =
                Question.at(departure.level() - Question.SAME_LEVEL).costingAtMost(tender.problem.totalBudget());
        if (!affordable.caps().isEmpty() && searches.affordable(0.3).isImpossible()) {
            return Solution.of(null, Solution.Proof.PROVEN);
        }
        Found highest = searches.highest(affordable, first -> {});
        if (highest.split() == null) {
            return highest.solution();
        }
        long[] before = tender.numbered(departure.quantities());
        Question held = affordable
                .atLevel(Math.min(affordable.level(), highest.best().level() - Question.SAME_LEVEL))
                .movingFrom(before);
        double each = 1.0 / Math.max(1, tender.problem.returns());
        Question fewest = held.minimising(Aim.moved(each));
        Effort exact = searches.whole(each);
        Effort effort = tender.isSmall() || tender.lots.size() == 1
                ? exact
                : new Effort(exact.wanted(), exact.nodes(), Math.max(exact.needed(), OF_RETURNS), true);
        Split near = searches.best(fewest, effort, 0.5).best();

        Question.Rise any = new Question.Rise(0, 1, false, departure.goals(), tender.problem.priority());
        Question rising = held.capped(Aim.moved(1), (double) near.movedFrom(before))
                .raising(any.between(any.reached(near) - Question.SAME_LEVEL, 1));
        double gap = Searches.LEVEL_GAP * Math.max(1, -any.reached(near));
        Found best = searches.best(rising, searches.effort(gap / 20, gap), 0.9);
        return Solution.of(Ties.broken(searches, rising, best).quantities(), searches.proof());
    }
}
