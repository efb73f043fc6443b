package app.backhaul.io.logs;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** One delivered order. */
final class Delivery {
    /** {@code lot} is empty where the log names none. */
    record Group(String provider, String lot, @Nullable YearMonth month) {}

    final Group group;
    /** Of its delivery; in a log without those, of its order or due date. */
    final @Nullable LocalDate day;

    final double volume;
    /** One for each of the log's measures; NaN where the order says nothing of it. */
    final double[] values;

    Delivery(String provider, String lot, @Nullable LocalDate day, double volume, double[] values) {
        this.group = new Group(provider, lot, day == null ? null : YearMonth.of(day.getYear(), day.getMonth()));
        this.day = day;
        this.volume = volume;
        this.values = values;
    }
}
