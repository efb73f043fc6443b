package app.backhaul.ui.document;

import app.backhaul.analysis.Job;
import app.backhaul.text.BadInputException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Works on one question at a time, off the JavaFX thread. A newer question replaces any that is waiting and stops the
 * one that is running, but only after a moment's grace: else nothing would ever finish during a drag.
 */
public final class Background {
    private static final long GRACE_NANOS = 40_000_000;
    private static final long PATIENCE_MILLIS = 180;
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "backhaul-worker");
        thread.setDaemon(true);
        return thread;
    });

    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper slow = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(-1);
    private final PauseTransition patience = new PauseTransition(Duration.millis(PATIENCE_MILLIS));
    private final AtomicLong latest = new AtomicLong();
    private @Nullable Runnable waiting;

    public Background() {
        patience.setOnFinished(event -> slow.set(busy.get()));
    }

    /** For work that nothing may replace or stop. {@code done} and {@code failed} run on the JavaFX thread. */
    public static <T> void once(Supplier<T> work, Consumer<T> done, Consumer<BadInputException> failed) {
        new Background().run(job -> work.get(), done, failed);
    }

    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    /** Busy for long enough that the user should be told. */
    public ReadOnlyBooleanProperty slow() {
        return slow.getReadOnlyProperty();
    }

    /** From 0 to 1, or -1 while unknown. */
    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    public <T> void run(Function<Job, T> work, Consumer<T> done) {
        run(work, done, fault -> {
            throw fault;
        });
    }

    public <T> void run(Function<Job, T> work, Consumer<T> done, Consumer<BadInputException> failed) {
        long ticket = latest.incrementAndGet();
        waiting = () -> execute(ticket, work, done, failed);
        if (!busy.get()) {
            startWaiting();
        }
    }

    public void stop() {
        latest.incrementAndGet();
        waiting = null;
    }

    private void startWaiting() {
        Runnable next = waiting;
        waiting = null;
        busy.set(next != null);
        if (next == null) {
            patience.stop();
            slow.set(false);
        } else {
            progress.set(-1);
            patience.play();
            THREADS.execute(next);
        }
    }

    private <T> void execute(long ticket, Function<Job, T> work, Consumer<T> done, Consumer<BadInputException> failed) {
        long start = System.nanoTime();
        AtomicInteger percent = new AtomicInteger();
        Job job = new Job(() -> latest.get() != ticket && System.nanoTime() - start > GRACE_NANOS, fraction -> {
            int now = (int) (100 * fraction);
            if (percent.getAndAccumulate(now, Math::max) < now && System.nanoTime() - start > GRACE_NANOS) {
                Platform.runLater(() -> progress.set(fraction));
            }
        });
        Runnable outcome = () -> {};
        try {
            T result = work.apply(job);
            outcome = () -> {
                // An answer that came in time resets the wait, so that a long drag is not called slow.
                patience.stop();
                slow.set(false);
                done.accept(result);
            };
        } catch (CancellationException e) {
            // Stopped on purpose: there is nothing to hand over.
        } catch (BadInputException e) {
            outcome = () -> failed.accept(e);
        } finally {
            Runnable handOver = outcome;
            Platform.runLater(() -> {
                try {
                    handOver.run();
                } finally {
                    startWaiting();
                }
            });
        }
    }
}
