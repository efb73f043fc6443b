package app.backhaul.io.logs;

import app.backhaul.io.importing.SourceTable;
import app.backhaul.text.DateOrder;
import app.backhaul.text.DecimalMark;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a table is to be read as a log.
 *
 * @param parts one for each column
 * @param rivals the columns that are about as likely to name the providers, until the user has said; else empty
 * @param dates null where the log's own dates must show it
 * @param decimalMark null where its own numbers must
 */
public record LogLayout(
        SourceTable table,
        List<Part> parts,
        List<Integer> rivals,
        @Nullable DateOrder dates,
        @Nullable DecimalMark decimalMark) {
    /** A column that had this part, where only one can, is left out. */
    public LogLayout with(int column, Part part) {
        List<Part> changed = new ArrayList<>(parts);
        changed.replaceAll(old -> old == part && part.isSingle() ? Part.LEFT_OUT : old);
        changed.set(column, part);
        return new LogLayout(
                table,
                List.copyOf(changed),
                part == Part.PROVIDER || rivals.contains(column) ? List.of() : rivals,
                dates,
                decimalMark);
    }

    public LogLayout withDates(@Nullable DateOrder order) {
        return new LogLayout(table, parts, rivals, order, decimalMark);
    }

    public LogLayout withDecimalMark(@Nullable DecimalMark mark) {
        return new LogLayout(table, parts, rivals, dates, mark);
    }

    public boolean has(Part part) {
        return parts.contains(part);
    }

    public boolean hasQuantities() {
        return has(Part.QUANTITY_ORDERED) || has(Part.QUANTITY_RECEIVED);
    }

    /** -1 where there is none. */
    int column(Part part) {
        return parts.indexOf(part);
    }

    List<Integer> columns(Part part) {
        return IntStream.range(0, parts.size())
                .filter(column -> parts.get(column) == part)
                .boxed()
                .toList();
    }

    /** As the spreadsheet counts it. */
    int rowNumber(int row) {
        return table.area().bottom() - table.rows() + row + 2;
    }

    /** {@code Row 7, Due date: "31/02/2026"}. */
    String quote(int row, int column) {
        return "Row " + rowNumber(row) + ", " + table.title(column) + ": " + LogWords.quoted(table.text(row, column));
    }
}
