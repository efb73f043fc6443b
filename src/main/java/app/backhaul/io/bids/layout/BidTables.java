package app.backhaul.io.bids.layout;

import app.backhaul.editing.Field;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.importing.TableSearch;
import app.backhaul.io.table.Area;
import app.backhaul.io.table.Book;
import app.backhaul.io.table.Entry;
import app.backhaul.io.table.TableFinder;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Project;
import app.backhaul.report.ProviderSheet;
import app.backhaul.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the table in one file or several, and lays a matrix or providers' own sheets out with a row for each bid. */
public final class BidTables {
    private BidTables() {}

    /** {@code project} is the one whose headings and names to look for, if there is one. */
    public static SourceTable find(List<Book> books, @Nullable Project project) {
        List<SourceTable> found =
                books.stream().flatMap(book -> tablesOf(book, project).stream()).toList();
        List<SourceTable> tables = found.stream()
                .map(table -> isLikeTheOthersOwn(table, found, project) ? table.asWritten() : table)
                .toList();
        return tables.size() == 1 && !isOneProviders(tables.get(0), project)
                ? tables.get(0)
                : Stack.of(tables, project);
    }

    /** A table that the user has pointed at, laid out anew if it needs to be. */
    public static SourceTable arranged(SourceTable table, @Nullable Project project) {
        SourceTable found = matrix(table, project).orElse(table);
        SourceTable inRows = table.withTransposed(false);
        return !found.isRearranged() && isOneProviders(inRows, project) ? Stack.of(List.of(inRows), project) : found;
    }

    /** As a matrix, whatever it looks like. */
    public static SourceTable asMatrix(SourceTable table, boolean providersInColumns, @Nullable Project project) {
        SourceTable lotsInRows = table.withTransposed(!providersInColumns);
        return BidMatrix.unfolded(lotsInRows, MatrixColumns.providersIn(lotsInRows, project));
    }

    static boolean isLotColumn(SourceTable table, int column) {
        String heading = table.heading(column);
        return BidWords.numbersLots(heading)
                || (BidWords.namesLots(heading)
                        && !Headings.isOnlyMeasure(heading)
                        && !table.isNumeric(column)
                        && table.cells(column)
                                .anyMatch(cell -> Span.of(cell) == null && Words.yesNo(cell.text()) == null));
    }

    private static List<SourceTable> tablesOf(Book book, @Nullable Project project) {
        SourceTable best = new TableSearch(book, project).best();
        Optional<SourceTable> matrix = matrix(best, project);
        List<SourceTable> all = book.sheets().stream()
                .filter(sheet -> !sheet.isHidden())
                .flatMap(sheet ->
                        TableFinder.find(sheet).stream().map(area -> new SourceTable(book, sheet, area, false)))
                .filter(table -> table.columns() <= 4 * Ceilings.CRITERIA)
                .toList();
        List<SourceTable> own =
                all.stream().filter(table -> isOneProviders(table, project)).toList();
        SourceTable main = matrix.orElse(best);
        boolean hasNames = matrix.isPresent()
                || (Stack.names(best) >= 0
                        && !best.transposed()
                        && best.columns() > 2
                        && own.stream().noneMatch(BidTables::isBidSheet));
        List<SourceTable> bids = own.isEmpty() || hasNames
                ? List.of(main)
                : own.stream()
                        .filter(table -> headings(table).equals(headings(own.get(0)))
                                || !table.sheet().equals(own.get(0).sheet()))
                        .toList();
        SourceTable first = bids.get(0);
        List<String> lots = IntStream.range(0, first.columns())
                .filter(column -> isLotColumn(first, column))
                .mapToObj(column -> Words.key(first.heading(column)))
                .toList();
        if (lots.isEmpty()
                || IntStream.range(0, first.columns()).mapToObj(first::heading).anyMatch(BidWords::isVolume)) {
            return bids;
        }
        // The volumes may have a table of their own.
        return Stream.concat(
                        bids.stream(),
                        all.stream()
                                .filter(table -> Stack.listsLots(table)
                                        && headings(table).containsAll(lots))
                                .limit(1))
                .toList();
    }

    /** A file of the same shape as most providers' own is one too, though its strange headings could pass for a matrix's names. */
    private static boolean isLikeTheOthersOwn(SourceTable table, List<SourceTable> all, @Nullable Project project) {
        SourceTable written = table.asWritten();
        return Rearranged.is(table, Rearranged.Kind.MATRIX)
                && !written.transposed()
                && 2
                                * all.stream()
                                        .filter(other ->
                                                other.columns() == written.columns() && isOneProviders(other, project))
                                        .count()
                        > all.size();
    }

    /** Whether it prices lots, and names no provider. */
    private static boolean isOneProviders(SourceTable table, @Nullable Project project) {
        if (table.isRearranged() || table.transposed() || Stack.names(table) >= 0) {
            return false;
        }
        List<Integer> columns = IntStream.range(0, table.columns()).boxed().toList();
        Set<String> fields = project == null || !project.isTender()
                ? Set.of()
                : Field.entered(project).stream()
                        .filter(Field::isValue)
                        .map(field -> Words.key(field.name()))
                        .collect(Collectors.toSet());
        return isBidSheet(table)
                || (columns.stream().anyMatch(column -> isLotColumn(table, column))
                        && columns.stream()
                                .noneMatch(column -> Headings.namesProviders(table.heading(column))
                                        && !BidWords.isIncumbent(table.heading(column)))
                        // Words under an unknown heading may be the providers' names.
                        && (columns.stream().noneMatch(column -> isUnexplained(table, column))
                                || !Letterhead.of(table, project).provider().isEmpty())
                        && columns.stream()
                                .map(table::heading)
                                .anyMatch(heading -> Headings.isCost(heading)
                                        || BidWords.isPlainPrice(heading)
                                        || Span.inHeading(heading) != null
                                        || fields.contains(Words.key(Headings.name(heading)))));
    }

    private static boolean isUnexplained(SourceTable table, int column) {
        String heading = table.heading(column);
        return !isLotColumn(table, column)
                && !table.isNumeric(column)
                && !BidWords.isRemark(heading)
                && !Headings.isMeasure(heading)
                && !BidWords.isIncumbent(heading)
                && !Headings.plain(heading).matches("descri\\w+|beschreibung|bezeichnung")
                && table.cells(column)
                                .filter(cell -> Span.of(cell) == null && Words.yesNo(cell.text()) == null)
                                .map(Entry::text)
                                .distinct()
                                .count()
                        > 1;
    }

    /** Whether Backhaul wrote it. */
    public static boolean isBidSheet(SourceTable table) {
        return IntStream.range(0, table.columns())
                .anyMatch(column -> table.heading(column).equals(ProviderSheet.LOT_RETURNS));
    }

    private static Optional<SourceTable> matrix(SourceTable table, @Nullable Project project) {
        if (isBidSheet(table.withTransposed(false))) {
            return Optional.empty();
        }
        SourceTable inRows = table.withTransposed(false);
        SourceTable inColumns = withGroupsAbove(table.withTransposed(true));
        int rows = MatrixColumns.evidence(inRows, project);
        boolean isList = Stack.names(inRows) > 0
                || IntStream.range(1, inRows.columns())
                        .anyMatch(column -> BidWords.isVolume(inRows.heading(column))
                                || (Stack.names(inRows) == 0 && isLotColumn(inRows, column)));
        int columns = isList ? 0 : MatrixColumns.evidence(inColumns, project);
        SourceTable better = rows >= columns ? inRows : inColumns;
        return rows + columns == 0
                ? Optional.empty()
                : Optional.of(BidMatrix.unfolded(better, MatrixColumns.providersIn(better, project)));
    }

    /** Products that each stand over several regions leave their row so empty that it passes for a title. */
    private static SourceTable withGroupsAbove(SourceTable table) {
        Area area = table.area();
        long above = area.top() == 0
                ? 0
                : IntStream.rangeClosed(area.left() + 1, area.right())
                        .filter(column ->
                                !table.sheet().at(area.top() - 1, column).isBlank())
                        .count();
        return above < 2
                ? table
                : new SourceTable(table.book(), table.sheet(), area.withRows(area.top() - 1, area.bottom()), true);
    }

    private static Set<String> headings(SourceTable table) {
        return IntStream.range(0, table.columns())
                .mapToObj(column -> Words.key(table.heading(column)))
                .collect(Collectors.toSet());
    }
}
