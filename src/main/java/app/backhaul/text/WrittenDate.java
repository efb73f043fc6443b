package app.backhaul.text;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date as people write it, read in each order. A reading is null where the calendar has no such day, so 31/02/2026
 * has none. A time of day, and its zone, are passed over.
 */
public record WrittenDate(
        @Nullable LocalDate dayFirst,
        @Nullable LocalDate monthFirst,
        @Nullable LocalDate yearFirst) {
    private static final int LONGEST = 70;
    /** A year of two digits below this is in our century. */
    private static final int PIVOT = 70;

    private static final LocalDate EXCEL_DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?<!\\d)\\d{1,2}(?:[:h]\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[ap]\\.?m\\b\\.?)?| ?[ap]m\\b)(?: ?(?:utc|gmt)?[+-]\\d\\d?(?::?\\d\\d)?)?");
    private static final Pattern COMPACT =
            Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?:[T ]?\\d{4}(?:\\d\\d)?Z?)?");
    /** Excel's count of days, from 1982 to 2091. */
    private static final Pattern SERIAL = Pattern.compile("([3-6]\\d{4})(?:[.,]\\d+)?");

    private static final Pattern PIECE = Pattern.compile("\\d+|[\\p{L}\\p{M}]+");

    /** Null when the text is not written like a date. A bare number may be one: 20260331, or Excel's 46112. */
    public static @Nullable WrittenDate parse(String text) {
        String plain = text.length() > LONGEST ? "" : Characters.plain(text);
        plain = TIME.matcher(plain.startsWith("'") ? plain.substring(1) : plain)
                .replaceFirst(" ")
                .strip();
        Matcher serial = SERIAL.matcher(plain);
        if (serial.matches()) {
            return exactly(EXCEL_DAY_ZERO.plusDays(Integer.parseInt(serial.group(1))));
        }
        Matcher compact = COMPACT.matcher(plain);
        return compact.matches() ? exactly(day(compact.group(1), compact.group(2), compact.group(3))) : ofPieces(plain);
    }

    /** What the user means by typing it, in the order of their locale where it could be either. Throws if it is no date. */
    public static LocalDate typed(String text) {
        WrittenDate date = parse(text);
        String pattern = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                FormatStyle.SHORT, null, IsoChronology.INSTANCE, Numbers.locale());
        DateOrder own =
                pattern.startsWith("y") ? DateOrder.YMD : pattern.startsWith("M") ? DateOrder.MDY : DateOrder.DMY;
        return Stream.of(own, DateOrder.DMY, DateOrder.MDY)
                .map(order -> date == null ? null : date.under(order))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> new BadInputException("Enter a date, such as 2026-03-31."));
    }

    public @Nullable LocalDate under(DateOrder order) {
        return switch (order) {
            case DMY -> dayFirst;
            case MDY -> monthFirst;
            case YMD -> yearFirst;
        };
    }

    /** Whether it is like 05/06/2026: one day or another, by the order. */
    public boolean isAmbiguous() {
        return dayFirst != null && monthFirst != null && !dayFirst.equals(monthFirst);
    }

    /** Which of day and month this date proves its writer to put first, if it proves that. */
    public @Nullable DateOrder evidence() {
        return (dayFirst == null) == (monthFirst == null) ? null : dayFirst != null ? DateOrder.DMY : DateOrder.MDY;
    }

    private static @Nullable WrittenDate ofPieces(String plain) {
        List<String> figures = new ArrayList<>();
        int month = 0;
        for (Matcher piece = PIECE.matcher(plain); piece.find(); ) {
            String found = piece.group();
            if (Character.isDigit(found.charAt(0))) {
                if (found.length() > 4 || found.length() == 3) {
                    return null;
                }
                figures.add(found);
            } else if (!found.equals("T") && !found.equals("Z")) {
                String word = Words.key(found);
                if (CalendarWords.month(word) > 0) {
                    // The last counts: "mar." before it is a Tuesday.
                    month = CalendarWords.month(word);
                } else if (!CalendarWords.saysNothing(word)) {
                    return null;
                }
            }
        }
        if (month > 0 && figures.size() == 2) {
            int year = figures.get(0).length() == 4 ? 0 : 1;
            return exactly(day(figures.get(year), String.valueOf(month), figures.get(1 - year)));
        }
        // Two or three figures more are a time, as in 31.3.2026 14.30.
        boolean hasTime = (figures.size() == 5 || figures.size() == 6)
                && (figures.get(0).length() == 4 || figures.get(2).length() == 4);
        return figures.size() == 3 || hasTime ? ofFigures(figures.get(0), figures.get(1), figures.get(2)) : null;
    }

    private static WrittenDate ofFigures(String first, String second, String third) {
        return first.length() == 4
                ? exactly(day(first, second, third))
                : new WrittenDate(day(third, second, first), day(third, first, second), day(first, second, third));
    }

    private static WrittenDate exactly(@Nullable LocalDate day) {
        return new WrittenDate(day, day, day);
    }

    private static @Nullable LocalDate day(String yearText, String monthText, String dayText) {
        int written = Integer.parseInt(yearText);
        int year = yearText.length() > 2 ? written : written + (written < PIVOT ? 2000 : 1900);
        int month = Integer.parseInt(monthText);
        int day = Integer.parseInt(dayText);
        return yearText.length() > 1
                        && month >= 1
                        && month <= 12
                        && YearMonth.of(year, month).isValidDay(day)
                ? LocalDate.of(year, month, day)
                : null;
    }
}
