package app.backhaul.model.method;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The choices of method.
 *
 * @param scoreDecimals to which normalized scores are rounded before the allocation
 * @param priority from 0, the cheapest plan, to 1, the best quality
 */
public record Method(
        WeightMethod weights,
        GoalBoundRule goalBounds,
        @Nullable Integer scoreDecimals,
        double priority,
        Adjustment adjustment) {
    public static final double EVEN_PRIORITY = 0.5;

    /** What a file means by leaving a choice out. */
    public static final Method DEFAULT =
            new Method(WeightMethod.STANDARD, GoalBoundRule.PAYOFF, null, EVEN_PRIORITY, Adjustment.REBALANCE);

    public Method withWeights(WeightMethod weights) {
        return with(draft -> draft.weights = weights);
    }

    public Method withGoalBounds(GoalBoundRule goalBounds) {
        return with(draft -> draft.goalBounds = goalBounds);
    }

    public Method withScoreDecimals(@Nullable Integer scoreDecimals) {
        return with(draft -> draft.scoreDecimals = scoreDecimals);
    }

    public Method withPriority(double priority) {
        return with(draft -> draft.priority = priority);
    }

    public Method withAdjustment(Adjustment adjustment) {
        return with(draft -> draft.adjustment = adjustment);
    }

    private Method with(Consumer<Draft> change) {
        Draft draft = new Draft();
        change.accept(draft);
        return draft.build();
    }

    /** A copy to change, so that the fields are listed here and in no method. */
    private final class Draft {
        WeightMethod weights = Method.this.weights;
        GoalBoundRule goalBounds = Method.this.goalBounds;

        @Nullable
        Integer scoreDecimals = Method.this.scoreDecimals;

        double priority = Method.this.priority;
        Adjustment adjustment = Method.this.adjustment;

        Method build() {
            return new Method(weights, goalBounds, scoreDecimals, priority, adjustment);
        }
    }
}
