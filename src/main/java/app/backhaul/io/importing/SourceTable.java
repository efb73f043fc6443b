package app.backhaul.io.importing;

import app.backhaul.io.table.Area;
import app.backhaul.io.table.Book;
import app.backhaul.io.table.Entry;
import app.backhaul.io.table.Sheet;
import app.backhaul.io.table.TableFinder;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table on a sheet, seen as headings over one row for each provider, whichever way it lies. */
public final class SourceTable {
    private static final int HEADING_ROWS_TRIED = 4;
    private static final int ROWS_SAMPLED = 200;
    private static final Set<String> UNIT_ROW_NAMES = Set.of("", "unit", "units", "uom", "einheit", "unite", "unidad");

    private final Book book;
    private final Sheet sheet;
    private final Area area;
    private final boolean transposed;
    /** 2 where the units have a row of their own. */
    private final int headingRows;

    public SourceTable(Book book, Sheet sheet, Area area, boolean transposed) {
        Area whole = sheet.whole();
        this.book = book;
        this.sheet = sheet;
        this.area = new Area(
                area.top(),
                area.left(),
                Math.max(area.top(), Math.min(area.bottom(), whole.bottom())),
                Math.max(area.left(), Math.min(area.right(), whole.right())));
        this.transposed = transposed;
        boolean unitRow = UNIT_ROW_NAMES.contains(Words.key(line(1, 0).text()))
                && IntStream.range(0, columns()).noneMatch(c -> line(1, c).isNumber())
                && IntStream.range(0, columns())
                        .anyMatch(c -> !line(1, c).isBlank() && line(2, c).isNumber());
        this.headingRows = unitRow ? 2 : 1;
    }

    public Book book() {
        return book;
    }

    public Sheet sheet() {
        return sheet;
    }

    public Area area() {
        return area;
    }

    /** Whether its providers are in columns. */
    public boolean transposed() {
        return transposed;
    }

    /** The table on these sheets that fits the project best; for none, the one most like a list of providers. */
    public static SourceTable find(Book book, List<Sheet> sheets, @Nullable Project project) {
        List<SourceTable> tables = new ArrayList<>();
        for (Sheet sheet : sheets) {
            for (Area area : TableFinder.find(sheet)) {
                tables.addAll(bothWays(book, sheet, area));
                for (int skip = 1;
                        project != null && skip < HEADING_ROWS_TRIED && area.top() + skip < area.bottom();
                        skip++) {
                    tables.add(new SourceTable(book, sheet, area.withRows(area.top() + skip, area.bottom()), false));
                }
            }
        }
        return best(tables, project)
                .orElseThrow(() -> new BadInputException("There is no table in " + book.name()
                        + (sheets.size() == 1 && !sheets.get(0).name().isEmpty()
                                ? ", sheet " + sheets.get(0).name()
                                : "")
                        + ". A table has a row of headings, and under it a row for each provider."));
    }

    /** These very cells, lying the way that fits best. */
    public static SourceTable at(Book book, Sheet sheet, Area area, @Nullable Project project) {
        return best(bothWays(book, sheet, area), project).orElseThrow();
    }

    public SourceTable withTransposed(boolean providersInColumns) {
        return new SourceTable(book, sheet, area, providersInColumns);
    }

    public int columns() {
        return transposed ? area.height() : area.width();
    }

    /** Not counting the headings. */
    public int rows() {
        return (transposed ? area.width() : area.height()) - headingRows;
    }

    public String heading(int column) {
        String unit =
                headingRows == 1 || column == 0 ? "" : line(1, column).text().replaceAll("[()\\[\\]]", "");
        return line(0, column).text() + (unit.isEmpty() ? "" : " (" + unit + ")");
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

    Entry at(int row, int column) {
        return line(row + headingRows, column);
    }

    /** In a text file whose providers are in rows; row -1 is the headings. */
    int writtenCells(int row) {
        return sheet.row(area.top() + headingRows + row).written();
    }

    boolean isHidden(int row) {
        return !transposed && sheet.row(area.top() + headingRows + row).isHidden();
    }

    /** Counted from the headings. */
    private Entry line(int line, int column) {
        return transposed
                ? sheet.at(area.top() + column, area.left() + line)
                : sheet.at(area.top() + line, area.left() + column);
    }

    /** Those that are not blank. */
    Stream<Entry> cells(int column) {
        return IntStream.range(0, rows()).mapToObj(row -> at(row, column)).filter(entry -> !entry.isBlank());
    }

    boolean isNumeric(int column) {
        return 2 * cells(column).filter(Entry::isNumber).count() > cells(column).count();
    }

    /** As the spreadsheet has it: "row 4", or "column D". */
    String rowName(int row) {
        return transposed
                ? "column " + Area.letters(area.left() + row + headingRows)
                : "row " + (area.top() + row + headingRows + 1);
    }

    String columnName(int column) {
        return transposed ? "row " + (area.top() + column + 1) : "column " + Area.letters(area.left() + column);
    }

    String cellName(int row, int column) {
        return rowName(row) + ", " + columnName(column)
                + (heading(column).isEmpty() ? "" : " (" + heading(column) + ")");
    }

    private static List<SourceTable> bothWays(Book book, Sheet sheet, Area area) {
        return List.of(new SourceTable(book, sheet, area, false), new SourceTable(book, sheet, area, true));
    }

    private static Optional<SourceTable> best(List<SourceTable> tables, @Nullable Project project) {
        ColumnMatcher matcher = new ColumnMatcher(project == null ? Project.blank() : project);
        return tables.stream()
                .map(table -> Map.entry(table, table.fit(matcher, project != null)))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private double fit(ColumnMatcher matcher, boolean forProject) {
        // Matching is slow for thousands of headings, and so many are providers and not criteria anyway.
        if (columns() > 3 * Ceilings.CRITERIA) {
            return -1;
        }
        List<String> headings =
                IntStream.range(0, columns()).mapToObj(this::heading).toList();
        long matched = headings.stream().filter(matcher::knows).distinct().count();
        int sampled = Math.min(ROWS_SAMPLED, rows());
        double numbers = (double) rows()
                / Math.max(1, sampled)
                * IntStream.range(0, sampled * columns())
                        .filter(i -> at(i / columns(), i % columns()).isNumber())
                        .count();
        double worded = (double) IntStream.range(0, columns())
                        .filter(c -> !line(0, c).isBlank() && !line(0, c).isNumber())
                        .count()
                / columns();
        double corner = Headings.namesCriteria(heading(0)) == transposed ? 1 : 0;
        double telling = headings.stream().skip(1).filter(Headings::isMeasure).count();
        return (forProject ? 1000 : 2) * matched
                + Math.min(6, 1.5 * telling)
                + 4 * worded
                + corner
                + Math.log1p(numbers)
                - (sheet.isHidden() ? 100 : 0);
    }
}
