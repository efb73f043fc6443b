package app.backhaul.ui.importing;

import app.backhaul.editing.Typed;
import app.backhaul.io.bids.layout.SenderName;
import app.backhaul.io.importing.ColumnChoice;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.starting.FirstPlan;
import app.backhaul.io.table.Book;
import app.backhaul.model.Lot;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Words;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/** The user's decisions about a table, and what importing it would do. Nothing changes until that is accepted. */
final class ImportController<T> {
    /** Runs slow work elsewhere, and hands its outcome back on the caller's thread. */
    interface Worker {
        <R> void run(Supplier<R> work, Consumer<R> done, Consumer<BadInputException> failed);
    }

    record Offer(String label, Runnable take) {}

    /** A finding, with the one-click answers to it. */
    record Notice(Finding finding, List<Offer> offers) {}

    /** {@code result} is null while something must be settled first. */
    record Preview(
            String summary, List<Notice> notices, @Nullable ProviderImport result) {}

    private final Destination<T> destination;
    private final SourceChoices source;
    private final Worker worker;
    private final ReadOnlyObjectWrapper<Survey<T>> survey;
    private final ReadOnlyObjectWrapper<List<ColumnChoice<T>>> columns;
    private final ReadOnlyObjectWrapper<ImportOptions> options;
    private final ReadOnlyObjectWrapper<FirstPlan> plan = new ReadOnlyObjectWrapper<>(FirstPlan.UNSAID);
    private final ReadOnlyObjectWrapper<Preview> preview =
            new ReadOnlyObjectWrapper<>(new Preview("", List.of(), null));
    /** The table that the user has asked for, until it has been surveyed. */
    private @Nullable Supplier<SourceTable> wanted;

    /** The present table under other providers' names, until it has been laid out. */
    private @Nullable Supplier<SourceTable> renaming;

    private @Nullable Consumer<ProviderImport> acceptor;
    private final ReadOnlyStringWrapper name = new ReadOnlyStringWrapper("");
    private boolean isNamedByUser;
    private List<String> unsized = List.of();
    private long asked;
    private long answered;

    ImportController(Destination<T> destination, Survey<T> first, Function<Charset, List<Book>> reread, Worker worker) {
        this.destination = destination;
        source = new SourceChoices(destination.project(), reread, this::table, this::chooseTable);
        this.worker = worker;
        survey = new ReadOnlyObjectWrapper<>(first);
        columns = new ReadOnlyObjectWrapper<>(first.guesses());
        options = new ReadOnlyObjectWrapper<>(new ImportOptions(ImportOptions.Mode.UPDATE, first.repeats(), null));
        refresh();
    }

    Destination<T> destination() {
        return destination;
    }

    SourceChoices source() {
        return source;
    }

    boolean isForNewProject() {
        return destination.project() == null;
    }

    ReadOnlyObjectProperty<Survey<T>> survey() {
        return survey.getReadOnlyProperty();
    }

    SourceTable table() {
        return survey.get().table();
    }

    ReadOnlyObjectProperty<List<ColumnChoice<T>>> columns() {
        return columns.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<ImportOptions> options() {
        return options.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<FirstPlan> plan() {
        return plan.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Preview> preview() {
        return preview.getReadOnlyProperty();
    }

    /** Whether there is a choice to make, or to undo, about providers that are listed twice. */
    boolean hasRepeats() {
        return options.get().repeats() != ImportOptions.Repeats.REFUSE
                || preview.get().notices().stream()
                        .anyMatch(notice -> notice.finding().kind() == Finding.Kind.REPEATED_NAME);
    }

    boolean lacksReturns() {
        return needsReturns() && plan.get().returns() == 0;
    }

    /** Whether the table leaves it to the user to say how many there are. */
    boolean needsReturns() {
        return destination.needsReturns(columns.get());
    }

    boolean canStretch() {
        return destination.canStretch(columns.get());
    }

    /** The lots whose returns the user can give: those that have none, and those given already. */
    List<String> lotsToSize() {
        return unsized;
    }

    /** Corrects whose each file or sheet is. What was decided about the columns holds. */
    void nameSenders(List<String> names) {
        if (wanted != null) {
            return;
        }
        SourceTable from = table();
        renaming = () -> SenderName.renamed(from, names);
        refresh();
    }

    void setTarget(int column, T target) {
        setColumns(destination.with(columns.get(), column, target));
    }

    void change(int column, UnaryOperator<ColumnChoice<T>> change) {
        List<ColumnChoice<T>> changed = new ArrayList<>(columns.get());
        changed.set(column, change.apply(changed.get(column)));
        setColumns(List.copyOf(changed));
    }

    void changeOptions(UnaryOperator<ImportOptions> change) {
        options.set(change.apply(options.get()));
        refresh();
    }

    /** Throws, saying why, for what is no number of returns. */
    void typeReturns(String text) {
        setPlan(plan.get().withReturns(text));
    }

    /** A blank is no stretch. Throws, saying why, for what is no percentage. */
    void typeStretch(String text) {
        setPlan(plan.get().withStretch(text.isBlank() ? 0 : Typed.percentage(text)));
    }

    /** A new project's: the table's, until the user gives another. */
    ReadOnlyStringProperty name() {
        return name.getReadOnlyProperty();
    }

    /** A blank keeps the name. */
    void typeName(String text) {
        if (!Words.tidy(text).isEmpty()) {
            isNamedByUser = true;
            name.set(Words.tidy(text));
        }
    }

    void setSmallestAward(boolean proposed) {
        setPlan(plan.get().proposingSmallestAward(proposed));
    }

    /** Hands over the result of the latest decisions as soon as it is there, unless something is left to settle. */
    void accept(Consumer<ProviderImport> accepted) {
        acceptor = accepted;
        if (answered == asked) {
            handOver();
        }
    }

    private void setPlan(FirstPlan changed) {
        plan.set(changed);
        refresh();
    }

    void setColumns(List<ColumnChoice<T>> changed) {
        columns.set(changed);
        refresh();
    }

    private void chooseTable(Supplier<SourceTable> table) {
        wanted = table;
        renaming = null;
        refresh();
    }

    private void refresh() {
        acceptor = null;
        Supplier<SourceTable> next = wanted;
        if (next != null) {
            ask(() -> Survey.of(next.get(), destination), this::adopt);
            return;
        }
        Supplier<SourceTable> renamed = renaming;
        if (renamed != null) {
            ask(() -> Survey.of(renamed.get(), destination), found -> {
                renaming = null;
                survey.set(found);
                askPreview();
            });
            return;
        }
        askPreview();
    }

    private void askPreview() {
        SourceTable table = table();
        List<ColumnChoice<T>> chosen = columns.get();
        ImportOptions decided = options.get();
        FirstPlan said = plan.get();
        ask(() -> destination.preview(table, chosen, decided, said), this::report);
    }

    /** Only the answer to the latest question counts. */
    private <R> void ask(Supplier<R> work, Consumer<R> done) {
        long ticket = ++asked;
        Consumer<Runnable> ifLatest = outcome -> {
            if (ticket == asked) {
                answered = ticket;
                outcome.run();
            }
        };
        worker.run(
                work,
                result -> ifLatest.accept(() -> done.accept(result)),
                fault -> ifLatest.accept(() -> refuse(fault)));
    }

    private void adopt(Survey<T> found) {
        wanted = null;
        if (options.get().repeats() == survey.get().repeats()) {
            options.set(options.get().withRepeats(found.repeats()));
        }
        options.set(options.get().withVolumes(Map.of()));
        preview.set(new Preview("", List.of(), null));
        survey.set(found);
        setColumns(found.guesses());
    }

    private void report(ProviderImport outcome) {
        unsized = outcome.project().lots().stream()
                .filter(lot -> !lot.isSole()
                        && (lot.returns() == 0 || options.get().volumes().containsKey(lot.name())))
                .map(Lot::name)
                .toList();
        if (!isNamedByUser) {
            name.set(outcome.project().name());
        }
        boolean usable = !outcome.isBlocked() && !outcome.project().providers().isEmpty();
        preview.set(new Preview(
                outcome.isBlocked() ? "Settle this first:" : outcome.summary(),
                outcome.findings().stream()
                        .map(finding -> new Notice(finding, Offers.to(finding, this)))
                        .toList(),
                usable ? outcome : null));
        handOver();
    }

    private void refuse(BadInputException fault) {
        wanted = null;
        renaming = null;
        acceptor = null;
        preview.set(new Preview(fault.getMessage(), List.of(), null));
    }

    private void handOver() {
        Consumer<ProviderImport> accepted = acceptor;
        ProviderImport result = preview.get().result();
        acceptor = null;
        if (accepted != null && result != null && !lacksReturns()) {
            accepted.accept(
                    isNamedByUser
                            ? new ProviderImport(
                                    result.project().withName(name.get()),
                                    result.summary(),
                                    result.findings(),
                                    result.examples())
                            : result);
        }
    }
}
