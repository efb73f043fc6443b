package app.backhaul.ui.document;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * Where work runs. The window gives it real threads, and tests their own.
 *
 * @param worker runs what is slow
 * @param screen runs, in order, what touches the document or the window
 * @param patience the same, but only after as long as a user waits without being told why
 * @param nanos the clock
 */
public record Threads(Executor worker, Executor screen, Executor patience, LongSupplier nanos) {
    private static final long PATIENCE_MILLIS = 180;

    /** Workers that do not keep the program alive, and this for the screen. */
    public static Threads around(Executor screen) {
        Executor workers = Executors.newCachedThreadPool(work -> {
            Thread thread = new Thread(work, "backhaul-worker");
            thread.setDaemon(true);
            return thread;
        });
        return new Threads(
                workers,
                screen,
                CompletableFuture.delayedExecutor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS, screen),
                System::nanoTime);
    }
}
