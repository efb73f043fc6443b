package app.backhaul.allocation.planning;

import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.Solver;
import app.backhaul.allocation.onelot.OneLotSolver;
import app.backhaul.allocation.tender.TenderSolver;

/** Picks the solver for a problem. */
final class Solvers {
    private Solvers() {}

    static Solver suiting(AllocationProblem problem) {
        Solver general = new TenderSolver();
        return problem.isOneLotAtFlatPrices() ? new OneLotSolver(general) : general;
    }
}
