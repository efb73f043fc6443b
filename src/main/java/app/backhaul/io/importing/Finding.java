package app.backhaul.io.importing;

import app.backhaul.text.Numbers;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Something the user should know about an import.
 *
 * @param column the one that it is about, or -1
 * @param readings the other ways in which the table can be taken
 */
public record Finding(Kind kind, String message, int column, List<Reading> readings) {
    static final int MOST_LISTED = 12;

    public Finding(Kind kind, String message, int column) {
        this(kind, message, column, List.of());
    }

    public Finding(Kind kind, String message) {
        this(kind, message, -1);
    }

    /** The gravest first. */
    public enum Kind {
        /** The providers could be in rows or in columns. */
        WHICH_WAY,
        WHICH_NAME,
        WHICH_COST,
        /** A column may make lots or price breaks. */
        WHICH_SHAPE,
        /** The bids can be taken in ways that give different plans. */
        WHICH_READING,
        /** Lots have no returns. */
        NO_VOLUME,
        /** A number could be read with either decimal mark. */
        DECIMAL_MARK,
        /** A column could be percentages or fractions. */
        SCALE,
        REPEATED_NAME,
        /** The table or its matches cannot be used as they are. */
        LAYOUT,
        /** A cell cannot be used. The window keeps it, marked; the command line refuses the table. */
        UNREADABLE,
        /** A guess that the user should look at. */
        CHECK,

        /** Which lots the table has. */
        LOTS,
        /** One way of several to take the bids. */
        ASSUMED,
        /** A price that changes, or a bid that is new or withdrawn. */
        CHANGE,
        /** A yes/no column that could be made a must. */
        YES_NO,
        NOTE
    }

    /** Whether the user must settle it before anything is imported. */
    public boolean blocks() {
        return kind.compareTo(Kind.UNREADABLE) < 0;
    }

    /** A sentence that names the first few items, and counts the rest. */
    public static String listing(String lead, List<String> items) {
        // Lots' names often have commas of their own.
        String between = items.stream().limit(MOST_LISTED).anyMatch(item -> item.contains(", ") && !item.contains("\""))
                ? "; "
                : ", ";
        return lead
                + items.stream().limit(MOST_LISTED).collect(Collectors.joining(between))
                + (items.size() > MOST_LISTED
                        ? " and " + Numbers.whole((long) items.size() - MOST_LISTED) + " more."
                        : ".");
    }
}
