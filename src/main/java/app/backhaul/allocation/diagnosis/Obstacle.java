package app.backhaul.allocation.diagnosis;

import app.backhaul.allocation.GoalBounds;
import app.backhaul.model.Lot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why there is no plan. */
public sealed interface Obstacle {
    enum Missing implements Obstacle {
        PROVIDERS,
        RETURNS
    }

    /** The counts are of quotes. */
    record NobodyRanked(long unacceptable, long incomplete) implements Obstacle {}

    /** Lots that have returns and no ranked quote. */
    record Unquoted(List<Lot> lots) implements Obstacle {}

    /**
     * Lots whose returns do not fit, even at full stretch and without any award rule.
     *
     * @param leftOut how many providers are unacceptable, incomplete or excluded
     */
    record Shortage(List<Lot> lots, long capacity, long leftOut) implements Obstacle {
        public long returns() {
            return lots.stream().mapToLong(Lot::returns).sum();
        }
    }

    /** Restrictions that cannot all hold. With a lot, the arithmetic is that lot's. */
    record Clash(
            List<Restriction> restrictions,
            Impasse impasse,
            @Nullable Lot lot) implements Obstacle {}

    /** The cheapest split is at full stretch. */
    record OverBudget(double budget, double cheapest) implements Obstacle {}

    /** No split keeps both goals short of their worst. */
    record GoalsOutOfReach(GoalBounds goals) implements Obstacle {}
}
