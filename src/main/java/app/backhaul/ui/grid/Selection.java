package app.backhaul.ui.grid;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A block of cells, from the one that is typed into to the corner that Shift moves. */
public record Selection(int row, int column, int farRow, int farColumn) {

    static Selection at(int row, int column) {
        return new Selection(row, column, row, column);
    }

    public int top() {
        return Math.min(row, farRow);
    }

    public int bottom() {
        return Math.max(row, farRow);
    }

    public int left() {
        return Math.min(column, farColumn);
    }

    public int right() {
        return Math.max(column, farColumn);
    }

    boolean contains(int r, int c) {
        return r >= top() && r <= bottom() && c >= left() && c <= right();
    }

    Selection extendedTo(int r, int c) {
        return new Selection(row, column, r, c);
    }

    Selection within(int rows, int columns) {
        IntBinaryOperator clamp = (value, count) -> Math.max(0, Math.min(count - 1, value));
        return new Selection(
                clamp.applyAsInt(row, rows),
                clamp.applyAsInt(column, columns),
                clamp.applyAsInt(farRow, rows),
                clamp.applyAsInt(farColumn, columns));
    }

    /** The block with each cell's text given by its row and column. */
    List<List<String>> map(BiFunction<Integer, Integer, String> text) {
        return IntStream.rangeClosed(top(), bottom())
                .mapToObj(r -> IntStream.rangeClosed(left(), right())
                        .mapToObj(c -> text.apply(r, c))
                        .toList())
                .toList();
    }
}
