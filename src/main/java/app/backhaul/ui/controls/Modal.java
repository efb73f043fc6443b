package app.backhaul.ui.controls;

import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Dialogs in the look of the window that owns them. */
public final class Modal {
    // JavaFX's own would be in the system's language, beside text that is not.
    public static final ButtonType CANCEL = new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);
    public static final ButtonType CLOSE = new ButtonType("Close", ButtonBar.ButtonData.CANCEL_CLOSE);

    private Modal() {}

    public static Dialog<ButtonType> of(
            Window owner, String title, String heading, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        DialogPane pane = dialog.getDialogPane();
        pane.setStyle(owner.getScene().getRoot().getStyle());
        Label headingLabel = Widgets.paragraph(heading, "heading");
        headingLabel.setPrefWidth(content.prefWidth(-1));
        pane.setContent(new VBox(12, headingLabel, Widgets.grown(content)));
        pane.getButtonTypes().setAll(buttons);
        pane.setMinHeight(Region.USE_PREF_SIZE);
        dialog.setOnShown(event -> Platform.runLater(pane.getScene().getWindow()::sizeToScene));
        return dialog;
    }
}
