package app.backhaul.report;

import app.backhaul.ranking.Ranking;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows of cells under headings: what the window, the terminal, the PDF and the workbook each draw in their own way.
 *
 * @param totals a last row for the printed page, or empty; a sheet that is to be sorted leaves it out
 */
public record Table(List<String> headings, List<List<Cell>> rows, List<Cell> totals) {
    public static final Table EMPTY = new Table(List.of(), List.of());

    public Table(List<String> headings, List<List<Cell>> rows) {
        this(headings, rows, List.of());
    }

    /** Builds a table from its items column by column. */
    static final class Builder<T> {
        private final List<T> items;
        private final List<String> headings = new ArrayList<>();
        private final List<Function<T, Cell>> cells = new ArrayList<>();
        private final List<Cell> totals = new ArrayList<>();

        private Builder(List<T> items) {
            this.items = items;
        }

        Builder<T> column(String heading, Function<T, Cell> cell) {
            return column(heading, cell, Cell.BLANK);
        }

        Builder<T> column(String heading, Function<T, Cell> cell, Cell total) {
            headings.add(heading);
            cells.add(cell);
            totals.add(total);
            return this;
        }

        Builder<T> text(String heading, Function<T, String> text) {
            return column(heading, item -> Cell.text(text.apply(item)));
        }

        /** Left out when every cell of it would be blank. */
        Builder<T> ifAny(String heading, Function<T, Cell> cell) {
            return ifAny(heading, cell, Cell.BLANK);
        }

        Builder<T> ifAny(String heading, Function<T, Cell> cell, Cell total) {
            return items.stream().map(cell).allMatch(Cell.BLANK::equals) ? this : column(heading, cell, total);
        }

        Table build() {
            return new Table(
                    List.copyOf(headings),
                    items.stream()
                            .map(item ->
                                    cells.stream().map(cell -> cell.apply(item)).toList())
                            .toList(),
                    totals.stream().allMatch(Cell.BLANK::equals) ? List.of() : List.copyOf(totals));
        }
    }

    static <T> Builder<T> of(List<T> items) {
        return new Builder<>(items);
    }

    /** One under another, each row led by its lot's name. They must have the same headings. */
    static Table byLot(List<Ranking> lots, Function<Ranking, Table> table) {
        List<String> headings = new ArrayList<>();
        List<List<Cell>> rows = new ArrayList<>();
        for (Ranking ranking : lots) {
            Table own = table.apply(ranking);
            if (headings.isEmpty()) {
                headings.add("Lot");
                headings.addAll(own.headings());
            }
            own.rows()
                    .forEach(row -> rows.add(
                            Stream.concat(Stream.of(Cell.text(ranking.lot().name())), row.stream())
                                    .toList()));
        }
        return new Table(headings, rows);
    }

    /** Its first rows and, if there are more, one that says how many. The totals stay those of all. */
    Table first(int most) {
        if (rows.size() <= most + 1) {
            return this;
        }
        int label = IntStream.range(0, headings.size())
                .filter(column -> !isNumeric(column))
                .findFirst()
                .orElse(0);
        List<Cell> rest = IntStream.range(0, headings.size())
                .mapToObj(column -> column == label
                        ? Cell.text("and " + Numbers.whole((long) rows.size() - most) + " more")
                        : Cell.BLANK)
                .toList();
        return new Table(
                headings,
                Stream.concat(rows.stream().limit(most), Stream.of(rest)).toList(),
                totals);
    }

    /** Such a column is aligned on the right. */
    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column).isNumber());
    }
}
