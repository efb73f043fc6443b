package app.backhaul.allocation.tender.engine;

import app.backhaul.allocation.Deadline;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A solve on a thread of its own. A library heeds an interruption only between its steps, so the caller waits a moment
 * for its best and then leaves it to end by itself.
 */
final class Errand {
    private static final long POLL_MILLIS = 10;
    private static final long GRACE_NANOS = 200_000_000;
    private static final long STACK_BYTES = 16L << 20;

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(null, work, "tender-solver", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    private final Deadline deadline;
    private volatile boolean stopped;
    private @Nullable Runnable interruption;

    private Errand(Deadline deadline) {
        this.deadline = deadline;
    }

    static Verdict run(Deadline deadline, Function<Errand, Verdict> work) {
        if (deadline.isUp()) {
            return Verdict.STOPPED;
        }
        Errand errand = new Errand(deadline);
        return errand.await(THREADS.submit(() -> work.apply(errand)));
    }

    boolean isStopped() {
        return stopped;
    }

    long millisLeft() {
        return deadline.millisLeft();
    }

    /** The interruption is called, perhaps many times, only while the step runs. */
    <T> T interruptibly(Supplier<T> step, Runnable how) {
        interruptBy(how);
        try {
            return step.get();
        } finally {
            interruptBy(null);
        }
    }

    private synchronized void interruptBy(@Nullable Runnable how) {
        interruption = how;
    }

    private synchronized void stop() {
        stopped = true;
        if (interruption != null) {
            interruption.run();
        }
    }

    private Verdict await(Future<Verdict> verdict) {
        boolean interrupted = false;
        long stoppedAt = 0;
        try {
            while (!stopped || System.nanoTime() - stoppedAt < GRACE_NANOS) {
                try {
                    return verdict.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (InterruptedException e) {
                    interrupted = true;
                } catch (TimeoutException e) {
                    // Time to look at the deadline.
                }
                if (stopped || interrupted || deadline.isUp()) {
                    stoppedAt = stopped ? stoppedAt : System.nanoTime();
                    stop();
                }
            }
            return Verdict.STOPPED;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("A solver failed.", e.getCause());
        } finally {
            stop();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
