package app.backhaul.ui.grid;

import app.backhaul.model.criteria.Grade;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link SheetGrid} shows and edits. */
public interface GridModel {
    record Column(
            String title, String subtitle, double width, boolean isNumeric, boolean isCheck, boolean isReadOnly) {}

    /** How a cell stands out. */
    enum Tone {
        PLAIN,
        /** Says what a blank means, or what could be typed. */
        PROMPT,
        MISSING,
        /** An entry that is kept although it cannot be used. */
        BAD,
        /** A sound entry that has no effect. */
        VOID
    }

    /**
     * How a cell shows.
     *
     * @param grade tints it
     * @param note explains it
     * @param mark the number of the provider whose colour it carries, or -1
     */
    record Look(String text, Tone tone, @Nullable Grade grade, String note, int mark, boolean isChecked) {
        public static final Look BLANK = of("", Tone.PLAIN, "");

        public static Look of(String text, Tone tone, String note) {
            return new Look(text, tone, null, note, -1, false);
        }
    }

    List<Column> columns();

    /** With the blank last one, in which typing adds a row. */
    int rows();

    /** Who a row is, wherever sorting, filtering or an undo puts it. */
    Object rowKey(int row);

    /** -1 for a row that is not shown. */
    int rowOf(Object key);

    Look look(int row, int column);

    /** To full precision, for editing and copying. */
    String text(int row, int column);

    /** One undo step. Throws {@link BadInputException} to refuse. */
    void put(int row, int column, List<List<String>> block);

    void sortBy(int column);
}
