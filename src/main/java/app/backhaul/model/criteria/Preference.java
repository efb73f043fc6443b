package app.backhaul.model.criteria;

import java.util.List;

/** What the manager wants of a criterion. */
public enum Preference {
    SMALLER("smaller", "Smaller is better", Side.UPPER),
    LARGER("larger", "Larger is better", Side.LOWER),
    VALUE("value", "A target is best", Side.LOWER, Side.UPPER),
    RANGE("range", "A band is best", Side.LOWER, Side.UPPER),
    REQUIREMENT("requirement", "Must be met"),
    NONE("none", "Not scored");

    private final String key;
    private final String label;
    private final boolean upper;
    private final boolean lower;

    Preference(String key, String label, Side... sides) {
        this.key = key;
        this.label = label;
        this.upper = List.of(sides).contains(Side.UPPER);
        this.lower = List.of(sides).contains(Side.LOWER);
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public boolean has(Side side) {
        return side == Side.UPPER ? upper : lower;
    }

    /** The sides that have limits, lower first. */
    public List<Side> sides() {
        if (upper) {
            return lower ? List.of(Side.LOWER, Side.UPPER) : List.of(Side.UPPER);
        }
        return lower ? List.of(Side.LOWER) : List.of();
    }

    public boolean isScored() {
        return upper || lower;
    }
}
