package app.backhaul.allocation.tender.engine;

import app.backhaul.allocation.Solution;
import org.jspecify.annotations.Nullable;

/**
 * What a solver made of a {@link Program}.
 *
 * @param values null where it found none
 * @param bound no solution is lower; infinite where there is none at all
 * @param proof {@code PROVEN} wherever the solver did all that it was asked to, whatever gap that left
 */
@SuppressWarnings("ArrayRecordComponent")
public record Verdict(double @Nullable [] values, double bound, Solution.Proof proof) {
    static final Verdict IMPOSSIBLE = new Verdict(null, Double.POSITIVE_INFINITY, Solution.Proof.PROVEN);
    static final Verdict STOPPED = new Verdict(null, Double.NEGATIVE_INFINITY, Solution.Proof.UNFINISHED);

    /** The solver ended without a verdict, as it would again. */
    static final Verdict UNDECIDED = new Verdict(null, Double.NEGATIVE_INFINITY, Solution.Proof.PROVEN);

    public boolean isImpossible() {
        return bound == Double.POSITIVE_INFINITY;
    }
}
