package app.backhaul.io.starting;

import app.backhaul.io.importing.ColumnChoice;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.table.Entry;
import java.util.List;
import java.util.stream.IntStream;

/** What one row of a table stands for. */
public enum TableShape {
    PROVIDERS(ImportOptions.Repeats.REFUSE),
    /** Each row is an order, so a provider's rows are averaged. */
    ORDERS(ImportOptions.Repeats.AVERAGE),
    /** Each row is a bid for a lot, or one of a bid's price breaks. */
    BIDS(ImportOptions.Repeats.REFUSE);

    private final ImportOptions.Repeats repeats;

    TableShape(ImportOptions.Repeats repeats) {
        this.repeats = repeats;
    }

    public static TableShape of(SourceTable table, List<ColumnChoice<Role>> columns) {
        if (columns.stream()
                .anyMatch(column ->
                        column.target() == Role.LOT || column.target() == Role.FROM || column.target() == Role.UP_TO)) {
            return BIDS;
        }
        int name = columns.stream().map(ColumnChoice::target).toList().indexOf(Role.NAME);
        long providers = name < 0 ? table.rows() : different(table, name);
        // One name twice is more likely a slip, or a second quote.
        boolean isLog = 2L * table.rows() >= 3 * providers
                && table.rows() - providers > 1
                && IntStream.range(0, table.columns())
                        .anyMatch(column -> columns.get(column).target() == Role.LEFT_OUT
                                && Headings.namesOrders(table.heading(column))
                                && different(table, column) > providers);
        return isLog ? ORDERS : PROVIDERS;
    }

    /** Whether the user must say how many returns there are, as no column has lots or their volumes. */
    public static boolean lacksReturns(List<ColumnChoice<Role>> columns) {
        return columns.stream().noneMatch(column -> column.target() == Role.LOT || column.target() == Role.VOLUME);
    }

    /** What is done with a provider that has several rows, unless the user says otherwise. */
    public ImportOptions.Repeats repeats() {
        return repeats;
    }

    private static long different(SourceTable table, int column) {
        return table.cells(column).map(Entry::text).distinct().count();
    }
}
