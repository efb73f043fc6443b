package app.backhaul.io.importing;

import app.backhaul.io.table.Area;
import app.backhaul.io.table.Book;
import app.backhaul.io.table.Entry;
import app.backhaul.io.table.Sheet;
import app.backhaul.model.Ceilings;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table on a sheet, seen as headings over rows, whichever way it lies. A subclass may lay its cells out anew. */
public class SourceTable {
    private final Book book;
    private final Lines lines;
    private final HeadingLines headings;
    private final boolean wayInDoubt;

    public SourceTable(Book book, Sheet sheet, Area area, boolean transposed) {
        this(book, new Lines(sheet, within(area, sheet.whole()), transposed), false);
    }

    protected SourceTable(SourceTable source) {
        this(source.book, source.lines, false);
    }

    private SourceTable(Book book, Lines lines, boolean wayInDoubt) {
        this.book = book;
        this.lines = lines;
        this.headings = new HeadingLines(lines);
        this.wayInDoubt = wayInDoubt;
    }

    public Book book() {
        return book;
    }

    public Sheet sheet() {
        return lines.sheet();
    }

    public Area area() {
        return lines.area();
    }

    /** Whether its providers are in columns. */
    public boolean transposed() {
        return lines.transposed();
    }

    /** Whether it would make about as much sense the other way, and the user has not said. */
    public boolean isWayInDoubt() {
        return wayInDoubt;
    }

    public SourceTable withTransposed(boolean providersInColumns) {
        return new SourceTable(book, sheet(), area(), providersInColumns);
    }

    /** The table as its sheet has it. */
    public SourceTable asWritten() {
        return this;
    }

    /** Whether its cells are laid out otherwise than on its sheet. */
    public boolean isRearranged() {
        return false;
    }

    /** What the user should know about how it was put together. */
    public List<Finding> remarks() {
        return List.of();
    }

    /** Of its file, or of all its files. */
    public String name() {
        return book.name();
    }

    SourceTable inDoubt() {
        return new SourceTable(book, lines, true);
    }

    public int columns() {
        return lines.columns();
    }

    /** Throws for a table with far more columns than any project could use. */
    public void checkWidth() {
        if (columns() > 4 * Ceilings.CRITERIA) {
            throw new BadInputException("Read this way, the table has " + Numbers.whole(columns())
                    + " columns, and a project has at most " + Ceilings.CRITERIA
                    + " criteria. Check which way the providers run.");
        }
    }

    /** Not counting the headings. */
    public int rows() {
        return lines.count() - headings.depth();
    }

    public String heading(int column) {
        return headings.of(column).text();
    }

    /** What stands above the headings of this column and its neighbours, or empty. */
    public String group(int column) {
        return headings.of(column).group();
    }

    /** Other ways to put together a heading that takes several lines; first, without its group. */
    public List<String> otherHeadings(int column) {
        String last = headings.of(column).last();
        return headings.depth() == 1
                ? List.of()
                : List.of(headings.of(column).own(), last, last + " " + group(column), group(column) + " " + last);
    }

    /** Its heading, or where it has none, its place. */
    public String title(int column) {
        return heading(column).isEmpty() ? columnName(column) : heading(column);
    }

    public String text(int row, int column) {
        return at(row, column).text();
    }

    /** The different words in a column that has no numbers; else empty. */
    public List<String> words(int column) {
        if (cells(column).anyMatch(entry -> entry.isNumber() || entry.fault() != null)) {
            return List.of();
        }
        Map<String, String> words = new LinkedHashMap<>();
        cells(column).forEach(entry -> words.putIfAbsent(entry.text().toLowerCase(Locale.ROOT), entry.text()));
        return List.copyOf(words.values());
    }

    /** Merged cells each have their common value, except where that is only a wide label or a wide column. */
    public Entry at(int row, int column) {
        int line = row + headings.depth();
        return lines.joinsColumn(line, column, 0)
                        || (lines.joinsColumn(line, column, column - 1)
                                && heading(column).isEmpty())
                ? Entry.BLANK
                : lines.shown(line, column);
    }

    /** Those that are not blank. */
    public Stream<Entry> cells(int column) {
        return IntStream.range(0, rows()).mapToObj(row -> at(row, column)).filter(entry -> !entry.isBlank());
    }

    /** Whether most of its cells are numbers, or were meant to be. */
    public boolean isNumeric(int column) {
        return cells(column)
                        .mapToInt(entry -> entry.isNumber() || entry.fault() == Entry.Fault.NOT_CALCULATED
                                ? 1
                                : entry.fault() == Entry.Fault.ERROR || Headings.declines(entry.text()) ? 0 : -1)
                        .sum()
                > 0;
    }

    /** As the spreadsheet has it: "column D", or "row 4" where the providers are in columns. */
    public String columnName(int column) {
        return transposed() ? "row " + (area().top() + column + 1) : "column " + Area.letters(area().left() + column);
    }

    public @Nullable Area merge(int row, int column) {
        return lines.merge(row + headings.depth(), column);
    }

    /** In a text file whose providers are in rows; row -1 is the headings. */
    int writtenCells(int row) {
        return sheet().row(area().top() + headings.depth() + row).written();
    }

    public boolean isHidden(int row) {
        return !transposed()
                && sheet().row(area().top() + headings.depth() + row).isHidden();
    }

    public String rowName(int row) {
        return transposed()
                ? "column " + Area.letters(area().left() + row + headings.depth())
                : "row " + (area().top() + row + headings.depth() + 1);
    }

    public String cellName(int row, int column) {
        return rowName(row) + ", " + columnName(column)
                + (heading(column).isEmpty() ? "" : " (" + heading(column) + ")");
    }

    private static Area within(Area area, Area whole) {
        return new Area(
                area.top(),
                area.left(),
                Math.max(area.top(), Math.min(area.bottom(), whole.bottom())),
                Math.max(area.left(), Math.min(area.right(), whole.right())));
    }
}
