package app.backhaul.io.starting;

import app.backhaul.model.Term;
import app.backhaul.model.criteria.Preference;
import org.jspecify.annotations.Nullable;

/** What a column becomes when a whole project is made from a table. */
public enum Role {
    NAME("Provider's name"),
    /** Several of these are added up. */
    COST("Unit cost"),
    CAPACITY("Capacity"),
    BUDGET("Budget"),
    MIN_ORDER("Minimum order"),
    FIXED_COST("Fixed cost"),
    SMALLER("Criterion: smaller is better"),
    LARGER("Criterion: larger is better"),
    YES_NO("Yes/no: only shown"),
    REQUIRED("Yes/no: must be yes"),
    KEPT("Keep, but do not score"),
    LEFT_OUT("Leave out");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean isYesNo() {
        return this == YES_NO || this == REQUIRED;
    }

    /** Whether only one column can have it. */
    public boolean isSingle() {
        return this == NAME || term() != null;
    }

    boolean isCriterion() {
        return !isSingle() && this != LEFT_OUT;
    }

    boolean isMoney() {
        return this == COST || this == BUDGET || this == FIXED_COST;
    }

    Preference preference() {
        return switch (this) {
            case COST, SMALLER -> Preference.SMALLER;
            case LARGER -> Preference.LARGER;
            case REQUIRED -> Preference.REQUIREMENT;
            default -> Preference.NONE;
        };
    }

    @Nullable
    Term term() {
        return switch (this) {
            case CAPACITY -> Term.CAPACITY;
            case BUDGET -> Term.BUDGET;
            case MIN_ORDER -> Term.MIN_ORDER;
            case FIXED_COST -> Term.FIXED_COST;
            default -> null;
        };
    }
}
