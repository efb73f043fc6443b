package app.backhaul.analysis.shares;

import app.backhaul.allocation.Plan;
import app.backhaul.analysis.Evaluation;
import app.backhaul.ranking.Standing;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What the locks and exclusions moved, against the plan without them.
 *
 * @param changes the greatest loss first, and the greatest gain last
 */
public record Moves(long moved, double extraCost, List<Change> changes) {
    public record Change(Standing standing, long difference) {}

    /** Empty unless there is a lock or an exclusion, and it was met by the fewest moves. */
    public static Optional<Moves> of(Evaluation evaluation) {
        Plan plan = evaluation.plan();
        Plan open = evaluation.allocation().open();
        if (plan == null || open == null) {
            return Optional.empty();
        }
        List<Change> changes = evaluation
                .rankings()
                .ranked()
                .map(s -> new Change(
                        s, plan.quantities().of(s.id()) - open.quantities().of(s.id())))
                .filter(change -> change.difference() != 0)
                .sorted(Comparator.comparingLong(Change::difference))
                .toList();
        return Optional.of(
                new Moves(evaluation.allocation().moved().orElseThrow(), plan.totalCost() - open.totalCost(), changes));
    }
}
