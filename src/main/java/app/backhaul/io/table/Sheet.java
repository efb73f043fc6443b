package app.backhaul.io.table;

import app.backhaul.model.Ceilings;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A grid of cells, counted from 0. */
public final class Sheet {
    /** Enough for a log of 200,000 rows and 24 columns, and few enough to hold in memory. */
    static final int MOST_CELLS = 5_000_000;

    /** {@code written} counts the cells that a text file has for the row, blank ones too. */
    public record Row(List<Entry> cells, int written, boolean isHidden) {
        static final Row EMPTY = new Row(List.of(), 0, false);

        static Row of(List<Entry> cells, boolean isHidden) {
            int length = cells.size();
            while (length > 0 && cells.get(length - 1).isBlank()) {
                length--;
            }
            return new Row(List.copyOf(cells.subList(0, length)), cells.size(), isHidden);
        }
    }

    private final String name;
    private final boolean hidden;
    private final List<Row> rows;
    private final Area whole;
    private final Map<Long, Area> mergeOfCell = new HashMap<>();

    Sheet(String name, boolean hidden, List<Row> rows, List<Area> merges) {
        this.name = name;
        this.hidden = hidden;
        this.rows = rows;
        this.whole = new Area(
                0,
                0,
                rows.size() - 1,
                rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0) - 1);
        long covered = 0;
        for (Area merge : merges) {
            for (int row = merge.top(); row <= Math.min(merge.bottom(), whole.bottom()); row++) {
                for (int column = merge.left(); column <= Math.min(merge.right(), whole.right()); column++) {
                    checkSize(++covered);
                    mergeOfCell.put(index(row, column), merge);
                }
            }
        }
    }

    /** Empty for a text file. */
    public String name() {
        return name;
    }

    public boolean isHidden() {
        return hidden;
    }

    public Row row(int row) {
        return row < rows.size() ? rows.get(row) : Row.EMPTY;
    }

    public Entry at(int row, int column) {
        List<Entry> cells = row(row).cells();
        return column < cells.size() ? cells.get(column) : Entry.BLANK;
    }

    /** The merged cells of which this is one. Only the first of them holds their value. */
    public @Nullable Area mergeAt(int row, int column) {
        return mergeOfCell.isEmpty() || !whole.contains(row, column) ? null : mergeOfCell.get(index(row, column));
    }

    private long index(int row, int column) {
        return (long) row * whole.width() + column;
    }

    /** No cell of the row at or past this column has anything in it. */
    public int length(int row) {
        return row(row).cells().size();
    }

    public Area whole() {
        return whole;
    }

    static void checkSize(long cells) {
        if (cells > MOST_CELLS) {
            throw new BadInputException("it has more than " + Numbers.whole(MOST_CELLS) + " cells. The limits are "
                    + Numbers.whole(Ceilings.PROVIDERS) + " providers and " + Ceilings.CRITERIA + " criteria.");
        }
    }
}
