package app.backhaul.ui.window;

import app.backhaul.report.Letter;
import app.backhaul.ui.controls.Modal;
import app.backhaul.ui.controls.Widgets;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Asks for what a project does not hold, and a letter needs before it can be sent. */
final class LettersDialog {
    private LettersDialog() {}

    static Optional<Letter.Cover> ask(Window owner, Letter.Cover proposed, String warning) {
        TextField subject = Widgets.named("letter-subject", new TextField(proposed.subject()));
        TextArea note = area("letter-note", proposed.note(), "Such as the contract period, and when to reply by");
        TextArea sender = area("letter-sender", proposed.sender(), "Your name, company and address");
        CheckBox limits = new CheckBox("Tell an unacceptable provider which of your limits it is past");
        limits.setSelected(proposed.disclosure().limits());
        CheckBox figures = new CheckBox("Ask winners to confirm the figures that you hold on them");
        figures.setSelected(proposed.disclosure().figures());
        Label caution = Widgets.optionalParagraph("warning-text");
        caution.setText(warning);
        VBox content = new VBox(
                10,
                caution,
                Widgets.captioned("Subject", subject),
                Widgets.captioned("Add to each award (optional)", note),
                Widgets.captioned("From (optional)", sender),
                limits,
                figures);
        content.setPrefWidth(460);
        ButtonType write = new ButtonType("Choose a folder…", ButtonBar.ButtonData.OK_DONE);
        Platform.runLater(subject::requestFocus);
        return Modal.of(
                        owner,
                        "Letters to providers",
                        "Each provider gets a PDF with its own award only",
                        content,
                        write,
                        Modal.CANCEL)
                .showAndWait()
                .filter(write::equals)
                .map(unused -> new Letter.Cover(
                        subject.getText().isBlank()
                                ? proposed.subject()
                                : subject.getText().strip(),
                        note.getText().strip(),
                        sender.getText().strip(),
                        new Letter.Disclosure(limits.isSelected(), figures.isSelected())));
    }

    private static TextArea area(String id, String text, String prompt) {
        TextArea area = Widgets.lines(id, 3);
        area.setText(text);
        area.setPromptText(prompt);
        area.setWrapText(true);
        return area;
    }
}
