package app.backhaul.ui;

import java.awt.desktop.QuitEvent;
import java.awt.desktop.QuitHandler;
import java.awt.desktop.QuitResponse;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;

/** Turns Cmd+Q, the Dock's Quit and logging out into a request to close the window. AWT on its own would just exit. */
final class MacQuit implements QuitHandler {
    private final Executor screen;
    private final BooleanSupplier askToClose;
    private boolean asking;

    /** {@code askToClose} runs on {@code screen}, and says whether the window has closed. */
    MacQuit(Executor screen, BooleanSupplier askToClose) {
        this.screen = screen;
        this.askToClose = askToClose;
    }

    /** A closed window ends the process, which is all the answer that macOS needs. One that is still saving closes later. */
    @Override
    public void handleQuitRequestWith(QuitEvent event, QuitResponse response) {
        screen.execute(() -> {
            if (asking) {
                // The question is on the screen, and its answer serves this request too.
                return;
            }
            boolean closed = false;
            asking = true;
            try {
                closed = askToClose.getAsBoolean();
            } finally {
                asking = false;
                if (!closed) {
                    response.cancelQuit();
                }
            }
        });
    }
}
