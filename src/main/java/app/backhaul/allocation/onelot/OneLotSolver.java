package app.backhaul.allocation.onelot;

import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.Departure;
import app.backhaul.allocation.Quantities;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.Solver;
import java.util.function.Consumer;

/** Solves one lot at flat prices exactly, by a search that rests on each limit bounding one quantity. */
public final class OneLotSolver implements Solver {
    private final Solver general;

    /** {@code general} is asked only for the fewest moves where award rules or a total budget force more than the limits do. */
    public OneLotSolver(Solver general) {
        this.general = general;
    }

    @Override
    public Solution anySplit(AllocationProblem whole, Deadline deadline) {
        OneLotProblem problem = new OneLotProblem(whole);
        return solution(problem, problem.find(0, whole.totalBudget(), deadline));
    }

    @Override
    public Solution cheapest(AllocationProblem whole, Deadline deadline) {
        return least(Prices.COST, whole, deadline);
    }

    @Override
    public Solution lowScore(AllocationProblem whole, Deadline deadline) {
        return least(Prices.SCORE, whole, deadline);
    }

    @Override
    public Solution balanced(
            AllocationProblem whole, Quantities earlier, Deadline deadline, Consumer<Solution> bestSoFar) {
        OneLotProblem problem = new OneLotProblem(whole);
        Found any = problem.find(0, Double.POSITIVE_INFINITY, deadline);
        Split start = any.split();
        if (start == null) {
            return solution(problem, any);
        }
        Consumer<Solution> ifAny = early -> {
            if (early.quantities() != null) {
                bestSoFar.accept(early);
            }
        };
        Runnable preview = () -> ifAny.accept(new Balancing(whole, problem, start, Deadline.passed()).run(early -> {}));
        return new Balancing(whole, problem, start, deadline.whenSlow(preview)).run(ifAny);
    }

    @Override
    public Solution nearest(AllocationProblem whole, Departure departure, Deadline deadline) {
        OneLotProblem problem = new OneLotProblem(whole);
        Found any = problem.find(0, whole.totalBudget(), deadline);
        if (any.split() == null) {
            return solution(problem, any);
        }
        Found nearest = new FewestMoves(whole, problem, departure, deadline).run(any.split());
        if (!nearest.isImpossible()) {
            return solution(problem, nearest);
        }
        Solution further = general.nearest(whole, departure, deadline);
        return further.quantities() != null
                ? further
                : Solution.of(problem.quantities(any.split()), further.proof().and(Solution.Proof.UNFINISHED));
    }

    private static Solution least(Prices goal, AllocationProblem whole, Deadline deadline) {
        OneLotProblem problem = new OneLotProblem(whole);
        Target target = Target.minimise(goal).capped(Double.POSITIVE_INFINITY, whole.totalBudget());
        return solution(problem, BranchAndBound.run(problem.rates, problem.ranges(0), target, null, deadline));
    }

    private static Solution solution(OneLotProblem problem, Found found) {
        return Solution.of(
                found.split() == null ? null : problem.quantities(found.split()), Solution.Proof.of(found.proven()));
    }
}
