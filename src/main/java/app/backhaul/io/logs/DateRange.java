package app.backhaul.io.logs;

import app.backhaul.text.BadInputException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A period, with both its ends. */
public record DateRange(LocalDate from, LocalDate to) {
    public static final DateRange ALWAYS = new DateRange(LocalDate.MIN, LocalDate.MAX);

    public DateRange {
        if (from.isAfter(to)) {
            throw new BadInputException("The period would end before it starts.");
        }
    }

    /** An order without a day is in no period but the whole log's. */
    boolean contains(@Nullable LocalDate day) {
        return day == null ? equals(ALWAYS) : !day.isBefore(from) && !day.isAfter(to);
    }
}
