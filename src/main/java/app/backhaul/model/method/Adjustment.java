package app.backhaul.model.method;

/** How a plan makes room for locks and exclusions. */
public enum Adjustment {
    /** They are rules like any other, and the whole plan is balanced again. */
    REBALANCE("rebalance"),
    /** As few returns as possible move from the plan without them. */
    FEWEST_MOVES("fewest-moves");

    private final String key;

    Adjustment(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }
}
