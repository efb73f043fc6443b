package app.backhaul.ui.results;

import javafx.animation.PauseTransition;
import javafx.util.Duration;

/** Runs an action once requests have ceased for a moment: for work that is only worth starting when a drag is over. */
public final class Pause implements Runnable {
    private final PauseTransition wait = new PauseTransition(Duration.millis(350));

    public Pause(Runnable action) {
        wait.setOnFinished(event -> action.run());
    }

    @Override
    public void run() {
        wait.playFromStart();
    }
}
