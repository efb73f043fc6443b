package app.backhaul.model;

import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;

/** The numbers that any provider may have, whatever the project's criteria. They hold for its total over all lots. */
public enum Term {
    CAPACITY("capacity", "Capacity", Kind.QUANTITY),
    BUDGET("budget", "Budget", Kind.MONEY),
    CAPACITY_UNCERTAINTY("capacityUncertainty", "Capacity uncertainty", Kind.FRACTION),
    BUDGET_UNCERTAINTY("budgetUncertainty", "Budget uncertainty", Kind.FRACTION),
    COMMITTED("committed", "Committed volume", Kind.WHOLE),
    LOCKED("locked", "Locked quantity", Kind.WHOLE),
    MIN_ORDER("minOrder", "Minimum order", Kind.WHOLE),
    FIXED_COST("fixedCost", "Fixed cost", Kind.MONEY);

    public enum Kind {
        QUANTITY,
        WHOLE,
        MONEY,
        /** Money for one return, which may be a credit. */
        PRICE,
        FRACTION;

        void check(String label, double value) {
            Ceilings.usable(label, value);
            if (this != PRICE) {
                Ceilings.notNegative(label, value);
            }
            if (this == WHOLE && value != Math.rint(value)) {
                throw new BadInputException(label + " must be a whole number, not " + Numbers.plain(value) + ".");
            }
            if (this == FRACTION && value > LARGEST_UNCERTAINTY) {
                throw new BadInputException(label + " is " + Numbers.percent(value) + ", and can be at most "
                        + Numbers.percent(LARGEST_UNCERTAINTY) + ". In a file, 0.2 means 20 %.");
            }
        }

        public String unit(String currency) {
            return switch (this) {
                case MONEY, PRICE -> currency;
                case FRACTION -> "%";
                case QUANTITY, WHOLE -> "returns";
            };
        }
    }

    public static final String SLOT_PREFIX = "@";
    private static final double LARGEST_UNCERTAINTY = 10;

    private final String key;
    private final String label;
    private final Kind kind;

    Term(String key, String label, Kind kind) {
        this.key = key;
        this.label = label;
        this.kind = kind;
    }

    public String key() {
        return key;
    }

    /** Its key in {@link Provider#unreadable()}; no criterion can have this id. */
    public String slot() {
        return SLOT_PREFIX + key;
    }

    public String label() {
        return label;
    }

    public Kind kind() {
        return kind;
    }

    /** Throws, saying why, unless the term can have this value. */
    public void check(double value) {
        kind.check(label, value);
    }

    public String unit(String currency) {
        return kind.unit(currency);
    }
}
