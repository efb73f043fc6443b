package app.backhaul.io.importing;

/** Something the user should know about an import, and the column of the table that it is about, or -1. */
public record Finding(Kind kind, String message, int column) {

    Finding(Kind kind, String message) {
        this(kind, message, -1);
    }

    /** The gravest first. */
    public enum Kind {
        /** A number could be read with either decimal mark. */
        DECIMAL_MARK,
        /** A column could be percentages or fractions. */
        SCALE,
        REPEATED_NAME,
        /** The table or its matches cannot be used as they are. */
        LAYOUT,
        /** A cell cannot be used. The window keeps it, marked; the command line refuses the table. */
        UNREADABLE,
        NOTE
    }

    /** Whether the user must settle it before anything is imported. */
    public boolean blocks() {
        return kind != Kind.UNREADABLE && kind != Kind.NOTE;
    }
}
