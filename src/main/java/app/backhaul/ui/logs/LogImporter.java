package app.backhaul.ui.logs;

import app.backhaul.analysis.Job;
import app.backhaul.io.logs.LogLayout;
import app.backhaul.io.logs.LogSearch;
import app.backhaul.io.table.Book;
import app.backhaul.model.Project;
import app.backhaul.ui.document.Workbench;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Brings a delivery log in: as figures for the open project, or as the table that a new one starts from. */
public final class LogImporter {
    private final Workbench bench;
    private final Window owner;
    private final Function<Charset, Book> reread;

    /** {@code reread} reads the same file in another encoding, on a worker. */
    public LogImporter(Workbench bench, Window owner, Function<Charset, Book> reread) {
        this.reread = reread;
        this.bench = bench;
        this.owner = owner;
    }

    /** For a file that the user says is a log. {@code read} is called on a worker. */
    public void importFrom(Function<Job, Book> read) {
        Project project = bench.project();
        bench.activity()
                .run(
                        "Reading the log",
                        "The log could not be read",
                        job -> {
                            Book book = read.apply(job);
                            return LogController.first(
                                    new LogSearch(project).bestOn(book, book.sheets()), project, job);
                        },
                        first -> {
                            LogController controller = new LogController(bench, project, first, reread);
                            if (new LogDialog(bench, controller).ask(owner, false) == LogDialog.Outcome.ACCEPTED) {
                                controller.apply();
                            }
                        });
    }

    /**
     * If the book is a log, what to run on the JavaFX thread to show it. Slow.
     *
     * @param project the open one, or null for a new one
     * @param asProviders gets a book to treat as a list of providers: the log's summary, or this one if it is no log after all
     */
    public Optional<Runnable> recognise(
            Book book, @Nullable Project project, Job job, Consumer<Supplier<Book>> asProviders) {
        return new LogSearch(project)
                .recognise(book, book.sheets())
                .map(layout -> showing(layout, project, job, asProviders));
    }

    /** The same for a book that the user says is a log. */
    public Runnable insist(Book book, @Nullable Project project, Job job, Consumer<Supplier<Book>> asProviders) {
        return showing(new LogSearch(project).bestOn(book, book.sheets()), project, job, asProviders);
    }

    private Runnable showing(
            LogLayout layout, @Nullable Project project, Job job, Consumer<Supplier<Book>> asProviders) {
        Preview first = LogController.first(project == null ? LogSearch.withLikelyLots(layout) : layout, project, job);
        return () -> {
            LogController controller = new LogController(bench, project, first, reread);
            LogDialog.Outcome outcome = new LogDialog(bench, controller).ask(owner, true);
            if (outcome == LogDialog.Outcome.NOT_A_LOG) {
                asProviders.accept(layout.table()::book);
            } else if (outcome == LogDialog.Outcome.ACCEPTED && project == null) {
                asProviders.accept(controller.summary());
            } else if (outcome == LogDialog.Outcome.ACCEPTED) {
                controller.apply();
            }
        };
    }
}
