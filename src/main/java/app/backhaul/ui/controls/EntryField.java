package app.backhaul.ui.controls;

import app.backhaul.text.BadInputException;
import atlantafx.base.theme.Styles;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** A text field that commits on Enter or on leaving. A refused entry stays, with its cause beneath, until it is mended. */
public class EntryField extends VBox {
    private final TextField input = new TextField();
    private final Label caption = Columns.clipped("caption");
    private final Label error = Widgets.optionalParagraph("error-text");
    private final Consumer<String> commit;
    private String shown = "";
    private Runnable mended = () -> {};

    /** {@code commit} throws {@link BadInputException} to refuse. */
    public EntryField(String id, String captionText, double width, Consumer<String> commit) {
        super(3);
        this.commit = commit;
        input.setId(id);
        caption.setText(captionText);
        caption.setLabelFor(input);
        Widgets.show(caption, !captionText.isEmpty());
        setPrefWidth(width);
        setMinWidth(Math.min(width, 64));
        getChildren().addAll(caption, input, error);
        input.setOnAction(event -> {
            commit();
            // Or Enter would also press a dialog's default button.
            event.consume();
        });
        input.addEventHandler(Widgets.COMMIT, event -> commit());
        input.focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                commit();
            }
        });
        input.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && isEdited()) {
                reset();
                event.consume();
            }
        });
    }

    public final TextField input() {
        return input;
    }

    public final Label caption() {
        return caption;
    }

    /** Leaves what the user is typing alone, unless the value itself has changed. */
    public final void display(String value) {
        if (!value.equals(shown)) {
            shown = value;
            reset();
        }
    }

    /** Whether it holds typing that has not been taken yet. */
    public final boolean isEdited() {
        return !input.getText().equals(shown);
    }

    public final void reset() {
        input.setText(shown);
        complain("");
        mended.run();
    }

    /** An empty cause clears the mark. */
    protected final void complain(String cause) {
        error.setText(cause.isEmpty() ? "" : Character.toUpperCase(cause.charAt(0)) + cause.substring(1));
        input.pseudoClassStateChanged(Styles.STATE_DANGER, !cause.isEmpty());
    }

    /** Without the place, which is plain from where the message stands. */
    protected final void refuse(BadInputException e) {
        complain(e.getCause() instanceof BadInputException cause ? cause.getMessage() : e.getMessage());
    }

    private void commit() {
        try {
            if (isEdited()) {
                commit.accept(input.getText().strip());
                input.setText(shown);
            }
            complain("");
            mended.run();
        } catch (BadInputException e) {
            refuse(e);
            mended = Typing.refused(
                    input,
                    caption.getText().isEmpty()
                            ? Objects.requireNonNullElse(input.getAccessibleText(), input.getText())
                            : caption.getText(),
                    error.getText(),
                    this::reset);
        }
    }
}
