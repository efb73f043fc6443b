package app.backhaul.ui.window;

import app.backhaul.Version;
import app.backhaul.ui.controls.ClipboardText;
import app.backhaul.ui.controls.Modal;
import app.backhaul.ui.controls.Widgets;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;

/** Meets an unexpected error with one dialog, however many follow it, and writes each to the log. */
public final class ErrorReporter implements Thread.UncaughtExceptionHandler {
    private static final long QUIET_NANOS = 10_000_000_000L;

    private final Window owner;
    private final Path logs;
    private boolean showing;
    private long lastClosed = System.nanoTime() - QUIET_NANOS;

    public ErrorReporter(Window owner, Path logs) {
        this.owner = owner;
        this.logs = logs;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable error) {
        Logger.getGlobal().log(Level.SEVERE, error, () -> "Unexpected error on " + thread.getName());
        Platform.runLater(() -> show(error));
    }

    private void show(Throwable error) {
        if (showing || System.nanoTime() - lastClosed < QUIET_NANOS || !owner.isShowing()) {
            return;
        }
        StringWriter trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        TextArea details = Widgets.named(
                "error-details",
                new TextArea("Backhaul " + Version.number() + " on " + System.getProperty("os.name") + "\n" + trace));
        details.setEditable(false);
        VBox content = new VBox(
                10,
                Widgets.paragraph("Your project is still open; save it to be safe. The details are also in the log, in "
                        + logs + "."),
                details,
                Widgets.button("Copy details", Feather.COPY, () -> ClipboardText.set(details.getText())));
        content.setPrefWidth(620);
        showing = true;
        Modal.of(owner, "Backhaul", "Something went wrong in Backhaul", content, Modal.CLOSE)
                .showAndWait();
        showing = false;
        lastClosed = System.nanoTime();
    }
}
