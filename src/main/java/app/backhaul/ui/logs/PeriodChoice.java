package app.backhaul.ui.logs;

import app.backhaul.io.logs.DateRange;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A period to offer by name. */
record PeriodChoice(String label, DateRange range) {
    static final PeriodChoice WHOLE = new PeriodChoice("The whole log", DateRange.ALWAYS);
    private static final int MOST_YEARS = 5;
    private static final int MOST_QUARTERS = 8;

    /** The log's last months, its years and its quarters, the latest first; none that would be all of it. */
    static List<PeriodChoice> within(DateRange span) {
        LocalDate last = span.to();
        Stream<PeriodChoice> months = IntStream.of(3, 6, 12)
                .mapToObj(count -> new PeriodChoice(
                        "Its last " + count + " months",
                        new DateRange(last.plusDays(1).minusMonths(count), last)));
        Stream<PeriodChoice> years = Stream.iterate(last.withDayOfYear(1), start -> start.minusYears(1))
                .limit(MOST_YEARS)
                .map(start -> new PeriodChoice(
                        String.valueOf(start.getYear()),
                        new DateRange(start, start.plusYears(1).minusDays(1))));
        Stream<PeriodChoice> quarters = Stream.iterate(
                        last.withDayOfMonth(1).with(last.getMonth().firstMonthOfQuarter()),
                        start -> start.minusMonths(3))
                .limit(MOST_QUARTERS)
                .map(start -> new PeriodChoice(
                        "Q" + (start.getMonthValue() + 2) / 3 + " " + start.getYear(),
                        new DateRange(start, start.plusMonths(3).minusDays(1))));
        return Stream.concat(
                        Stream.of(WHOLE),
                        Stream.of(months, years, quarters)
                                .flatMap(choices -> choices)
                                .filter(choice -> !choice.range.to().isBefore(span.from())
                                        && (choice.range.from().isAfter(span.from())
                                                || choice.range.to().isBefore(last))))
                .toList();
    }
}
