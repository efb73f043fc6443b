package app.backhaul.model.method;

/** Where each goal's satisfaction falls to zero. */
public enum GoalBoundRule {
    PAYOFF(
            "payoff",
            "Balanced",
            "Cost and quality are each judged between their own best and what they become when the other is put first, so there is a plan whenever the limits allow one."),
    STATED_VS_STRETCHED(
            "stated-vs-stretched",
            "No worse than without stretch",
            "Cost and quality must both be at least as good as their best within stated limits, as in the published example, which often leaves no plan."),
    MIN_MAX(
            "min-max",
            "Best against worst",
            "Cost and quality are each judged between the best and the very worst that any plan could give.");

    private final String key;
    private final String label;
    private final String explanation;

    GoalBoundRule(String key, String label, String explanation) {
        this.key = key;
        this.label = label;
        this.explanation = explanation;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public String explanation() {
        return explanation;
    }
}
