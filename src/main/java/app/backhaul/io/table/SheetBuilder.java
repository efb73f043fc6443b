package app.backhaul.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Gathers a workbook's cells into sheets, within one limit for the whole file. */
final class SheetBuilder {
    private final IntConsumer progress;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<List<Entry>> rows = new ArrayList<>();
    private final BitSet hiddenRows = new BitSet();
    private final List<Area> merges = new ArrayList<>();
    private long cells;
    private int rowsRead;

    SheetBuilder(IntConsumer progress) {
        this.progress = progress;
    }

    void startRow(int row, boolean hidden) {
        if (hidden) {
            Sheet.checkSize(row);
            hiddenRows.set(row);
        }
        progress.accept(++rowsRead);
    }

    void put(int row, int column, Entry entry) {
        if (entry.isBlank() && column >= (row < rows.size() ? rows.get(row).size() : 0)) {
            return;
        }
        count(Math.max(0, row - rows.size()));
        while (rows.size() <= row) {
            // Most rows are as long as the one above.
            rows.add(new ArrayList<>(
                    rows.isEmpty() ? 0 : rows.get(rows.size() - 1).size()));
        }
        List<Entry> line = rows.get(row);
        count(Math.max(0, column + 1 - line.size()));
        while (line.size() <= column) {
            line.add(Entry.BLANK);
        }
        line.set(column, entry);
    }

    void merge(Area area) {
        if (!area.isEmpty() && (area.height() > 1 || area.width() > 1)) {
            count(1);
            merges.add(area);
        }
    }

    /** Closes the sheet that has been gathered since the last one. */
    void endSheet(String name, boolean hidden) {
        sheets.add(new Sheet(
                name,
                hidden,
                IntStream.range(0, rows.size())
                        .mapToObj(row -> Sheet.Row.of(rows.get(row), hiddenRows.get(row)))
                        .toList(),
                merges));
        rows.clear();
        hiddenRows.clear();
        merges.clear();
    }

    List<Sheet> sheets() {
        return List.copyOf(sheets);
    }

    private void count(int more) {
        cells += more;
        Sheet.checkSize(cells);
    }
}
