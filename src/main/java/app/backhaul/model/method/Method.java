package app.backhaul.model.method;

import org.jspecify.annotations.Nullable;

/** The choices of method. With {@code scoreDecimals}, normalized scores are rounded before the allocation. */
public record Method(
        WeightMethod weights,
        GoalBoundRule goalBounds,
        @Nullable Integer scoreDecimals) {
    public static final Method DEFAULT = new Method(WeightMethod.STANDARD, GoalBoundRule.PAYOFF, null);

    public Method withGoalBounds(GoalBoundRule rule) {
        return new Method(weights, rule, scoreDecimals);
    }
}
