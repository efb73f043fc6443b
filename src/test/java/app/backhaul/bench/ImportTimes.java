package app.backhaul.bench;

import app.backhaul.MadeUp;
import app.backhaul.editing.ProjectCheck;
import app.backhaul.io.export.Export;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.Match;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.importing.TableSearch;
import app.backhaul.io.table.Book;
import app.backhaul.model.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** From a file of 10,000 providers to the checked project. The first run includes loading the code. */
public final class ImportTimes {
    private ImportTimes() {}

    public static void main(String[] args) throws IOException {
        Project full = MadeUp.market(1, 10_000, false);
        Project empty = full.withProviders(List.of());
        for (String extension : List.of(".xlsx", ".csv")) {
            Path file = Files.createTempFile("backhaul", extension);
            Export.providerSheet(full, file);
            List<Double> times = IntStream.range(0, 5)
                    .mapToObj(run -> Benchmarks.millis(() -> {
                        Book book = Book.read(file, null, rows -> {});
                        SourceTable table = new TableSearch(book, empty).best();
                        ImportOptions options =
                                new ImportOptions(ImportOptions.Mode.REPLACE, ImportOptions.Repeats.REFUSE, null);
                        if (!ProjectCheck.check(ProviderImport.of(empty, table, Match.guess(table, empty), options)
                                        .project())
                                .equals(full)) {
                            throw new IllegalStateException("The import changed the providers.");
                        }
                    }))
                    .toList();
            System.out.printf(
                    Locale.US,
                    "Import of 10,000 rows from %s: first %.0f ms, median %.0f ms%n",
                    extension,
                    times.get(0),
                    Benchmarks.median(times));
            Files.delete(file);
        }
    }
}
