package app.backhaul.ui.answers;

import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.util.Duration;

/** Runs an action at once, then at most once a period, and always after the last request. For extras that would slow a drag. */
public final class Throttle implements Runnable {
    private static final Duration PERIOD = Duration.millis(300);

    private final Runnable action;
    private final PauseTransition pause;
    private boolean requested;

    public Throttle(Runnable action) {
        this(PERIOD, action);
    }

    public Throttle(Duration period, Runnable action) {
        this.action = action;
        pause = new PauseTransition(period);
        pause.setOnFinished(event -> {
            if (requested) {
                fire();
            }
        });
    }

    @Override
    public void run() {
        if (pause.getStatus() == Animation.Status.RUNNING) {
            requested = true;
        } else {
            fire();
        }
    }

    private void fire() {
        requested = false;
        pause.playFromStart();
        action.run();
    }
}
