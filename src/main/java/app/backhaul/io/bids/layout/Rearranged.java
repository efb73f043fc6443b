package app.backhaul.io.bids.layout;

import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Findings;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.table.Area;
import app.backhaul.io.table.Entry;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A matrix, or several tables, laid out as one table with a row for each bid. Each cell still knows where it is written. */
public final class Rearranged extends SourceTable {
    public enum Kind {
        MATRIX,
        /** Each table is one provider's, whose name is not in it. */
        PROVIDERS_OWN,
        SEVERAL
    }

    record Placed(Entry entry, Supplier<String> place) {
        static Placed at(SourceTable table, int row, int column) {
            return new Placed(table.at(row, column), () -> table.cellName(row, column));
        }

        static Placed text(String text, String place) {
            return new Placed(new Entry(text, null, null), () -> place);
        }
    }

    record Row(String place, boolean isHidden, Map<Integer, Placed> cells) {}

    private final SourceTable source;
    private final Kind kind;
    private final String name;
    private final List<String> headings;
    private final List<Row> rows;
    private final List<Finding> remarks;
    private final List<Integer> providerColumns;
    private final @Nullable Stack stack;

    Rearranged(
            SourceTable source,
            Kind kind,
            String name,
            List<String> headings,
            List<Row> rows,
            List<Finding> remarks,
            List<Integer> providerColumns,
            @Nullable Stack stack) {
        super(source);
        this.source = source.asWritten();
        this.kind = kind;
        this.name = name;
        this.headings = List.copyOf(headings);
        this.rows = rows;
        this.remarks = remarks;
        this.providerColumns = providerColumns;
        this.stack = stack;
    }

    /** Of a matrix as it is written. */
    List<Integer> providerColumns() {
        return providerColumns;
    }

    /** What gathered it; null for a matrix. */
    @Nullable
    Stack stack() {
        return stack;
    }

    public static boolean is(SourceTable table, Kind kind) {
        return table instanceof Rearranged rearranged && rearranged.kind == kind;
    }

    /** Whether it comes from more than one area of one sheet. */
    public static boolean isGathered(SourceTable table) {
        return table.isRearranged() && !is(table, Kind.MATRIX);
    }

    @Override
    public SourceTable asWritten() {
        return source;
    }

    @Override
    public boolean isRearranged() {
        return true;
    }

    @Override
    public List<Finding> remarks() {
        return remarks;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean transposed() {
        return false;
    }

    @Override
    public int columns() {
        return headings.size();
    }

    @Override
    public int rows() {
        return rows.size();
    }

    @Override
    public String heading(int column) {
        return headings.get(column);
    }

    @Override
    public String group(int column) {
        return "";
    }

    @Override
    public List<String> otherHeadings(int column) {
        return List.of();
    }

    @Override
    public Entry at(int row, int column) {
        Placed cell = rows.get(row).cells().get(column);
        return cell == null ? Entry.BLANK : cell.entry();
    }

    @Override
    public String columnName(int column) {
        return heading(column).isEmpty() ? "a column with no heading" : Findings.quoted(heading(column));
    }

    @Override
    public @Nullable Area merge(int row, int column) {
        return null;
    }

    @Override
    public boolean isHidden(int row) {
        return rows.get(row).isHidden();
    }

    @Override
    public String rowName(int row) {
        return rows.get(row).place();
    }

    @Override
    public String cellName(int row, int column) {
        Placed cell = rows.get(row).cells().get(column);
        return cell == null
                ? rowName(row) + " (" + heading(column) + ")"
                : cell.place().get();
    }
}
