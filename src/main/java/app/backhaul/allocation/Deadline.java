package app.backhaul.allocation;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** Tells a solver when to give up. */
public final class Deadline {
    private static final long SLOW_NANOS = 250_000_000;

    private final long start;
    private final long end;
    private final BooleanSupplier stop;

    private Deadline(long start, long end, BooleanSupplier stop) {
        this.start = start;
        this.end = end;
        this.stop = stop;
    }

    public static Deadline after(Duration limit, BooleanSupplier stop) {
        long now = System.nanoTime();
        return new Deadline(now, now + limit.toNanos(), stop);
    }

    /** Lets each search look at its root and no further. */
    public static Deadline passed() {
        return after(Duration.ZERO, () -> true);
    }

    /** Runs the action once, on the searching thread, if the search turns out to be slow. */
    public Deadline whenSlow(Runnable action) {
        AtomicBoolean done = new AtomicBoolean();
        return new Deadline(start, end, () -> {
            if (isSlow() && !stop.getAsBoolean() && !done.getAndSet(true)) {
                action.run();
            }
            return stop.getAsBoolean();
        });
    }

    /** A share of the time that is left, so that one hard step cannot starve the rest. */
    public Deadline share(double fraction) {
        long now = System.nanoTime();
        return new Deadline(start, now + (long) (fraction * (end - now)), stop);
    }

    public boolean isSlow() {
        return System.nanoTime() - start > SLOW_NANOS;
    }

    public boolean isUp() {
        return stop.getAsBoolean() || System.nanoTime() - end >= 0;
    }

    public long millisLeft() {
        return Math.max(0, (end - System.nanoTime()) / 1_000_000);
    }
}
