package app.backhaul.model;

import java.util.List;

/** The numbers that a quote may have. They hold for its lot alone, where a {@link Term} holds for a provider's total. */
public enum QuoteTerm {
    CAPACITY(Term.CAPACITY),
    FIXED_COST(Term.FIXED_COST),
    MIN_ORDER(Term.MIN_ORDER),
    COMMITTED(Term.COMMITTED),
    LOCKED(Term.LOCKED),
    CURRENT("current", "Returns today", Term.Kind.QUANTITY),
    CURRENT_UNIT_COST("currentUnitCost", "Unit cost today", Term.Kind.PRICE);

    /** Those that say how things are done today. Without lots, a provider has these and no others of this kind. */
    public static final List<QuoteTerm> TODAY = List.of(CURRENT, CURRENT_UNIT_COST);

    private final String key;
    private final String label;
    private final Term.Kind kind;

    QuoteTerm(Term namesake) {
        this(namesake.key(), namesake.label(), namesake.kind());
    }

    QuoteTerm(String key, String label, Term.Kind kind) {
        this.key = key;
        this.label = label;
        this.kind = kind;
    }

    public String key() {
        return key;
    }

    /** Its key in {@link Quote#unreadable()}. */
    public String slot() {
        return Term.SLOT_PREFIX + key;
    }

    public String label() {
        return label;
    }

    public Term.Kind kind() {
        return kind;
    }

    /** Throws, saying why, unless the term can have this value. */
    public void check(double value) {
        kind.check(label, value);
    }
}
