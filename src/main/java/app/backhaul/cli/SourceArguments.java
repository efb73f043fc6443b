package app.backhaul.cli;

import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.logs.LogLayout;
import app.backhaul.io.logs.LogSearch;
import app.backhaul.io.table.Area;
import app.backhaul.io.table.Book;
import app.backhaul.io.table.Sheet;
import app.backhaul.text.BadInputException;
import app.backhaul.text.DecimalMark;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a table is in its file, and how it is written, for when Backhaul cannot tell. */
final class SourceArguments {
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

    Book read(Path file) {
        return Book.read(file, encoding, rows -> {});
    }

    /** The one that is named, or else all. */
    List<Sheet> sheets(Path file, Book book) {
        int bang = range == null ? -1 : range.lastIndexOf('!');
        String wanted = range != null && bang > 0 ? range.substring(0, bang).replaceAll("^'|'$", "") : sheet;
        List<Sheet> sheets = book.sheets().stream()
                .filter(each -> wanted == null || each.name().equalsIgnoreCase(wanted))
                .toList();
        if (sheets.isEmpty() && wanted != null) {
            throw new BadInputException(file + " has no sheet named \"" + wanted + "\".");
        }
        return sheets;
    }

    Optional<Area> area() {
        return Optional.ofNullable(range).map(cells -> Area.parse(cells.substring(cells.lastIndexOf('!') + 1)));
    }

    /** The log that these point at, or else the likeliest. */
    LogLayout log(Path file, Book book) {
        List<Sheet> sheets = sheets(file, book);
        LogSearch search = new LogSearch(null);
        return area().filter(area -> !sheets.isEmpty())
                .map(area -> search.at(new SourceTable(book, sheets.get(0), area, false)))
                .orElseGet(() -> search.bestOn(book, sheets));
    }
}
