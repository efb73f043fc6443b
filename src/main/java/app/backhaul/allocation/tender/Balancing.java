package app.backhaul.allocation.tender;

import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Priority;
import app.backhaul.allocation.Quantities;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.tender.model.Menu;
import app.backhaul.allocation.tender.model.Question;
import app.backhaul.allocation.tender.model.Split;
import app.backhaul.allocation.tender.model.Tender;
import app.backhaul.arithmetic.Tolerance;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The search for the split of the greatest satisfaction: the tightest level, the goal bounds, the level, and the ties. */
final class Balancing {
    private static final double WANTED = 1e-3;

    private final Searches searches;
    private final Tender tender;
    private final Consumer<Solution> bestSoFar;
    private final Previews previews;
    private double ceiling = 1;

    Balancing(Searches searches, Consumer<Solution> bestSoFar) {
        this.searches = searches;
        this.tender = searches.tender;
        this.bestSoFar = bestSoFar;
        this.previews = new Previews(searches, bestSoFar);
    }

    /** The splits that pass neither goal's worst, for the greatest satisfaction. */
    static Question within(GoalBounds goals, Priority priority, double ceiling) {
        return Question.at(0)
                .scoringAtMost(goals.score().worst())
                .costingAtMost(goals.cost().worst())
                .raising(new Question.Rise(0, ceiling, true, goals, priority));
    }

    Solution run(Quantities earlier) {
        boolean shown = !earlier.equals(Quantities.NONE)
                && new Previews(searches, bestSoFar)
                        .keepingChoicesOf(tender.numbered(earlier), new Anchors(searches, 1).guess());
        Found highest = searches.highest(Question.at(1), first -> {
            if (!shown && ((searches.hasChoices() && !tender.isSmall()) || searches.deadline.isSlow())) {
                previews.keepingChoicesOf(first.numbered(), new Anchors(searches, 1).guess());
            }
        });
        if (highest.split() == null) {
            return highest.solution();
        }
        ceiling = Math.min(1, -highest.bound());
        Anchors anchors = new Anchors(searches, highest.best().level());

        anchors.search();
        if (searches.deadline.isUp()) {
            // A search that has not seen the extremes would call whatever it holds the best and the worst alike.
            return previews.bestOfKnown(anchors.guess());
        }
        if (!anchors.areProven()) {
            GoalBounds rough = anchors.soFar();
            previews.show(
                    raise(within(rough, tender.problem.priority(), ceiling), Effort::brief, 0.2)
                            .split(),
                    rough);
            anchors.prove();
        }
        GoalBounds goals = anchors.soFar();
        double budget = tender.problem.totalBudget();
        if (budget < goals.cost().worst() && searches.affordable(0.3).isImpossible()) {
            return new Solution(null, Solution.Proof.PROVEN, goals, 1);
        }
        Question within = within(goals, tender.problem.priority(), ceiling);
        Solution free = balance(within, goals, Double.isInfinite(budget) ? 0.95 : 0.5);
        return free.quantities() == null || !Tolerance.exceeds(tender.problem.totalCost(free.quantities()), budget)
                ? free
                : balance(within.costingAtMost(budget), goals, 0.95);
    }

    private Solution balance(Question within, GoalBounds goals, double share) {

        if (searches.deadline.isSlow()) {
            searches.known().stream()
                    .filter(within::admits)
                    .min(Comparator.comparingDouble(within::value))
                    .ifPresent(split -> previews.show(split, goals));
        }
        Found found = raise(within, effort -> effort, share);
        if (found.split() == null) {
            return new Solution(null, searches.proof().and(Solution.Proof.of(found.isImpossible())), goals, 1);
        }
        Split best = Ties.broken(searches, within, found);
        return new Solution(best.quantities(), searches.proof(), goals, Math.min(ceiling, -found.bound()));
    }

    private Found raise(Question within, UnaryOperator<Effort> how, double share) {
        if (searches.hasChoices() && !tender.isSmall()) {
            // The first split was aimed at both goals, so its choices are a good start.
            Menu chosen = Menu.of(tender, within)
                    .chosenFor(tender, searches.known().get(0).numbered());
            searches.remember(searches.under(chosen, within, Double.POSITIVE_INFINITY));
        }
        return searches.best(within, how.apply(searches.effort(WANTED, Searches.LEVEL_GAP)), share);
    }
}
