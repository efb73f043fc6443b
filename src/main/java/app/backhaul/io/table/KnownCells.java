package app.backhaul.io.table;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Reads each text once. A long log repeats its names and dates, and one cell for all of them saves time and memory. */
final class KnownCells {
    private static final int MOST = 50_000;

    private final Map<String, Entry> known = new HashMap<>();
    private final Function<String, Entry> reader;

    KnownCells(Function<String, Entry> reader) {
        this.reader = reader;
    }

    Entry of(String text) {
        // Order numbers never repeat, and would fill it for good.
        if (known.size() == MOST) {
            known.clear();
        }
        return known.computeIfAbsent(text, reader);
    }
}
