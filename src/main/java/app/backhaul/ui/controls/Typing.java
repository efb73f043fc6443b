package app.backhaul.ui.controls;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;

/** Sees that nothing typed into a window is dropped unasked: neither what is half typed, nor what was refused. */
public final class Typing {

    private static final ButtonType MEND = new ButtonType("Mend it", ButtonBar.ButtonData.CANCEL_CLOSE);
    private static final ButtonType DISCARD = new ButtonType("Discard it", ButtonBar.ButtonData.NO);

    private record Refusal(String place, String cause, Runnable discard) {}

    private final Map<TextField, Refusal> refusals = new LinkedHashMap<>();
    private boolean asking;

    private Typing() {}

    /** Commits, and asks about each refused entry. False if the user goes back to one. */
    public static boolean settle(Scene scene) {
        Widgets.commitTyping(scene);
        return of(scene).askAboutRefusals(scene);
    }

    /** For an action that replaces fields, or what they stand for. */
    public static Runnable whenSettled(Node in, Runnable action) {
        return () -> {
            if (settle(in.getScene())) {
                action.run();
            }
        };
    }

    /** Notes that a field holds a refused entry. Returns what to run once it no longer does. */
    public static Runnable refused(TextField field, String place, String cause, Runnable discard) {
        if (field.getScene() == null) {
            return () -> {};
        }
        Typing typing = of(field.getScene());
        typing.refusals.put(field, new Refusal(place, cause, discard));
        return () -> typing.refusals.remove(field);
    }

    private static Typing of(Scene scene) {
        return (Typing) scene.getProperties().computeIfAbsent(Typing.class, unused -> new Typing());
    }

    private boolean askAboutRefusals(Scene scene) {
        if (asking) {
            return false;
        }
        asking = true;
        try {
            return Map.copyOf(refusals).entrySet().stream()
                    .allMatch(entry -> discards(scene, entry.getKey(), entry.getValue()));
        } finally {
            asking = false;
        }
    }

    private boolean discards(Scene scene, TextField field, Refusal refusal) {
        Label text = Widgets.named("dialog-text", Widgets.paragraph(refusal.cause()));
        text.setPrefWidth(440);
        Dialog<ButtonType> dialog = Modal.of(
                scene.getWindow(),
                "Backhaul",
                "Your entry for “" + refusal.place() + "” was not accepted",
                text,
                MEND,
                DISCARD);
        ((Button) dialog.getDialogPane().lookupButton(MEND)).setDefaultButton(true);
        if (dialog.showAndWait().filter(DISCARD::equals).isEmpty()) {
            field.requestFocus();
            // And again later, as the click that led here may have yet to move the focus.
            Platform.runLater(field::requestFocus);
            return false;
        }
        refusals.remove(field);
        refusal.discard().run();
        return true;
    }
}
