package app.backhaul.ui.plan;

import app.backhaul.editing.Field;
import app.backhaul.io.bids.layout.BidTables;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.Match;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.table.Book;
import app.backhaul.model.Project;
import app.backhaul.model.QuoteTerm;
import app.backhaul.ui.document.Dialogs;
import app.backhaul.ui.document.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads today's split from a file. There, a plain "Returns" or "Price" is today's, and never replaces a quote. */
final class TodayImport {
    private static final Dialogs.FileKind TABLE = new Dialogs.FileKind("Spreadsheet", Book.EXTENSIONS);
    private static final Pattern QUANTITY = Pattern.compile("\\b(returns|volume|quantity|qty|units|items|share)\\b");

    private final Workbench bench;
    private final Consumer<List<Path>> preview;

    /** A table that leaves any doubt goes to {@code preview}, where the user settles it. */
    TodayImport(Workbench bench, Consumer<List<Path>> preview) {
        this.bench = bench;
        this.preview = preview;
    }

    void choose() {
        bench.dialogs().chooseToOpen("Import today's split", TABLE).ifPresent(this::from);
    }

    private void from(Path file) {
        Project before = bench.project();
        bench.activity()
                .run(
                        "Reading the table",
                        "The table could not be read",
                        job -> read(Book.read(file, null, rows -> job.checkRunning()), before),
                        read -> read.filter(unused -> before.equals(bench.project()))
                                .ifPresentOrElse(
                                        imported -> bench.editAndSay(
                                                "Import today's split",
                                                "Imported today's split: "
                                                        + imported.summary().replaceFirst("\\.$", ""),
                                                project -> imported.project()),
                                        () -> preview.accept(List.of(file))));
    }

    /** The table's split replaces the old one. Empty unless the table is plain, and the project has no lots. */
    static Optional<ProviderImport> read(Book book, Project project) {
        if (project.isTender()) {
            return Optional.empty();
        }
        SourceTable table = BidTables.find(List.of(book), project);
        table.checkWidth();
        Map<Integer, Match> matches = new TreeMap<>();
        Map<Integer, Match> known = Match.guess(table, project);
        known.forEach((column, match) -> {
            if (match.field().isName() || match.field().quoteTerm() != null) {
                matches.put(column, match);
            }
        });
        claim(
                table,
                matches,
                QuoteTerm.CURRENT_UNIT_COST,
                heading -> Headings.isCost(heading) && !Headings.plain(heading).contains("total"));
        claim(
                table,
                matches,
                QuoteTerm.CURRENT,
                heading -> QUANTITY.matcher(Headings.plain(heading)).find()
                        && !Headings.isCost(heading)
                        && !Headings.isCapacity(heading));
        if (table.isRearranged() || !has(matches, QuoteTerm.CURRENT) || matches.size() < table.columns()) {
            return Optional.empty();
        }
        Project cleared = project.withEachProvider(
                provider -> provider.withEachQuote(quote -> quote.withTerm(QuoteTerm.CURRENT, null)));
        return Optional.of(ProviderImport.of(
                        cleared,
                        table,
                        matches,
                        new ImportOptions(ImportOptions.Mode.UPDATE, ImportOptions.Repeats.REFUSE, null)))
                .filter(imported -> imported.findings().stream()
                        .allMatch(finding -> finding.kind().compareTo(Finding.Kind.CHECK) > 0));
    }

    /** Gives the term the one free column whose heading fits, unless it has a column. */
    private static void claim(SourceTable table, Map<Integer, Match> matches, QuoteTerm term, Predicate<String> fits) {
        int[] columns = IntStream.range(0, table.columns())
                .filter(column -> !matches.containsKey(column) && fits.test(table.heading(column)))
                .toArray();
        if (columns.length == 1 && !has(matches, term)) {
            matches.put(columns[0], new Match(Field.of(term), Match.Scale.AUTOMATIC, Map.of()));
        }
    }

    private static boolean has(Map<Integer, Match> matches, QuoteTerm term) {
        return matches.values().stream().anyMatch(match -> match.field().quoteTerm() == term);
    }
}
