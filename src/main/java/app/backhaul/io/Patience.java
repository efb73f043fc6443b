package app.backhaul.io;

import java.io.IOException;
import java.util.function.Predicate;

/** Waits out a virus scanner, an indexer or a sync client: on Windows, each holds a file for a moment after it changes. */
interface Patience {
    long FIRST_PAUSE_MILLIS = 10;
    long LONGEST_PAUSE_MILLIS = 250;
    long TOTAL_MILLIS = 3_000;

    @FunctionalInterface
    interface Step<T> {
        T run() throws IOException;
    }

    /** Tests replace it. */
    default void pause(long millis) throws InterruptedException {
        Thread.sleep(millis);
    }

    /** Throws the step's last fault if it does not pass. */
    default <T> T retry(Predicate<IOException> mayPass, Step<T> step) throws IOException {
        long waited = 0;
        for (long millis = FIRST_PAUSE_MILLIS; ; millis = Math.min(2 * millis, LONGEST_PAUSE_MILLIS)) {
            try {
                return step.run();
            } catch (IOException fault) {
                if (waited >= TOTAL_MILLIS || !mayPass.test(fault)) {
                    throw fault;
                }
                try {
                    pause(millis);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw fault;
                }
                waited += millis;
            }
        }
    }
}
