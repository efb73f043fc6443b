package app.backhaul.allocation;

import org.jspecify.annotations.Nullable;

/**
 * What a {@link Solver} found, before the recheck.
 *
 * @param quantities null where it found none
 * @param goalBounds null unless they were worked out
 * @param satisfactionBound proven: no plan has a higher satisfaction
 */
public record Solution(
        @Nullable Quantities quantities,
        Proof proof,
        @Nullable GoalBounds goalBounds,
        double satisfactionBound) {
    public enum Proof {
        /** There is none better, or without quantities, none at all. */
        PROVEN,
        /** The search was stopped, or is still going. */
        UNFINISHED,
        /** The solver that can prove such a problem does not run on this computer. */
        NO_PROVER;

        public static Proof of(boolean proven) {
            return proven ? PROVEN : UNFINISHED;
        }

        public Proof and(Proof other) {
            return compareTo(other) > 0 ? this : other;
        }
    }

    /** The answer to a question that involves no satisfaction. */
    public static Solution of(@Nullable Quantities quantities, Proof proof) {
        return new Solution(quantities, proof, null, 1);
    }

    public boolean isProven() {
        return proof == Proof.PROVEN;
    }

    public boolean isImpossible() {
        return quantities == null && isProven();
    }
}
