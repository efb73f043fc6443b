package app.backhaul.allocation.tender.engine;

import app.backhaul.allocation.Solution;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.Variable;

/** One program in one of OR-Tools' solvers: Glop for linear programs, SCIP for integer ones. */
final class OrTools implements AutoCloseable {
    private final Program program;
    private final Errand errand;
    private final MPSolver solver;
    private final MPVariable[] columns;

    private OrTools(Program program, String type, Errand errand) {
        this.program = program;
        this.errand = errand;
        solver = MPSolver.createSolver(type);
        columns = new MPVariable[program.size()];
    }

    static Verdict linear(Program program, Errand errand) {
        return solve(program, "GLOP", "", null, errand);
    }

    static Verdict integer(Program program, double gap, long nodes, double @Nullable [] start, Errand errand) {
        return solve(program, "SCIP", ScipSettings.of(program.gapToSolvers(gap), nodes), start, errand);
    }

    static Verdict solve(Program program, String type, String settings, double @Nullable [] start, Errand errand) {
        try (OrTools tools = new OrTools(program, type, errand)) {
            tools.load();
            if (start != null) {
                tools.solver.setHint(
                        tools.columns,
                        IntStream.range(0, start.length)
                                .mapToDouble(i -> program.toSolvers(i, start[i]))
                                .toArray());
            }
            return tools.verdict(tools.solve(settings));
        }
    }

    @Override
    public void close() {
        solver.delete();
    }

    private void load() {
        MPObjective objective = solver.objective();
        for (int i = 0; i < columns.length; i++) {
            Variable variable = program.model().getVariable(i);
            columns[i] = solver.makeVar(
                    variable.getLowerLimit().doubleValue(),
                    variable.getUpperLimit().doubleValue(),
                    variable.isInteger(),
                    "");
            if (variable.isObjective()) {
                objective.setCoefficient(
                        columns[i], variable.getContributionWeight().doubleValue());
            }
        }
        for (Expression row : program.rows()) {
            MPConstraint constraint = solver.makeConstraint(
                    row.isLowerLimitSet() ? row.getLowerLimit().doubleValue() : Double.NEGATIVE_INFINITY,
                    row.isUpperLimitSet() ? row.getUpperLimit().doubleValue() : Double.POSITIVE_INFINITY);
            row.getLinearEntrySet()
                    .forEach(term -> constraint.setCoefficient(
                            columns[term.getKey().index], term.getValue().doubleValue()));
        }
    }

    private MPSolver.ResultStatus solve(String settings) {
        if (errand.isStopped()) {
            return MPSolver.ResultStatus.NOT_SOLVED;
        }
        solver.setSolverSpecificParametersAsString(settings);
        return errand.interruptibly(solver::solve, solver::interruptSolve);
    }

    private Verdict verdict(MPSolver.ResultStatus status) {
        if (status == MPSolver.ResultStatus.INFEASIBLE) {
            return Verdict.IMPOSSIBLE;
        }
        boolean optimal = status == MPSolver.ResultStatus.OPTIMAL;
        if (!optimal && !(status == MPSolver.ResultStatus.FEASIBLE && solver.isMip())) {
            return errand.isStopped() ? Verdict.STOPPED : Verdict.UNDECIDED;
        }
        double bound = solver.isMip()
                ? solver.objective().bestBound()
                : solver.objective().value();
        return new Verdict(
                program.fromSolvers(i -> columns[i].solutionValue()),
                program.objectiveFromSolvers(bound),
                Solution.Proof.of(optimal || !errand.isStopped()));
    }
}
