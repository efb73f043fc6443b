package app.backhaul.io.logs;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One delivered order. */
final class Delivery {
    final String provider;
    /** Empty where the log names none. */
    final String lot;
    /** Of its delivery; in a log without those, of its order or due date. */
    final @Nullable LocalDate day;

    final double volume;
    /** One for each of the log's measures; NaN where the order says nothing of it. */
    final double[] values;

    Delivery(String provider, String lot, @Nullable LocalDate day, double volume, double[] values) {
        this.provider = provider;
        this.lot = lot;
        this.day = day;
        this.volume = volume;
        this.values = values;
    }
}
