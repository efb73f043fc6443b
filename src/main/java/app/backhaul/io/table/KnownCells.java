package app.backhaul.io.table;

import java.util.function.Function;

/** Remembers recent cells. A long log repeats its names and dates, and one cell for all of them saves time and memory. */
final class KnownCells {
    private static final int SLOTS = 1 << 13;

    private final String[] texts = new String[SLOTS];
    private final int[] styles = new int[SLOTS];
    private final Entry[] entries = new Entry[SLOTS];

    /** The reader must always make the same of the same text in the same style. */
    Entry of(String text, int style, Function<String, Entry> reader) {
        int slot = (31 * text.hashCode() + style) & (SLOTS - 1);
        if (styles[slot] != style || !text.equals(texts[slot])) {
            entries[slot] = reader.apply(text);
            texts[slot] = text;
            styles[slot] = style;
        }
        return entries[slot];
    }
}
