package app.backhaul.io.starting;

import app.backhaul.editing.Field;
import app.backhaul.io.bids.layout.Part;
import app.backhaul.model.QuoteTerm;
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
    RETURNS_TODAY("Returns today"),
    COST_TODAY("Unit cost today"),
    SMALLER("Criterion: smaller is better"),
    LARGER("Criterion: larger is better"),
    YES_NO("Yes/no: only shown"),
    REQUIRED("Yes/no: must be yes"),
    KEPT("Keep, but do not score"),
    LEFT_OUT("Leave out"),
    LOT(Part.LOT),
    VOLUME(Part.VOLUME),
    LOAD(Part.LOAD),
    WEIGHT(Part.WEIGHT),
    INCUMBENT(Part.INCUMBENT),
    BID(Part.BID),
    FROM(Part.FROM),
    UP_TO(Part.UP_TO),
    DISCOUNT(Part.DISCOUNT),
    BREAK_FROM(Part.BREAK_FROM),
    BREAK_COST(Part.BREAK_COST),
    INCREMENTAL(Part.INCREMENTAL),
    REBATE_FROM(Part.REBATE_FROM),
    REBATE(Part.REBATE);

    private final String label;
    private final @Nullable Part part;

    Role(String label) {
        this.label = label;
        this.part = null;
    }

    Role(Part part) {
        this.label = part.field().name();
        this.part = part;
    }

    static Role of(Part part) {
        return valueOf(part.name());
    }

    /** Null unless it is for a table of bids. */
    public @Nullable Part part() {
        return part;
    }

    public String label() {
        return label;
    }

    public boolean isYesNo() {
        return this == YES_NO || this == REQUIRED;
    }

    /** Whether only one column can have it. */
    public boolean isSingle() {
        return part == null ? field() != null : !part.mayRepeat();
    }

    boolean isCriterion() {
        return field() == null && this != LEFT_OUT;
    }

    boolean isMoney() {
        return this == COST || this == BUDGET || this == FIXED_COST || this == COST_TODAY || this == BREAK_COST;
    }

    Preference preference() {
        return switch (this) {
            case COST, SMALLER -> Preference.SMALLER;
            case LARGER -> Preference.LARGER;
            case REQUIRED -> Preference.REQUIREMENT;
            default -> Preference.NONE;
        };
    }

    /** Null for a criterion, which has no field until it is made. */
    @Nullable
    Field field() {
        return switch (this) {
            case NAME -> Field.NAME;
            case CAPACITY -> Field.of(Term.CAPACITY);
            case BUDGET -> Field.of(Term.BUDGET);
            case MIN_ORDER -> Field.of(Term.MIN_ORDER);
            case FIXED_COST -> Field.of(Term.FIXED_COST);
            case RETURNS_TODAY -> Field.of(QuoteTerm.CURRENT);
            case COST_TODAY -> Field.of(QuoteTerm.CURRENT_UNIT_COST);
            default -> part == null ? null : part.field();
        };
    }
}
