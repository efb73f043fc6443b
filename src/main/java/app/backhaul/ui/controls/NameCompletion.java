package app.backhaul.ui.controls;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import org.controlsfx.control.textfield.AutoCompletionBinding;

/** Offers the rest of the name that is being typed in a formula. */
final class NameCompletion extends AutoCompletionBinding<String> {
    private static final Pattern OPEN_NAME =
            Pattern.compile("\\[([^\\[\\]]*)$|(?<=^|[-+*/(,;=]\\s?)(\\p{L}[\\p{L}\\p{N} ]*)$");

    private final TextField input;

    private NameCompletion(TextField input, AtomicReference<List<String>> offers) {
        super(input, request -> Objects.requireNonNull(offers.get()), Choice.converter(name -> name));
        this.input = input;
        setDelay(0);
        setPrefWidth(280);
        // The list is first styled before it has the window's stylesheets, which give these colours.
        getAutoCompletionPopup()
                .setStyle("-fx-color: -color-bg-overlay; -fx-control-inner-background: -color-bg-overlay;");
    }

    /** The names come in their brackets. */
    static void attach(TextField input, Supplier<Collection<String>> names) {
        // The library asks on a thread of its own, where neither the field nor the document may be read.
        AtomicReference<List<String>> offers = new AtomicReference<>(List.of());
        NameCompletion completion = new NameCompletion(input, offers);
        input.addEventHandler(KeyEvent.KEY_TYPED, event -> {
            if (event.getCharacter().chars().noneMatch(c -> c == '\r' || c == '\n' || c == '\t' || c == 27)) {
                Platform.runLater(() -> {
                    offers.set(offers(completion.beforeCaret(), names.get()));
                    completion.setUserInput(completion.beforeCaret());
                });
            }
        });
        input.focusedProperty().addListener((property, was, focused) -> completion.hidePopup());
    }

    static List<String> offers(String beforeCaret, Collection<String> names) {
        Matcher open = OPEN_NAME.matcher(beforeCaret);
        if (!open.find()) {
            return List.of();
        }
        String start = Objects.requireNonNullElse(open.group(1), open.group());
        return names.stream()
                .filter(name -> name.regionMatches(true, 1, start, 0, start.length()))
                .toList();
    }

    @Override
    protected void completeUserInput(String name) {
        Matcher open = OPEN_NAME.matcher(beforeCaret());
        input.replaceText(open.find() ? open.start() : input.getCaretPosition(), input.getCaretPosition(), name);
    }

    @Override
    public void dispose() {
        hidePopup();
    }

    private String beforeCaret() {
        return input.getText(0, input.getCaretPosition());
    }
}
