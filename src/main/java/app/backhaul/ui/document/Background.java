package app.backhaul.ui.document;

import app.backhaul.analysis.Job;
import app.backhaul.text.BadInputException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Works on one question at a time, off the JavaFX thread. A newer question replaces any that is waiting and stops the
 * one that is running, but only after a moment's grace: else nothing would ever finish during a drag.
 */
public final class Background {
    private static final long GRACE_NANOS = 40_000_000;

    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper slow = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(-1);
    private final Threads threads;
    private final AtomicLong latest = new AtomicLong();
    private @Nullable Runnable waiting;
    /** Stands for the wait that is being timed, if one is. */
    private @Nullable Object timed;

    /** Pages get theirs from {@link Workbench#background}. */
    public Background(Threads threads) {
        this.threads = threads;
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

    /** Work that finishes all the same still hands over its result. */
    public void stop() {
        latest.incrementAndGet();
        waiting = null;
    }

    private void startWaiting() {
        Runnable next = waiting;
        waiting = null;
        busy.set(next != null);
        if (next == null) {
            endWait();
        } else {
            progress.set(-1);
            beginWait();
            threads.worker().execute(next);
        }
    }

    private void beginWait() {
        if (timed == null) {
            Object wait = new Object();
            timed = wait;
            threads.patience().execute(() -> {
                if (wait.equals(timed)) {
                    slow.set(true);
                }
            });
        }
    }

    private void endWait() {
        timed = null;
        slow.set(false);
    }

    private <T> void execute(long ticket, Function<Job, T> work, Consumer<T> done, Consumer<BadInputException> failed) {
        long start = threads.nanos().getAsLong();
        AtomicInteger percent = new AtomicInteger();
        Job job =
                new Job(() -> latest.get() != ticket && threads.nanos().getAsLong() - start > GRACE_NANOS, fraction -> {
                    int now = (int) (100 * fraction);
                    if (percent.getAndAccumulate(now, Math::max) < now
                            && threads.nanos().getAsLong() - start > GRACE_NANOS) {
                        threads.screen().execute(() -> progress.set(fraction));
                    }
                });
        Runnable outcome = () -> {};
        try {
            T result = work.apply(job);
            outcome = () -> {
                // An answer that came in time resets the wait, so that a long drag is not called slow.
                endWait();
                done.accept(result);
            };
        } catch (CancellationException e) {
            // Stopped on purpose: there is nothing to hand over.
        } catch (BadInputException e) {
            outcome = () -> failed.accept(e);
        } finally {
            Runnable handOver = outcome;
            threads.screen().execute(() -> {
                try {
                    handOver.run();
                } finally {
                    startWaiting();
                }
            });
        }
    }
}
