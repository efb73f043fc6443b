package app.backhaul.ui.importing;

import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.table.Book;
import app.backhaul.text.BadInputException;
import app.backhaul.ui.controls.Choice;
import app.backhaul.ui.controls.Modal;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Background;
import app.backhaul.ui.document.Threads;
import atlantafx.base.theme.Styles;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The preview of an import: what was found, what each column becomes, and what would change. */
final class ImportDialog<T> {
    private final Background work = new Background(Threads.around(Platform::runLater));
    private final ImportController<T> controller;
    private final ColumnList<T> columns;
    private final FirstPlanFields firstPlan;
    private final VBox content;
    private @Nullable ProviderImport accepted;

    ImportDialog(Destination<T> destination, Survey<T> first, Function<Charset, List<Book>> reread) {
        controller = new ImportController<>(destination, first, reread, new ImportController.Worker() {
            @Override
            public <R> void run(Supplier<R> slow, Consumer<R> done, Consumer<BadInputException> failed) {
                work.run(job -> slow.get(), done, failed);
            }
        });
        columns = new ColumnList<>(controller);
        firstPlan = new FirstPlanFields(controller);
        VBox decisions = new VBox(8, controller.isForNewProject() ? firstPlan : mode(), repeats());
        decisions.setMinWidth(Region.USE_PREF_SIZE);
        ProgressBar progress = Widgets.styled(new ProgressBar(), Styles.SMALL);
        progress.visibleProperty().bind(work.slow());
        progress.progressProperty().bind(Bindings.when(work.slow()).then(-1.0).otherwise(0.0));
        progress.setMaxWidth(Double.MAX_VALUE);
        content = new VBox(
                6,
                new SourceBar(controller),
                Widgets.grown(columns),
                progress,
                new HBox(20, new NoticeList(controller), decisions));
        content.setPrefSize(980, 540);
    }

    /** With {@code asLog}, the user can say that the table is a delivery log, which ends this dialog and runs that. */
    Optional<ProviderImport> ask(Window owner, @Nullable Runnable asLog) {
        boolean isNew = controller.isForNewProject();
        ButtonType accept = new ButtonType(isNew ? "Create project" : "Import", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = Modal.of(
                owner,
                isNew ? "Start from a spreadsheet" : "Import providers or bids",
                (isNew ? "These are guesses: check what each column of " : "Check how the columns of ")
                        + controller.table().name()
                        + (isNew ? " becomes" : " are matched"),
                content,
                accept,
                Modal.CANCEL);
        ButtonType log = new ButtonType("It is a delivery log", ButtonBar.ButtonData.LEFT);
        if (asLog != null) {
            dialog.getDialogPane().getButtonTypes().add(log);
        }
        dialog.setResizable(true);
        Node button = Widgets.named("import-accept", dialog.getDialogPane().lookupButton(accept));
        button.disableProperty().bind(controller.preview().map(preview -> preview.result() == null));
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            Widgets.commitTyping(content.getScene());
            if (!isNew || firstPlan.demandAnswers()) {
                controller.accept(result -> {
                    accepted = result;
                    dialog.setResult(accept);
                });
            }
        });
        Platform.runLater(
                isNew && (controller.needsReturns() || controller.canStretch())
                        ? firstPlan::requestFocus
                        : columns::requestFocus);
        Optional<ButtonType> answer = dialog.showAndWait();
        if (asLog != null && answer.equals(Optional.of(log))) {
            asLog.run();
        }
        return answer.filter(accept::equals).map(unused -> accepted);
    }

    private Node mode() {
        Choice<ImportOptions.Mode> mode = new Choice<>(
                List.of(ImportOptions.Mode.values()),
                ImportOptions.Mode::label,
                choice -> controller.changeOptions(options -> options.withMode(choice)));
        mode.display(controller.options().get().mode());
        return Widgets.captioned("With the providers you have", Widgets.named("import-mode", mode));
    }

    private Node repeats() {
        Choice<ImportOptions.Repeats> repeats = new Choice<>(
                List.of(ImportOptions.Repeats.values()),
                ImportOptions.Repeats::label,
                choice -> controller.changeOptions(options -> options.withRepeats(choice)));
        Node field = Widgets.captioned("A provider listed twice", Widgets.named("import-repeats", repeats));
        Widgets.watch(
                field,
                () -> {
                    repeats.display(controller.options().get().repeats());
                    Widgets.show(field, controller.hasRepeats());
                },
                controller.options(),
                controller.preview());
        return field;
    }
}
