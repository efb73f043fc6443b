package app.backhaul.allocation.tender.engine;

import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.Solution;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Hands each program to the library that suits it. Safe to call from several threads at once. */
public final class Engine {
    public static final long UNLIMITED = -1;

    /** In rows times columns. Up to here ojAlgo is done before the native libraries could be asked. */
    private static final long OJALGO_UP_TO = 6_000;

    private final BooleanSupplier natives;

    private Engine(BooleanSupplier natives) {
        this.natives = natives;
    }

    /** Loads the native libraries when a program first needs them. */
    public static Engine standard() {
        return new Engine(Natives::areLoaded);
    }

    /** As on a computer where they cannot be loaded. */
    public static Engine withoutNatives() {
        return new Engine(() -> false);
    }

    /** A program with no whole column, to its optimum. */
    public Verdict linear(Program program, Deadline deadline) {
        if (program.isAbandoned()) {
            return Verdict.STOPPED;
        }
        if (program.isContradictory()) {
            return Verdict.IMPOSSIBLE;
        }
        if (program.size() == 0) {
            return new Verdict(new double[0], program.objectiveFromSolvers(0), Solution.Proof.PROVEN);
        }
        if ((long) program.size() * program.rows().size() <= OJALGO_UP_TO) {
            Verdict verdict = OjAlgo.linear(program, deadline);
            if (!verdict.equals(Verdict.UNDECIDED)) {
                return verdict;
            }
        }
        return Errand.run(
                deadline,
                errand -> natives.getAsBoolean() ? OrTools.linear(program, errand) : OjAlgo.linear(program, errand));
    }

    /**
     * A program with whole columns, to within a gap.
     *
     * @param gap absolute; with an infinite one, the first solution will do
     * @param nodes the most to search, or {@link #UNLIMITED}
     * @param start a solution to improve on, if one is known
     */
    public Verdict integer(Program program, double gap, long nodes, double @Nullable [] start, Deadline deadline) {
        if (program.isAbandoned() || program.isContradictory() || !program.isInteger()) {
            return linear(program, deadline);
        }
        return Errand.run(
                deadline,
                errand -> natives.getAsBoolean()
                        ? OrTools.integer(program, gap, nodes, start, errand)
                        : OjAlgo.integer(program, gap, nodes, errand));
    }
}
