package app.backhaul.model.criteria;

import java.util.List;

/** The six ranges into which five limits cut a criterion, best first. */
public enum Grade {
    IDEAL(0, "Ideal"),
    DESIRABLE(1, "Desirable"),
    TOLERABLE(2, "Tolerable"),
    UNDESIRABLE(3, "Undesirable"),
    HIGHLY_UNDESIRABLE(4, "Highly undesirable"),
    UNACCEPTABLE(5, "Unacceptable");

    private static final List<Grade> ALL = List.of(values());

    private final int limitsPassed;
    private final String label;

    Grade(int limitsPassed, String label) {
        this.limitsPassed = limitsPassed;
        this.label = label;
    }

    /** The range of a value that lies past this many limits; also the range that ends at the limit of this index. */
    public static Grade past(int limits) {
        return ALL.get(limits);
    }

    public int limitsPassed() {
        return limitsPassed;
    }

    public String label() {
        return label;
    }
}
