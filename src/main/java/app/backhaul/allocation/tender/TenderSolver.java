package app.backhaul.allocation.tender;

import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.Departure;
import app.backhaul.allocation.Quantities;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.Solver;
import app.backhaul.allocation.tender.engine.Engine;
import app.backhaul.allocation.tender.model.Question;
import app.backhaul.allocation.tender.model.Tender;
import java.util.function.Consumer;

/** Solves any problem: several lots, shared capacity, price breaks and rebates. docs/solvers.md says how. */
public final class TenderSolver implements Solver {

    private final Engine engine;
    private final int smallOffers;

    /** Nothing is loaded until a problem needs it. */
    public TenderSolver() {
        this(Engine.standard(), Tender.SMALL_OFFERS);
    }

    TenderSolver(Engine engine, int smallOffers) {
        this.smallOffers = smallOffers;
        this.engine = engine;
    }

    @Override
    public Solution anySplit(AllocationProblem problem, Deadline deadline) {
        return searches(problem, deadline).affordable(1).solution();
    }

    @Override
    public Solution cheapest(AllocationProblem problem, Deadline deadline) {
        Searches searches = searches(problem, deadline);
        Found cheapest = searches.cheapest();
        Question affordable = Question.at(0).costingAtMost(problem.totalBudget());
        return (cheapest.split() == null || affordable.admits(cheapest.best()) ? cheapest : searches.any(affordable, 1))
                .solution();
    }

    @Override
    public Solution lowScore(AllocationProblem problem, Deadline deadline) {
        Searches searches = searches(problem, deadline);
        Found any = searches.affordable(1);
        Goal.Range range = searches.range(Goal.SCORE);
        if (any.split() == null || range.usual() == 0) {
            return any.solution();
        }
        Question question =
                Question.at(0).costingAtMost(problem.totalBudget()).minimising(searches.lowering(Goal.SCORE));
        Found found = searches.best(
                question, searches.effort(Searches.EXACT, Searches.EXACT).brief(), 1);
        return Solution.of(
                found.best().quantities(),
                found.proof()
                        .and(Solution.Proof.of(question.value(found.best()) - found.bound() <= 2 * Searches.EXACT)));
    }

    @Override
    public Solution balanced(
            AllocationProblem problem, Quantities earlier, Deadline deadline, Consumer<Solution> bestSoFar) {
        Searches searches = searches(problem, deadline);
        if (!Shortlist.isNeeded(searches)) {
            return new Balancing(searches, bestSoFar).run(earlier);
        }
        Solution ofPart = unproven(new Balancing(
                        searches(Shortlist.of(searches), deadline.share(0.5)),
                        early -> bestSoFar.accept(unproven(early)))
                .run(earlier));
        if (ofPart.quantities() == null) {
            return new Balancing(searches, bestSoFar).run(earlier);
        }
        bestSoFar.accept(ofPart);
        Solution ofAll = new Balancing(searches, early -> {}).run(Quantities.NONE);
        // A search that got no further than its first plans has a bound of 1.
        return ofAll.isProven() || (ofAll.quantities() != null && ofAll.satisfactionBound() < 1) ? ofAll : ofPart;
    }

    @Override
    public Solution nearest(AllocationProblem problem, Departure departure, Deadline deadline) {
        return FewestMoves.from(departure, searches(problem, deadline));
    }

    private static Solution unproven(Solution solution) {
        return new Solution(
                solution.quantities(), solution.proof().and(Solution.Proof.UNFINISHED), solution.goalBounds(), 1);
    }

    private Searches searches(AllocationProblem problem, Deadline deadline) {
        return new Searches(new Tender(problem, smallOffers), engine, deadline);
    }
}
