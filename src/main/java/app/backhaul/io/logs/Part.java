package app.backhaul.io.logs;

import java.util.List;

/** What a column of a log holds. */
public enum Part {
    PROVIDER("Provider"),
    /** Several of these are joined: "Laptops, North". */
    LOT("Lot"),
    ORDERED("Order date"),
    DUE("Due date"),
    DELIVERED("Delivery date"),
    QUANTITY_ORDERED("Quantity ordered"),
    QUANTITY_RECEIVED("Quantity received"),
    /** Stands in for a due date. */
    ON_TIME("On time: yes or no"),
    /** Stands in for the two quantities. */
    IN_FULL("In full: yes or no"),
    NUMBER("A number to average"),
    LEFT_OUT("Leave out");

    static final List<Part> DATES = List.of(ORDERED, DUE, DELIVERED);

    private final String label;

    Part(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Whether only one column can have it. */
    boolean isSingle() {
        return this != LOT && this != NUMBER && this != LEFT_OUT;
    }
}
