package app.backhaul.io.bids.layout;

import app.backhaul.io.importing.SourceTable;
import java.util.List;

/** The name of a provider whose table has no column of names, and the file or sheet that it was guessed for. */
public record SenderName(String place, String name) {
    /** One for each such table that went into this one. */
    public static List<SenderName> in(SourceTable table) {
        return table instanceof Rearranged rearranged && rearranged.stack() != null
                ? rearranged.stack().senderNames()
                : List.of();
    }

    /** The same table with other names, in the order of {@link #in}. A blank leaves the guess. Its columns stay as they are. */
    public static SourceTable renamed(SourceTable table, List<String> names) {
        return table instanceof Rearranged rearranged && rearranged.stack() != null
                ? rearranged.stack().renamed(names)
                : table;
    }
}
