package app.backhaul.ui.logs;

import app.backhaul.io.logs.LogWords;
import app.backhaul.ui.controls.Modal;
import app.backhaul.ui.controls.Tabs;
import app.backhaul.ui.controls.Typing;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Background;
import app.backhaul.ui.document.Workbench;
import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** The preview of a delivery log: its figures, its columns and names, and what would be taken from it. */
final class LogDialog {
    enum Outcome {
        ACCEPTED,
        NOT_A_LOG,
        CANCELLED
    }

    private static final ButtonType NOT_A_LOG = new ButtonType("It is not a log", ButtonBar.ButtonData.LEFT);
    private static final double FOOT_HEIGHT = 168;

    private final LogController controller;
    private final VBox content;

    LogDialog(Workbench bench, LogController controller) {
        this.controller = controller;
        Label summary = Widgets.named("log-summary", Widgets.grown(Widgets.paragraph("")));
        summary.setPrefWidth(200);
        summary.setMaxWidth(Double.MAX_VALUE);
        Widgets.watch(
                summary,
                () -> {
                    Preview preview = controller.preview().get();
                    summary.setText(preview.log().isBlocked() ? "" : LogWords.summary(preview.log(), preview.card()));
                },
                controller.preview());
        HBox head = new HBox(20, new PeriodBar(controller), summary);
        head.setAlignment(Pos.BOTTOM_LEFT);
        Tabs tabs = new Tabs()
                .add("Figures", () -> new FiguresView(bench, controller))
                .add("Columns", () -> new PartsView(controller))
                .add("Names", () -> NamesView.of(controller));
        tabs.setSpacing(8);
        tabs.setPrefHeight(200);
        Background work = controller.work();
        ProgressBar progress = Widgets.styled(new ProgressBar(), Styles.SMALL);
        progress.visibleProperty().bind(work.slow());
        progress.progressProperty()
                .bind(Bindings.when(work.slow()).then(work.progress()).otherwise(0.0));
        progress.setMaxWidth(Double.MAX_VALUE);
        HBox foot = new HBox(14, new NoticesView(controller), new UsesView(controller));
        foot.setMinHeight(FOOT_HEIGHT);
        foot.setPrefHeight(FOOT_HEIGHT);
        content = new VBox(4, head, tabs, progress, foot);
        content.setPrefSize(1100, 545);
    }

    /** {@code wasRecognised} where the user did not say that the file is a log. */
    Outcome ask(Window owner, boolean wasRecognised) {
        boolean isNew = controller.project().isEmpty();
        ButtonType accept = new ButtonType(isNew ? "Next" : "Import", ButtonBar.ButtonData.OK_DONE);
        String file = controller.layout().get().table().book().name();
        Dialog<ButtonType> dialog = Modal.of(
                owner,
                isNew ? "Start from a spreadsheet" : "Import a delivery log",
                wasRecognised
                        ? file + " is a delivery log: check each provider's record"
                        : "Check each provider's record in " + file,
                content,
                accept,
                Modal.CANCEL);
        if (wasRecognised) {
            dialog.getDialogPane().getButtonTypes().add(NOT_A_LOG);
        }
        dialog.setResizable(true);
        Node button = Widgets.named("log-accept", dialog.getDialogPane().lookupButton(accept));
        button.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> !controller.isReady(), controller.preview(), controller.fault()));
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            if (Typing.settle(content.getScene())) {
                controller.whenReady(() -> dialog.setResult(accept));
            }
        });
        ButtonType pressed = dialog.showAndWait().orElse(Modal.CANCEL);
        controller.work().stop();
        return pressed.equals(accept)
                ? Outcome.ACCEPTED
                : pressed.equals(NOT_A_LOG) ? Outcome.NOT_A_LOG : Outcome.CANCELLED;
    }
}
