package app.backhaul.allocation.planning;

import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Plan;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.diagnosis.Obstacle;
import app.backhaul.allocation.diagnosis.Remedy;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * What the search gave: a plan, or else what stands in its way. A search that is stopped early may give neither.
 *
 * @param goalBounds absent when the limits and rules allow no split at all
 * @param open where locks and exclusions were met by the fewest moves, the plan that they moved from
 * @param shortfall the returns that nobody can take even at full stretch
 * @param remedies without a plan, changes that would each give one
 */
public record Allocation(
        Solution.Proof proof,
        @Nullable Plan plan,
        @Nullable GoalBounds goalBounds,
        @Nullable Plan open,
        @Nullable Obstacle obstacle,
        long shortfall,
        List<Remedy> remedies) {

    public enum Status {
        SOLVED("solved"),
        /** Not proven. Has no plan in the rare case that none had been found. */
        BEST_FOUND("best-found"),
        NO_PLAN("no-plan");

        private final String key;

        Status(String key) {
            this.key = key;
        }

        public String key() {
            return key;
        }
    }

    static Allocation of(Solution.Proof proof, Plan plan, GoalBounds goals, @Nullable Plan open) {
        return new Allocation(proof, plan, goals, open, null, 0, List.of());
    }

    static Allocation noPlan(Obstacle obstacle, @Nullable GoalBounds goals, long shortfall, List<Remedy> remedies) {
        return new Allocation(Solution.Proof.PROVEN, null, goals, null, obstacle, shortfall, remedies);
    }

    static Allocation undecided(Solution.Proof proof) {
        return new Allocation(proof, null, null, null, null, 0, List.of());
    }

    public Status status() {
        return obstacle != null ? Status.NO_PLAN : proof == Solution.Proof.PROVEN ? Status.SOLVED : Status.BEST_FOUND;
    }

    /** The returns that the locks and exclusions took away from the open plan, where there is one. */
    public OptionalLong moved() {
        return plan == null || open == null
                ? OptionalLong.empty()
                : OptionalLong.of(plan.quantities().movedFrom(open.quantities()));
    }
}
