package app.backhaul.cli;

import app.backhaul.io.bids.layout.BidMatrix;
import app.backhaul.io.bids.layout.BidTables;
import app.backhaul.io.bids.layout.MatrixColumns;
import app.backhaul.io.bids.layout.Rearranged;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.Reading;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.importing.TableSearch;
import app.backhaul.io.starting.FirstPlan;
import app.backhaul.io.table.Book;
import app.backhaul.io.table.Sheet;
import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where a table is in its file, and how it is written, for when Backhaul cannot tell. */
final class TableArguments {
    enum Way {
        ROWS,
        COLUMNS
    }

    enum Layout {
        LIST,
        MATRIX
    }

    @Mixin
    SourceArguments source = new SourceArguments();

    @Option(
            names = "--layout",
            paramLabel = "list|matrix",
            description = "Whether the table is a matrix of lots by providers, if not as it looks.")
    @Nullable
    Layout layout;

    @Option(names = "--providers-in", paramLabel = "rows|columns", description = "Which way the table lies.")
    @Nullable
    Way way;

    @Option(
            names = "--assume",
            paramLabel = "READING",
            description =
                    "Settles how bids are read, such as capacity-shared or capacity-by-lot. Each question names its answers.")
    List<String> readings = new ArrayList<>();

    @Option(
            names = "--volume",
            paramLabel = "LOT=N",
            description = "A lot's returns, where the table does not give them.")
    List<String> volumes = new ArrayList<>();

    /**
     * The table of one file or several.
     *
     * @param project the one whose headings to look for, if there is one
     * @param choices those of {@code --column}, any of which may say that a column of a matrix is no provider
     */
    SourceTable find(List<Path> files, @Nullable Project project, List<String> choices) {
        return find(files, files.stream().map(source::read).toList(), project, choices);
    }

    /** The same, for files that have been read. */
    SourceTable find(List<Path> files, List<Book> books, @Nullable Project project, List<String> choices) {
        boolean isPlaced = source.sheet != null || source.range != null;
        if (files.size() > 1 && (isPlaced || layout != null || way != null)) {
            throw new BadInputException(
                    "--sheet, --range, --layout and --providers-in are for one table, and there are " + files.size()
                            + ".");
        }
        SourceTable found = isPlaced
                ? BidTables.arranged(pointedAt(files.get(0), books.get(0), project), project)
                : BidTables.find(books, project);
        boolean wasMatrix = Rearranged.is(found, Rearranged.Kind.MATRIX);
        if (layout == Layout.MATRIX || (layout == null && wasMatrix)) {
            boolean inColumns = way != null
                    ? way == Way.COLUMNS
                    : wasMatrix
                            ? !found.asWritten().transposed()
                            : !Headings.namesProviders(
                                    found.asWritten().withTransposed(false).heading(0));
            SourceTable lots = found.asWritten().withTransposed(!inColumns);
            List<Integer> providers = new ArrayList<>(MatrixColumns.providersIn(lots, project));
            for (int column : MatrixColumns.candidates(lots)) {
                Stream.of("provider", "left-out")
                        .filter(role -> choices.removeIf(choice ->
                                Words.identity(choice).equals(Words.identity(lots.heading(column) + "=" + role))))
                        .forEach(role -> {
                            providers.remove(Integer.valueOf(column));
                            if (role.equals("provider")) {
                                providers.add(column);
                            }
                        });
            }
            return BidMatrix.unfolded(lots, providers);
        }
        return way != null ? found.withTransposed(way == Way.COLUMNS) : layout == null ? found : found.asWritten();
    }

    /** The column that {@code --column HEADING=...} is about. */
    static int column(SourceTable table, String choice) {
        String title = Words.identity(choice.substring(0, Math.max(0, choice.lastIndexOf('='))));
        return IntStream.range(0, table.columns())
                .filter(each -> Words.identity(table.title(each)).equals(title)
                        || table.columnName(each).equalsIgnoreCase(title))
                .findFirst()
                .orElseThrow(() -> new BadInputException("--column " + choice + ": no column has that heading."));
    }

    private SourceTable pointedAt(Path file, Book book, @Nullable Project project) {
        List<Sheet> sheets = source.sheets(file, book);
        TableSearch search = new TableSearch(book, project);
        return source.area()
                .filter(area -> !sheets.isEmpty())
                .map(area -> search.at(sheets.get(0), area))
                .orElseGet(() -> search.bestOn(sheets));
    }

    ImportOptions options(ImportOptions.Repeats repeats) {
        ImportOptions options = new ImportOptions(ImportOptions.Mode.REPLACE, repeats, source.decimalMark);
        for (String reading : readings) {
            options = options.with(Stream.of(Reading.values())
                    .filter(each -> Words.key(each.name()).equals(Words.key(reading)))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("--assume " + reading + " is none of "
                            + Stream.of(Reading.values())
                                    .map(TableArguments::word)
                                    .collect(Collectors.joining(", ")) + ".")));
        }
        Map<String, Long> returns = new HashMap<>();
        for (String volume : volumes) {
            int equals = volume.lastIndexOf('=');
            try {
                if (equals < 1) {
                    throw new BadInputException("it is not like \"Laptops, North=470\".");
                }
                returns.put(
                        volume.substring(0, equals),
                        FirstPlan.UNSAID
                                .withReturns(volume.substring(equals + 1))
                                .returns());
            } catch (BadInputException e) {
                throw e.at("--volume " + volume);
            }
        }
        return options.withVolumes(returns);
    }

    /** To go before a message about the table. */
    static String place(List<Path> files, SourceTable table) {
        if (Rearranged.isGathered(table)) {
            return files.size() > 1 ? "" : files.get(0) + ": ";
        }
        return files.get(0)
                + (table.sheet().name().isEmpty()
                        ? ""
                        : ", sheet " + table.sheet().name()) + ": ";
    }

    /** What to do about a finding, to follow its message. */
    static String advice(Finding finding) {
        String flags = finding.readings().stream()
                .map(reading -> "--assume " + word(reading))
                .collect(Collectors.joining(" or "));
        return switch (finding.kind()) {
            case NO_VOLUME -> " Add a Volume column, or --volume \"LOT=N\" for each.";
            case WHICH_READING -> " Add " + flags + ".";
            case DECIMAL_MARK -> " Add --decimal point or --decimal comma.";
            case SCALE -> " Write the figures as the limits are written, or as 75%.";
            case REPEATED_NAME -> " Keep one of them.";
            default -> flags.isEmpty() ? "" : " If not, add " + flags + ".";
        };
    }

    private static String word(Reading reading) {
        return reading.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
