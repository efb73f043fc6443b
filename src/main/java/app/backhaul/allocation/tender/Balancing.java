package app.backhaul.allocation.tender;

import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Solution;
import app.backhaul.arithmetic.Tolerance;
import java.util.Comparator;
import java.util.function.Consumer;

/** The search for the split of the greatest satisfaction: the tightest level, the goal bounds, the level, and the ties. */
final class Balancing {
    private static final double WANTED = 1e-3;

    private final Searches searches;
    private final Tender tender;
    private final Consumer<Solution> bestSoFar;

    Balancing(Searches searches, Consumer<Solution> bestSoFar) {
        this.searches = searches;
        this.tender = searches.tender;
        this.bestSoFar = bestSoFar;
    }

    Solution run() {
        Found highest = searches.highest(Question.at(1), 0.25);
        if (highest.split() == null) {
            return searches.without(highest, null);
        }
        double tightest = highest.best().level();
        GoalBounds goals = new Anchors(searches, tightest).bounds(null);
        double ceiling =
                tightest >= 1 - Question.SAME_LEVEL ? 1 : Math.min(1, highest.bound() < 0 ? -highest.bound() : 1);
        Question within = Question.at(0)
                .scoringAtMost(goals.score().worst())
                .costingAtMost(goals.cost().worst());
        Solution free = balance(within, goals, ceiling);
        double budget = tender.problem.totalBudget();
        return free.quantities() == null || !Tolerance.exceeds(tender.problem.totalCost(free.quantities()), budget)
                ? free
                : balance(within.costingAtMost(budget), goals, ceiling);
    }

    private Solution balance(Question within, GoalBounds goals, double ceiling) {
        Question.Rise whole = new Question.Rise(0, ceiling, true, goals, tender.problem.priority());
        double reached = searches.known().stream()
                .filter(within::admits)
                .mapToDouble(whole::reached)
                .max()
                .orElse(0);
        Question rising = within.raising(whole.between(Math.max(0, reached - Question.SAME_LEVEL), ceiling));
        if (searches.deadline.isSlow()) {
            searches.known().stream()
                    .filter(within.costingAtMost(tender.problem.totalBudget())::admits)
                    .max(Comparator.comparingDouble(whole::reached))
                    .ifPresent(split -> bestSoFar.accept(
                            new Solution(split.quantities(), Solution.Proof.UNFINISHED, goals, ceiling)));
        }
        Found found = searches.best(rising, searches.effort(WANTED, Searches.LEVEL_GAP), 0.95);
        if (found.split() == null) {
            return searches.without(found, goals);
        }
        Split best = Ties.broken(searches, rising, found.best());
        return new Solution(best.quantities(), searches.proof(), goals, Math.min(ceiling, -found.bound()));
    }
}
