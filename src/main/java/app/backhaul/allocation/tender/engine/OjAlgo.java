package app.backhaul.allocation.tender.engine;

import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.Solution;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** Solves small linear programs, and everything where the native libraries cannot be loaded. */
final class OjAlgo {
    /** A small program takes a millisecond or so, unless the simplex goes round in circles. */
    private static final int MOST_PIVOTS = 5_000;

    private static final long FIRST_PLAN_MILLIS = 100;
    private static final long MOST_SEARCH_MILLIS = 2_000;

    private OjAlgo() {}

    /** On the calling thread. It leaves the program as it was, for another solver to try. */
    static Verdict linear(Program program, Deadline deadline) {
        if (deadline.isUp()) {
            return Verdict.STOPPED;
        }
        ExpressionsBasedModel model = program.model().copy();
        model.options.iterations_abort = MOST_PIVOTS;
        Optimisation.Result result = model.minimise();
        model.options.iterations_abort = Integer.MAX_VALUE;
        return verdict(program, result);
    }

    static Verdict linear(Program program, Errand errand) {
        Verdict verdict = verdict(program, minimise(program, errand.millisLeft(), errand));
        return verdict.values() == null && (errand.isStopped() || errand.millisLeft() == 0)
                ? Verdict.STOPPED
                : verdict.equals(Verdict.UNDECIDED) ? unproven(null) : verdict;
    }

    /** Its "optimal" and "infeasible" have both been seen to be wrong, so they prove nothing. */
    static Verdict integer(Program program, double gap, long nodes, Errand errand) {
        Optimisation.Options options = program.model().options;
        options.integer(IntegerStrategy.DEFAULT.withParallelism(() -> 1).withGapTolerance(NumberContext.of(7, 8)));
        long millis = Math.min(MOST_SEARCH_MILLIS, errand.millisLeft() / 2);
        // Too short a time can leave it with nothing, so a last try has it all.
        options.time_suffice = Double.isInfinite(gap) && nodes != Engine.UNLIMITED ? FIRST_PLAN_MILLIS : millis;
        Optimisation.Result result = minimise(
                program, nodes == Engine.UNLIMITED && Double.isInfinite(gap) ? errand.millisLeft() : millis, errand);
        return unproven(result.getState().isFeasible() ? program.fromSolvers(result::doubleValue) : null);
    }

    private static Optimisation.Result minimise(Program program, long millis, Errand errand) {
        program.model().options.time_abort = millis + 1;
        try {
            return errand.interruptibly(program.model()::minimise, Thread.currentThread()::interrupt);
        } catch (RuntimeException e) {
            if (!errand.isStopped()) {
                throw e;
            }
            return Optimisation.Result.of(Optimisation.State.FAILED);
        }
    }

    private static Verdict verdict(Program program, Optimisation.Result result) {
        return result.getState().isOptimal()
                ? new Verdict(
                        program.fromSolvers(result::doubleValue),
                        program.objectiveFromSolvers(result.getValue()),
                        Solution.Proof.PROVEN)
                : result.getState() == Optimisation.State.INFEASIBLE ? Verdict.IMPOSSIBLE : Verdict.UNDECIDED;
    }

    private static Verdict unproven(double @Nullable [] values) {
        return new Verdict(values, Double.NEGATIVE_INFINITY, Solution.Proof.NO_PROVER);
    }
}
