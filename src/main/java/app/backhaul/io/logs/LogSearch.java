package app.backhaul.io.logs;

import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.importing.TableSearch;
import app.backhaul.io.table.Area;
import app.backhaul.io.table.Book;
import app.backhaul.io.table.Entry;
import app.backhaul.io.table.Sheet;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import app.backhaul.text.WrittenDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a log in a workbook. It runs from its headings to the end of their sheet, whatever gaps it has. */
public final class LogSearch {
    private static final int MOST_TITLE_ROWS = 50;
    private static final int MOST_COLUMNS = 4 * Ceilings.CRITERIA;

    private final @Nullable Project project;
    private final List<String> lots;

    /** {@code project} is the one whose lots to look for, if there is one. */
    public LogSearch(@Nullable Project project) {
        this.project = project;
        lots = project == null || !project.isTender()
                ? List.of()
                : project.lots().stream()
                        .flatMap(lot -> Stream.of(lot.name(), lot.id()))
                        .toList();
    }

    /** The likeliest on these sheets, however unlikely. */
    public LogLayout bestOn(Book book, List<Sheet> sheets) {
        return likeliest(book, sheets)
                .orElseThrow(() -> new BadInputException("There is no log in " + book.name()
                        + ". A log has a row of headings, and under it a row for each shipment."));
    }

    /** These very cells. */
    public LogLayout at(SourceTable table) {
        SourceTable inRows = table.withTransposed(false);
        inRows.checkWidth();
        return PartGuess.of(inRows, lots);
    }

    /** The log on these sheets, if there plainly is one. A list of providers on another sheet comes first. */
    public Optional<LogLayout> recognise(Book book, List<Sheet> sheets) {
        return likeliest(book, sheets)
                .filter(LogSearch::isPlainlyLog)
                .filter(layout ->
                        sheets.size() == 1 || !listsProviders(new TableSearch(book, project).bestOn(sheets), layout));
    }

    /** Whether there is a table with dates in which providers recur: it may be a log under headings that are not known. */
    public boolean mayHoldLog(Book book) {
        return likeliest(book, book.sheets())
                .filter(layout -> layout.has(Part.PROVIDER) && providersRecur(layout))
                .filter(layout -> IntStream.range(0, layout.table().columns())
                        .anyMatch(column -> layout.table()
                                .cells(column)
                                .limit(1)
                                .anyMatch(cell -> !cell.isNumber() && WrittenDate.parse(cell.text()) != null)))
                .isPresent();
    }

    /** For a tender that is yet to be made: where no column is headed as the lot, those such as Product and Region are. */
    public static LogLayout withLikelyLots(LogLayout layout) {
        LogLayout with = layout;
        for (int column : layout.has(Part.LOT) ? List.<Integer>of() : layout.columns(Part.LEFT_OUT)) {
            if (LogHeadings.PART_OF_LOT.test(Headings.plain(layout.table().heading(column)))) {
                with = with.with(column, Part.LOT);
            }
        }
        return with;
    }

    /** Whether providers recur, and each row says when it was delivered. */
    public static boolean isPlainlyLog(LogLayout layout) {
        return layout.has(Part.PROVIDER)
                && layout.has(Part.DELIVERED)
                && Stream.of(Part.ORDERED, Part.DUE, Part.ON_TIME, Part.QUANTITY_RECEIVED)
                        .anyMatch(layout::has)
                && providersRecur(layout);
    }

    /** A sheet of notes, or of codes and names, has nothing to compare them by. */
    private static boolean listsProviders(SourceTable table, LogLayout log) {
        return !table.sheet().equals(log.table().sheet())
                && IntStream.range(0, table.columns())
                        .anyMatch(column -> Headings.isMeasure(table.heading(column)) && table.isNumeric(column));
    }

    private Optional<LogLayout> likeliest(Book book, List<Sheet> sheets) {
        return sheets.stream()
                .flatMap(sheet -> IntStream.rangeClosed(
                                0, Math.min(MOST_TITLE_ROWS, sheet.whole().bottom()))
                        .mapToObj(row -> under(book, sheet, row))
                        .flatMap(Optional::stream))
                .map(this::at)
                .max(Comparator.comparingInt(LogSearch::fit)
                        .thenComparing(layout -> !layout.table().sheet().isHidden())
                        .thenComparingInt(layout -> layout.table().rows()));
    }

    private static boolean providersRecur(LogLayout layout) {
        List<String> names = layout.table()
                .cells(layout.column(Part.PROVIDER))
                .map(Entry::text)
                .toList();
        return names.size() - Set.copyOf(names).size() > 1;
    }

    /** The table that this row would head, if it could head one. */
    private static Optional<SourceTable> under(Book book, Sheet sheet, int row) {
        List<Entry> cells = sheet.row(row).cells();
        long words = cells.stream()
                .filter(entry -> !entry.isBlank() && !entry.isNumber())
                .count();
        if (words < 2
                || cells.size() > MOST_COLUMNS
                || cells.stream().anyMatch(entry -> WrittenDate.parse(entry.text()) != null)) {
            return Optional.empty();
        }
        int left = (int) cells.stream().takeWhile(Entry::isBlank).count();
        int right = Math.min(MOST_COLUMNS, Math.max(cells.size(), sheet.length(row + 1))) - 1;
        return Optional.of(
                new SourceTable(book, sheet, new Area(row, left, sheet.whole().bottom(), right), false));
    }

    private static int fit(LogLayout layout) {
        return (int) layout.parts().stream().filter(Part::isSingle).count() * 2
                + (layout.has(Part.DELIVERED) ? 4 : 0)
                - (layout.rivals().isEmpty() ? 0 : 1);
    }
}
