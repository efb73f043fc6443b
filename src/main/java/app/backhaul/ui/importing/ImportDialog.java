package app.backhaul.ui.importing;

import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.table.Book;
import app.backhaul.model.Ceilings;
import app.backhaul.text.BadInputException;
import app.backhaul.text.DecimalMark;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Choice;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.Modal;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Background;
import atlantafx.base.theme.Styles;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The preview of an import: what was found, what each column becomes, and what would change. Nothing changes until it is accepted. */
final class ImportDialog<T> {
    private final Destination<T> destination;
    private final Background work = new Background();
    private final SourceBar source;
    private final ColumnList<T> columns;
    private final Label summary = Widgets.named("import-summary", Widgets.paragraph("", "lead"));
    private final VBox findings = Widgets.named("import-findings", new VBox(3));
    private final EntryField returns;
    private final Node repeats;
    private final BooleanProperty blocked = new SimpleBooleanProperty(true);
    private final VBox content;
    private ImportOptions options = new ImportOptions(ImportOptions.Mode.UPDATE, ImportOptions.Repeats.REFUSE, null);
    private Survey<T> survey;
    private @Nullable ProviderImport result;
    private long typedReturns;

    ImportDialog(Destination<T> destination, Survey<T> first, Function<Charset, Book> reread) {
        this.destination = destination;
        this.survey = first;
        columns = new ColumnList<>(destination, first, this::preview);
        source = new SourceBar(
                first.table(),
                destination.project(),
                reread,
                table -> work.run(job -> Survey.of(table.get(), destination), this::display, this::refuse));
        Choice<Optional<DecimalMark>> mark = Widgets.named(
                "import-decimal",
                new Choice<>(
                        List.of(Optional.empty(), Optional.of(DecimalMark.POINT), Optional.of(DecimalMark.COMMA)),
                        choice -> choice.map(m -> m == DecimalMark.POINT ? "Point: 1,200.5" : "Comma: 1.200,5")
                                .orElse("As the file shows"),
                        choice -> set(new ImportOptions(options.mode(), options.repeats(), choice.orElse(null)))));
        mark.display(Optional.empty());
        source.getChildren().add(Widgets.captioned("Decimal mark", mark));
        Choice<ImportOptions.Mode> mode = Widgets.named(
                "import-mode",
                new Choice<>(
                        List.of(ImportOptions.Mode.values()),
                        ImportOptions.Mode::label,
                        choice -> set(new ImportOptions(choice, options.repeats(), options.decimalMark()))));
        mode.display(options.mode());
        Choice<ImportOptions.Repeats> repeated = Widgets.named(
                "import-repeats",
                new Choice<>(
                        List.of(ImportOptions.Repeats.values()),
                        ImportOptions.Repeats::label,
                        choice -> set(new ImportOptions(options.mode(), choice, options.decimalMark()))));
        repeated.display(options.repeats());
        repeats = Widgets.captioned("A provider listed twice", repeated);
        Widgets.show(repeats, false);
        returns = new EntryField("import-returns", "Returns to hand out", 160, this::setReturns);
        ScrollPane notes = Widgets.scrolling(new VBox(4, summary, findings));
        notes.setMinHeight(112);
        notes.setPrefHeight(112);
        HBox bottom = new HBox(
                20,
                notes,
                new VBox(
                        6,
                        destination.project() == null
                                ? returns
                                : Widgets.captioned("With the providers you have", mode),
                        repeats));
        notes.setPrefWidth(200);
        ProgressBar progress = Widgets.styled(new ProgressBar(), Styles.SMALL);
        progress.visibleProperty().bind(work.slow());
        progress.progressProperty().bind(Bindings.when(work.slow()).then(-1.0).otherwise(0.0));
        progress.setMaxWidth(Double.MAX_VALUE);
        content = new VBox(8, source, Widgets.grown(columns), progress, bottom);
        content.setPrefSize(980, 520);
    }

    Optional<ProviderImport> ask(Window owner) {
        boolean isNew = destination.project() == null;
        ButtonType accept = new ButtonType(isNew ? "Create project" : "Import", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = Modal.of(
                owner,
                isNew ? "Start from a spreadsheet" : "Import providers",
                (isNew ? "These are guesses: check what each column of " : "Check how the columns of ")
                        + survey.table().book().name()
                        + (isNew ? " becomes" : " are matched"),
                content,
                accept,
                Modal.CANCEL);
        dialog.setResizable(true);
        Button button = (Button) dialog.getDialogPane().lookupButton(accept);
        Platform.runLater(columns::requestFocus);
        Widgets.named("import-accept", button).disableProperty().bind(blocked.or(work.busy()));
        display(survey);
        return dialog.showAndWait()
                .filter(accept::equals)
                .map(unused -> result)
                .map(done -> typedReturns == 0
                        ? done
                        : new ProviderImport(
                                done.project().withReturns(typedReturns), done.summary(), done.findings()));
    }

    private void setReturns(String text) {
        long typed = Entries.whole(text);
        Ceilings.atMost(typed, Ceilings.RETURNS, "returns");
        typedReturns = typed;
        returns.display(Numbers.whole(typed));
    }

    private void set(ImportOptions wanted) {
        options = wanted;
        preview();
    }

    private void display(Survey<T> found) {
        survey = found;
        source.display(found);
        columns.display(found);
        preview();
    }

    private void preview() {
        SourceTable table = survey.table();
        List<ColumnChoice<T>> choices = columns.choices();
        ImportOptions chosen = options;
        work.run(job -> destination.preview(table, choices, chosen), this::report, this::refuse);
    }

    private void report(ProviderImport outcome) {
        result = outcome;
        columns.mark(outcome.findings().stream()
                .filter(finding -> finding.kind() != Finding.Kind.NOTE && finding.column() >= 0)
                .map(Finding::column)
                .toList());
        blocked.set(outcome.isBlocked() || outcome.project().providers().isEmpty());
        summary.setText(outcome.isBlocked() ? "Settle this first:" : outcome.summary());
        findings.getChildren()
                .setAll(outcome.findings().stream()
                        .map(finding -> Widgets.paragraph(
                                finding.message() + advice(finding.kind()),
                                finding.blocks()
                                        ? "error-text"
                                        : finding.kind() == Finding.Kind.NOTE ? "muted" : "warning-text"))
                        .toList());
        Widgets.show(
                repeats,
                options.repeats() != ImportOptions.Repeats.REFUSE
                        || outcome.findings().stream().anyMatch(f -> f.kind() == Finding.Kind.REPEATED_NAME));
        if (typedReturns == 0) {
            returns.display(Numbers.whole(outcome.project().returns()));
        }
    }

    private void refuse(BadInputException fault) {
        blocked.set(true);
        summary.setText(fault.getMessage());
        findings.getChildren().clear();
    }

    private static String advice(Finding.Kind kind) {
        return switch (kind) {
            case DECIMAL_MARK -> " Choose the decimal mark above.";
            case SCALE -> " Say what is meant under \"Read as\".";
            case REPEATED_NAME -> " Choose which to keep, on the right.";
            case UNREADABLE -> " You can import it and mend it in the table.";
            case LAYOUT, NOTE -> "";
        };
    }
}
