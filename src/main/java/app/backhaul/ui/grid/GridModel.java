package app.backhaul.ui.grid;

import app.backhaul.model.criteria.Grade;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a {@link SheetGrid} shows and edits. */
public interface GridModel {
    record Column(String title, String subtitle, double width, boolean isNumeric, boolean isCheck, boolean isReadOnly) {
        /** For a first column that holds these. */
        public static double widthOfNames(Stream<String> names) {
            return Math.min(
                    230,
                    Math.max(
                            140, 32 + 6.6 * names.mapToInt(String::length).max().orElse(0)));
        }
    }

    /** How a cell stands out. */
    enum Tone {
        PLAIN,
        /** Says what a blank means, or what could be typed. */
        PROMPT,
        MISSING,
        /** An entry that is kept although it cannot be used. */
        BAD,
        /** A sound entry that has no effect. */
        VOID,
        /** Not entered here, but taken from elsewhere. */
        INHERITED,
        /** There is nothing here to have a value, which is more than a blank says. */
        ABSENT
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

        public Look withText(String other) {
            return new Look(other, tone, grade, note, mark, isChecked);
        }

        public Look withNote(String other) {
            return new Look(text, tone, grade, other, mark, isChecked);
        }
    }

    List<Column> columns();

    /** At least one. */
    int rows();

    /** Those that hold something. As a rule that leaves a blank last one, in which typing adds a row. */
    default int filledRows() {
        return rows() - 1;
    }

    /** Who a row is, wherever sorting, filtering or an undo puts it. */
    Object rowKey(int row);

    /** -1 for a row that is not shown. */
    int rowOf(Object key);

    Look look(int row, int column);

    /** Whether it carries a mark in its corner, to say that there is more to it. */
    default boolean isFlagged(int row, int column) {
        return false;
    }

    /** To full precision, for editing. */
    String text(int row, int column);

    /** The same for copying, which also takes what is inherited. */
    default String copied(int row, int column) {
        return text(row, column);
    }

    /** One undo step. Throws {@link BadInputException} to refuse. */
    void put(int row, int column, List<List<String>> block);

    void sortBy(int column);

    default boolean canSort() {
        return true;
    }
}
