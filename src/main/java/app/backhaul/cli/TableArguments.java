package app.backhaul.cli;

import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.importing.TableSearch;
import app.backhaul.io.table.Area;
import app.backhaul.io.table.Book;
import app.backhaul.io.table.Sheet;
import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import app.backhaul.text.DecimalMark;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a table is in its file, and how it is written, for when Backhaul cannot tell. */
final class TableArguments {
    @Option(names = "--sheet", paramLabel = "NAME", description = "The table's sheet, if not the one that fits best.")
    @Nullable
    String sheet;

    @Option(
            names = "--range",
            paramLabel = "CELLS",
            description = "The table's cells, such as F47:N51 or Data!F47:N51.")
    @Nullable
    String range;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The table's decimal mark, where its numbers leave that open.")
    @Nullable
    DecimalMark decimalMark;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The table's encoding, such as windows-1250.")
    @Nullable
    Charset encoding;

    /** {@code project} is the one whose headings to look for, if there is one. */
    SourceTable find(Path file, @Nullable Project project) {
        Book book = Book.read(file, encoding, rows -> {});
        int bang = range == null ? -1 : range.lastIndexOf('!');
        String wanted = range != null && bang > 0 ? range.substring(0, bang).replaceAll("^'|'$", "") : sheet;
        List<Sheet> sheets = book.sheets().stream()
                .filter(each -> wanted == null || each.name().equalsIgnoreCase(wanted))
                .toList();
        if (sheets.isEmpty() && wanted != null) {
            throw new BadInputException(file + " has no sheet named \"" + wanted + "\".");
        }
        TableSearch search = new TableSearch(book, project);
        return range == null || sheets.isEmpty()
                ? search.bestOn(sheets)
                : search.at(sheets.get(0), Area.parse(range.substring(bang + 1)));
    }

    ImportOptions options(ImportOptions.Repeats repeats) {
        return new ImportOptions(ImportOptions.Mode.REPLACE, repeats, decimalMark);
    }

    /** To go before a message about the table. */
    static String place(Path file, SourceTable table) {
        return file
                + (table.sheet().name().isEmpty()
                        ? ""
                        : ", sheet " + table.sheet().name()) + ": ";
    }

    /** What to do about a finding, to follow its message. */
    static String advice(Finding.Kind kind) {
        return switch (kind) {
            case DECIMAL_MARK -> " Add --decimal point or --decimal comma.";
            case SCALE -> " Write the figures as the limits are written, or as 75%.";
            case REPEATED_NAME -> " Keep one of them.";
            default -> "";
        };
    }
}
