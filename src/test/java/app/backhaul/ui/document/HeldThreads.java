package app.backhaul.ui.document;

import java.util.ArrayDeque;
import java.util.Deque;

/** Threads whose work waits until a test lets it run, on the test's own thread and clock. */
public final class HeldThreads {
    private final Deque<Runnable> work = new ArrayDeque<>();
    private final Deque<Runnable> screen = new ArrayDeque<>();
    private final Deque<Runnable> patience = new ArrayDeque<>();
    private long nanos;

    public Threads threads() {
        return new Threads(work::add, screen::add, patience::add, () -> nanos);
    }

    public void runWorkers() {
        drain(work);
    }

    public void runScreen() {
        drain(screen);
    }

    /** Until nothing is left to do. */
    public void runAll() {
        while (!work.isEmpty() || !screen.isEmpty()) {
            runWorkers();
            runScreen();
        }
    }

    public void pass(long millis) {
        nanos += millis * 1_000_000;
    }

    public void losePatience() {
        drain(patience);
    }

    private static void drain(Deque<Runnable> queue) {
        while (!queue.isEmpty()) {
            queue.remove().run();
        }
    }
}
