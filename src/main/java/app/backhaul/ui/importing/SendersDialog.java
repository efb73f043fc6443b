package app.backhaul.ui.importing;

import app.backhaul.io.bids.layout.SenderName;
import app.backhaul.ui.controls.Modal;
import app.backhaul.ui.controls.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Asks whose each file or sheet is. */
final class SendersDialog {
    private SendersDialog() {}

    static Optional<List<String>> ask(Window owner, List<SenderName> senders) {
        VBox rows = new VBox(10);
        List<TextField> fields = new ArrayList<>();
        for (SenderName sender : senders) {
            TextField field = Widgets.named("sender-" + fields.size(), new TextField(sender.name()));
            field.setPromptText("As guessed");
            fields.add(field);
            rows.getChildren().add(Widgets.captioned(sender.place(), field));
        }
        ScrollPane scrolling = Widgets.scrolling(rows);
        scrolling.setPrefSize(460, Math.min(400, 16 + 62 * senders.size()));
        Platform.runLater(fields.get(0)::requestFocus);
        return Modal.of(owner, "Providers' names", "Whose bids are these?", scrolling, ButtonType.OK, Modal.CANCEL)
                .showAndWait()
                .filter(ButtonType.OK::equals)
                .map(ok -> fields.stream().map(TextField::getText).toList());
    }
}
