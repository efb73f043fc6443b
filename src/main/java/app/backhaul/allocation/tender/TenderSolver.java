package app.backhaul.allocation.tender;

import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.Departure;
import app.backhaul.allocation.Quantities;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.Solver;
import app.backhaul.allocation.tender.engine.Engine;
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
        return new Balancing(searches(problem, deadline), bestSoFar).run(earlier);
    }

    @Override
    public Solution nearest(AllocationProblem problem, Departure departure, Deadline deadline) {
        return FewestMoves.from(departure, searches(problem, deadline));
    }

    private Searches searches(AllocationProblem problem, Deadline deadline) {
        return new Searches(new Tender(problem, smallOffers), engine, deadline);
    }
}
