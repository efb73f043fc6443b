package app.backhaul.ui.logs;

import app.backhaul.io.importing.Finding;
import app.backhaul.ui.controls.Widgets;
import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** What the user must settle, and then what they should know. */
final class NoticesView extends StackPane {
    private final VBox notices = Widgets.named("log-findings", new VBox(4));

    NoticesView(LogController controller) {
        getChildren().add(Widgets.scrolling(notices));
        setPrefWidth(200);
        Widgets.grown(this);
        Widgets.watch(this, () -> display(controller), controller.preview(), controller.fault());
    }

    private void display(LogController controller) {
        Preview preview = controller.preview().get();
        notices.getChildren().clear();
        if (!controller.fault().get().isEmpty()) {
            notices.getChildren().add(Widgets.paragraph(controller.fault().get(), "error-text"));
        }
        Question.of(controller).forEach(question -> notices.getChildren().add(ask(question)));
        preview.findings().stream()
                .filter(finding -> !Question.isQuestion(finding))
                .forEach(finding -> notices.getChildren()
                        .add(Widgets.paragraph(
                                finding.message()
                                        + (finding.blocks() && preview.log().isBlocked()
                                                ? " Check the Columns tab."
                                                : ""),
                                finding.blocks()
                                        ? "error-text"
                                        : finding.kind() == Finding.Kind.NOTE ? "muted" : "warning-text")));
    }

    private static Node ask(Question question) {
        Label text = Widgets.paragraph(question.text(), "strong");
        List<Button> buttons = question.offers().stream()
                .map(offer -> Widgets.styled(Widgets.button(offer.label(), null, offer.take()), Styles.SMALL))
                .toList();
        Pane answers = buttons.size() > 2 ? new FlowPane(6, 4) : Widgets.row();
        answers.getChildren().addAll(buttons);
        boolean isShort = buttons.size() <= 2
                && buttons.stream().allMatch(button -> button.getText().length() < 10);
        if (isShort) {
            answers.setMinWidth(USE_PREF_SIZE);
        }
        return isShort ? Widgets.row(text, answers) : new VBox(4, text, answers);
    }
}
