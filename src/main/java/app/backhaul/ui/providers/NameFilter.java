package app.backhaul.ui.providers;

import app.backhaul.ui.document.Workbench;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.TextField;

/** The field that narrows a sheet to the providers whose names hold its text. */
public final class NameFilter extends TextField {
    public NameFilter(Workbench bench, Consumer<String> filter) {
        setId("filter");
        setPromptText("Filter by name");
        setAccessibleText("Filter by name");
        textProperty().addListener((property, old, text) -> filter.accept(text));
        // Filtering may hide the row of a refused entry.
        focusedProperty().addListener((property, was, focused) -> {
            if (focused) {
                Platform.runLater(() -> {
                    if (isFocused()) {
                        bench.settleTyping();
                    }
                });
            }
        });
        bench.document().openings().addListener((property, old, count) -> clear());
    }
}
