package app.backhaul.ui.controls;

import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Shape;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;

/** A small panel that points at a control, and goes on Esc, on a click elsewhere, or when that control leaves the window. */
public final class PopOvers {
    private PopOvers() {}

    /** On the side of the owner that has more room. Give the content a preferred width if its text wraps. */
    public static PopOver show(Node owner, Node content) {
        PopOver popOver = new PopOver(Widgets.styled(new StackPane(content), "pop-over-content"));
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        popOver.setArrowSize(8);
        // The ranges' colours are set on the window's root, which a pop-up does not inherit from.
        popOver.getRoot().setStyle(owner.getScene().getRoot().getStyle());
        boolean isLow = owner.localToScene(owner.getLayoutBounds()).getCenterY()
                > owner.getScene().getHeight() / 2;
        popOver.setArrowLocation(isLow ? PopOver.ArrowLocation.BOTTOM_CENTER : PopOver.ArrowLocation.TOP_CENTER);
        popOver.show(owner, -2);
        if (!Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW)
                && popOver.getRoot().lookup(".border") instanceof Shape outline) {
            // The room for its shadow and its arrow would show as a white frame.
            popOver.getRoot().applyCss();
            popOver.getScene().setFill(outline.getFill());
        }
        return popOver;
    }

    /** A question mark that explains what stands beside it. */
    public static Button explaining(String subject, String explanation) {
        Button button = Widgets.iconButton("Explain: " + subject, Feather.HELP_CIRCLE, () -> {});
        button.setOnAction(event -> {
            VBox text = new VBox(6, Widgets.label(subject, "strong"), Widgets.paragraph(explanation));
            text.setPrefWidth(340);
            show(button, text);
        });
        return button;
    }
}
