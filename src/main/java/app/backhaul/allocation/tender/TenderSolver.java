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
    private static final double CHEAPEST_WITHIN = 1e-4;

    private final Engine engine;

    /** Nothing is loaded until a problem needs it. */
    public TenderSolver() {
        this(Engine.standard());
    }

    TenderSolver(Engine engine) {
        this.engine = engine;
    }

    @Override
    public Solution anySplit(AllocationProblem problem, Deadline deadline) {
        return searches(problem, deadline)
                .any(Question.at(0).costingAtMost(problem.totalBudget()), 1)
                .solution();
    }

    @Override
    public Solution cheapest(AllocationProblem problem, Deadline deadline) {
        Searches searches = searches(problem, deadline);
        Question affordable = Question.at(0).costingAtMost(problem.totalBudget());
        Found any = searches.any(affordable, 1);
        Goal.Range range = searches.range(Goal.COST);
        if (any.split() == null || range.usual() == 0) {
            return any.solution();
        }
        double needed = CHEAPEST_WITHIN * Math.max(1, range.least() / range.usual());
        return searches.best(affordable.minimising(searches.lowering(Goal.COST)), searches.effort(1e-7, needed), 1)
                .solution();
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
        return new Searches(new Tender(problem), engine, deadline);
    }
}
