package app.backhaul.ui.controls;

import app.backhaul.editing.Typed;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Checks on what is typed into single fields. */
public final class Entries {
    private Entries() {}

    public static String name(String text) {
        if (text.isBlank()) {
            throw new BadInputException("Enter a name.");
        }
        return text;
    }

    public static long whole(String text) {
        double value = Typed.number(text);
        if (value != Math.rint(value) || value < 0) {
            throw new BadInputException("Enter a whole number, 0 or more.");
        }
        return (long) value;
    }

    /** Null for a blank. */
    public static @Nullable Integer optionalCount(String text) {
        return text.isEmpty() ? null : (int) Math.min(Integer.MAX_VALUE, whole(text));
    }

    /** A percentage without its sign, to full precision. */
    public static String percent(@Nullable Double fraction) {
        return fraction == null ? "" : Numbers.plain(100 * fraction);
    }

    public static String number(@Nullable Number value) {
        return value == null ? "" : Numbers.plain(value.doubleValue());
    }
}
