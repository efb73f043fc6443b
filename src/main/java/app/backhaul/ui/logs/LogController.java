package app.backhaul.ui.logs;

import app.backhaul.analysis.Job;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.logs.DateRange;
import app.backhaul.io.logs.LogLayout;
import app.backhaul.io.logs.LogSearch;
import app.backhaul.io.logs.scoring.SummaryTable;
import app.backhaul.io.logs.scoring.Uses;
import app.backhaul.io.table.Area;
import app.backhaul.io.table.Book;
import app.backhaul.io.table.Sheet;
import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import app.backhaul.text.WrittenDate;
import app.backhaul.ui.document.Background;
import app.backhaul.ui.document.Page;
import app.backhaul.ui.document.Workbench;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/** The user's decisions about a delivery log, and what they would do. Nothing changes until that is accepted. */
final class LogController {
    private final Workbench bench;
    private final @Nullable Project project;
    private final Function<Charset, Book> reread;
    private final Background work;
    private final ReadOnlyObjectWrapper<Preview> preview;
    private final ReadOnlyObjectWrapper<LogLayout> layout;
    private final ReadOnlyStringWrapper fault = new ReadOnlyStringWrapper("");
    private Preview.Decisions decisions;
    /** The table that the user has asked for, until it has been found. */
    private @Nullable Supplier<LogLayout> wanted;

    private @Nullable Runnable acceptor;
    private long asked;
    private long answered;

    /** {@code project} is the open one, or null where the log is to start a new one. */
    LogController(Workbench bench, @Nullable Project project, Preview first, Function<Charset, Book> reread) {
        this.bench = bench;
        this.reread = reread;
        this.project = project;
        work = bench.background();
        decisions = unsaid(project);
        preview = new ReadOnlyObjectWrapper<>(first);
        layout = new ReadOnlyObjectWrapper<>(first.log().layout());
    }

    /** Slow. */
    static Preview first(LogLayout layout, @Nullable Project project, Job job) {
        return Preview.of(Reading.of(layout, project, job), project, unsaid(project));
    }

    Optional<Project> project() {
        return Optional.ofNullable(project);
    }

    ReadOnlyObjectProperty<Preview> preview() {
        return preview.getReadOnlyProperty();
    }

    /** As the user has it, which the preview may not have caught up with. */
    ReadOnlyObjectProperty<LogLayout> layout() {
        return layout.getReadOnlyProperty();
    }

    /** Why the latest decision gave no preview; else empty. */
    ReadOnlyStringProperty fault() {
        return fault.getReadOnlyProperty();
    }

    Background work() {
        return work;
    }

    boolean isReady() {
        return fault.get().isEmpty() && preview.get().isReady();
    }

    void chooseSheet(Sheet sheet) {
        Book book = layout.get().table().book();
        wanted = () -> new LogSearch(project).bestOn(book, List.of(sheet));
        refresh();
    }

    void chooseArea(Area area) {
        SourceTable from = layout.get().table();
        wanted = () -> new LogSearch(project).at(new SourceTable(from.book(), from.sheet(), area, false));
        refresh();
    }

    /** Headings may read differently too, so the columns are guessed again. */
    void chooseEncoding(Charset encoding) {
        SourceTable from = layout.get().table();
        wanted = () -> {
            Book book = reread.apply(encoding);
            return new LogSearch(project)
                    .at(new SourceTable(
                            book, book.sheets().get(from.book().sheets().indexOf(from.sheet())), from.area(), false));
        };
        refresh();
    }

    void changeLayout(UnaryOperator<LogLayout> change) {
        layout.set(change.apply(layout.get()));
        refresh();
    }

    void changeUses(UnaryOperator<Uses> change) {
        decide(new Preview.Decisions(change.apply(decisions.uses()), decisions.providers(), decisions.lots()));
    }

    /** A blank is the log's first day. Throws, saying why, for what is no such date. */
    void typeFrom(String text) {
        changeUses(uses -> uses.withPeriod(new DateRange(
                text.isBlank() ? LocalDate.MIN : WrittenDate.typed(text),
                uses.period().to())));
    }

    /** The same for the last. */
    void typeTo(String text) {
        changeUses(uses -> uses.withPeriod(
                new DateRange(uses.period().from(), text.isBlank() ? LocalDate.MAX : WrittenDate.typed(text))));
    }

    /** Says whom these names in the log stand for; empty leaves one out. */
    void nameProviders(Map<String, Optional<String>> answers) {
        decide(new Preview.Decisions(decisions.uses(), with(decisions.providers(), answers), decisions.lots()));
    }

    void nameLots(Map<String, Optional<String>> answers) {
        decide(new Preview.Decisions(decisions.uses(), decisions.providers(), with(decisions.lots(), answers)));
    }

    /** Runs this as soon as the latest decisions have their preview, unless something is left to settle. */
    void whenReady(Runnable accepted) {
        acceptor = accepted;
        if (answered == asked) {
            handOver();
        }
    }

    /** One undo step. */
    void apply() {
        ProviderImport result = Objects.requireNonNull(preview.get().result());
        bench.edit("Import delivery log", now -> {
            if (!now.equals(project)) {
                throw new BadInputException("The project was changed while the log was being read. Import it again.");
            }
            return result.project();
        });
        if (bench.project().equals(result.project())) {
            bench.page().set(Page.PROVIDERS);
            bench.activity().say(result.summary());
        }
    }

    /** For a new project: a row for each provider, or for each of its lots. */
    Supplier<Book> summary() {
        Preview accepted = preview.get();
        return () -> SummaryTable.of(accepted.log(), accepted.providers(), accepted.uses())
                .book();
    }

    /** A new project has nothing to lose, so it takes the volumes unless told not to. It stays simple unless told otherwise. */
    private static Preview.Decisions unsaid(@Nullable Project project) {
        return new Preview.Decisions(
                new Uses(DateRange.ALWAYS, Map.of(), project != null, project == null, false, true),
                Map.of(),
                Map.of());
    }

    private void decide(Preview.Decisions changed) {
        decisions = changed;
        refresh();
    }

    /** Only the answer to the latest question counts. */
    private void refresh() {
        long ticket = ++asked;
        acceptor = null;
        Supplier<LogLayout> search = wanted;
        LogLayout chosen = layout.get();
        Reading last = preview.get().reading();
        Preview.Decisions said = decisions;
        work.run(
                job -> {
                    LogLayout next = search == null ? chosen : search.get();
                    return Preview.of(
                            next.equals(last.log().layout()) ? last : Reading.of(next, project, job), project, said);
                },
                outcome -> answer(ticket, "", () -> {
                    layout.set(outcome.log().layout());
                    preview.set(outcome);
                }),
                refusal -> answer(ticket, refusal.getMessage(), () -> {}));
    }

    private void answer(long ticket, String refusal, Runnable show) {
        if (ticket == asked) {
            answered = ticket;
            wanted = null;
            fault.set(refusal);
            show.run();
            handOver();
        }
    }

    private void handOver() {
        Runnable accepted = acceptor;
        acceptor = null;
        if (accepted != null && isReady()) {
            accepted.run();
        }
    }

    private static Map<String, Optional<String>> with(
            Map<String, Optional<String>> old, Map<String, Optional<String>> answers) {
        Map<String, Optional<String>> all = new HashMap<>(old);
        all.putAll(answers);
        return all;
    }
}
