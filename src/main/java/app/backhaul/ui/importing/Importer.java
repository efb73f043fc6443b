package app.backhaul.ui.importing;

import app.backhaul.analysis.Job;
import app.backhaul.editing.ProjectCheck;
import app.backhaul.io.InputFile;
import app.backhaul.io.bids.layout.BidTables;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.logs.LogSearch;
import app.backhaul.io.table.Book;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.ClipboardText;
import app.backhaul.ui.document.Dialogs;
import app.backhaul.ui.document.Page;
import app.backhaul.ui.document.ProjectFiles;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.logs.LogImporter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Brings tables in: as the open project's providers, or as a whole new project. */
public final class Importer {
    private static final Dialogs.FileKind TABLE = new Dialogs.FileKind("Spreadsheet", Book.EXTENSIONS);
    private static final int ROWS_BETWEEN_REPORTS = 500;

    private final Workbench bench;
    private final ProjectFiles files;
    private final Window owner;

    public Importer(Workbench bench, ProjectFiles files, Window owner) {
        this.bench = bench;
        this.files = files;
        this.owner = owner;
    }

    public static boolean isTable(Path file) {
        return TABLE.extensions().stream().anyMatch(extension -> InputFile.hasExtension(file, extension));
    }

    public void chooseForNewProject() {
        bench.dialogs()
                .chooseSeveral("Start from a spreadsheet, or one from each provider", TABLE)
                .ifPresent(this::startFrom);
    }

    public void chooseProviders() {
        bench.dialogs().chooseSeveral("Import providers or bids", TABLE).ifPresent(this::providersFrom);
    }

    public void chooseLog() {
        bench.dialogs()
                .chooseToOpen("Import a delivery log", TABLE)
                .ifPresent(file -> new LogImporter(bench, owner, encoding -> Book.read(file, encoding, rows -> {}))
                        .importFrom(job -> Book.read(file, null, progress(job))));
    }

    public void startFrom(Path file) {
        startFrom(List.of(file));
    }

    public void startFrom(List<Path> tables) {
        preview(
                new NewProject(),
                reading(tables),
                made -> files.whenSafe(() -> {
                    bench.document().open(ProjectCheck.check(made.project()), null, true);
                    bench.activity()
                            .say(made.summary() + " The limits are only suggestions: drag them to say what you want.");
                }));
    }

    public void providersFrom(List<Path> tables) {
        providers(reading(tables));
    }

    public void providersFromClipboard() {
        String text = ClipboardText.get();
        providers((encoding, progress) -> List.of(Book.ofClipboard(text, progress)));
    }

    private static BiFunction<Optional<Charset>, IntConsumer, List<Book>> reading(List<Path> tables) {
        return (encoding, progress) -> tables.stream()
                .map(file -> Book.read(file, encoding.orElse(null), progress))
                .toList();
    }

    private void providers(BiFunction<Optional<Charset>, IntConsumer, List<Book>> read) {
        Project before = bench.project();
        preview(new OpenProject(before), read, imported -> {
            bench.edit(imported.project().isTender() ? "Import bids" : "Import providers", project -> {
                if (!project.equals(before)) {
                    throw new BadInputException(
                            "The project was changed while the table was being read. Import it again.");
                }
                return imported.project();
            });
            bench.page().set(changesQuotes(before, imported.project()) ? Page.QUOTES : Page.PROVIDERS);
            bench.activity().say(imported.status());
        });
    }

    /** Whether what has changed is to be seen on the Quotes page. */
    private static boolean changesQuotes(Project before, Project after) {
        return after.isTender() && !quotes(before).equals(quotes(after));
    }

    private static List<Map<String, Quote>> quotes(Project project) {
        return project.providers().stream().map(Provider::quotes).toList();
    }

    private <T> void preview(
            Destination<T> destination,
            BiFunction<Optional<Charset>, IntConsumer, List<Book>> read,
            Consumer<ProviderImport> accepted) {
        inBackground(job -> {
            List<Book> books = read.apply(Optional.empty(), progress(job));
            if (books.size() > 1) {
                return survey(books, destination, read, accepted, null);
            }
            Book book = books.get(0);
            Project project = destination.project();
            LogImporter logs = new LogImporter(
                    bench,
                    owner,
                    encoding -> read.apply(Optional.of(encoding), rows -> {}).get(0));
            Consumer<Supplier<Book>> afterLog =
                    table -> inBackground(unused -> survey(List.of(table.get()), destination, read, accepted, null));
            Runnable asLog = () -> inBackground(again -> logs.insist(book, project, again, afterLog));
            return logs.recognise(book, project, job, afterLog)
                    .orElseGet(() -> survey(
                            books,
                            destination,
                            read,
                            accepted,
                            new LogSearch(project).mayHoldLog(book) ? asLog : null));
        });
    }

    /** Slow. Returns what shows the preview. {@code asLog} is null where the table cannot be a log. */
    private <T> Runnable survey(
            List<Book> books,
            Destination<T> destination,
            BiFunction<Optional<Charset>, IntConsumer, List<Book>> read,
            Consumer<ProviderImport> accepted,
            @Nullable Runnable asLog) {
        Survey<T> survey = Survey.of(BidTables.find(books, destination.project()), destination);
        return () -> new ImportDialog<>(destination, survey, encoding -> read.apply(Optional.of(encoding), rows -> {}))
                .ask(owner, asLog)
                .ifPresent(accepted);
    }

    private void inBackground(Function<Job, Runnable> work) {
        bench.activity().run("Reading the table", "The table could not be read", work, Runnable::run);
    }

    private IntConsumer progress(Job job) {
        return rows -> {
            if (rows % ROWS_BETWEEN_REPORTS == 0) {
                job.checkRunning();
                Platform.runLater(() -> bench.activity().say("Reading the table: " + Numbers.count(rows, "row") + "…"));
            }
        };
    }
}
