package app.backhaul.io.logs;

import app.backhaul.analysis.Job;
import app.backhaul.io.table.Entry;
import app.backhaul.text.DateOrder;
import app.backhaul.text.WrittenDate;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One column of dates, and what its cells show of the order in which they are written. */
final class DateColumn {
    /** One date in so many may go against the rest, and be taken for a slip. */
    private static final int SLIPS = 10;
    /** So many dates are no chance. */
    private static final int SEVERAL = 5;
    /** Systems write a day outside these years, such as 1900-01-01 or 9999-12-31, where there is none. */
    private static final int FIRST_YEAR = 1971;

    private static final int LAST_YEAR = 2098;

    private final LogLayout layout;
    private final int column;
    private final @Nullable WrittenDate[] dates;
    private int dayFirst;
    private int monthFirst;
    private int firstAmbiguous = -1;
    private int excelDates;
    private int excelDatesPastTwelfth;
    private final BitSet leadingYears = new BitSet();
    private final BitSet trailingYears = new BitSet();

    DateColumn(LogLayout layout, int column, Job job) {
        this.layout = layout;
        this.column = column;
        dates = new WrittenDate[layout.table().rows()];
        Map<String, @Nullable WrittenDate> known = new HashMap<>();
        for (int row = 0; row < dates.length; row++) {
            job.checkRunning();
            Entry entry = layout.table().at(row, column);
            WrittenDate date =
                    entry.isBlank() ? null : known.computeIfAbsent(withoutTime(entry.text()), WrittenDate::parse);
            dates[row] = date;
            if (date != null) {
                weigh(row, date, entry.fault() == Entry.Fault.DATE);
            }
        }
    }

    /** Without any, a cell such as "pending" or "n/a" says that there is no date; so does the 0 of a failed look-up. */
    static boolean hasFigures(Entry entry) {
        return entry.fault() != Entry.Fault.ERROR && entry.text().chars().anyMatch(Character::isDigit);
    }

    int column() {
        return column;
    }

    /** The order that its dates prove, if they do. */
    @Nullable
    DateOrder shown() {
        // Read the wrong way, the days of 26-03-15 would be scattered over thirty years.
        if (!leadingYears.isEmpty()
                && trailingYears.cardinality() > SEVERAL
                && trailingYears.cardinality() > 3 * leadingYears.cardinality()) {
            return DateOrder.YMD;
        }
        return dayFirst + monthFirst == 0 || isMixed() ? null : dayFirst > monthFirst ? DateOrder.DMY : DateOrder.MDY;
    }

    /** Whether too many of its dates go each way for the others to be slips. */
    boolean isMixed() {
        int fewer = Math.min(dayFirst, monthFirst);
        return fewer > 0 && Math.max(dayFirst, monthFirst) < (fewer == 1 ? SEVERAL : SLIPS * fewer);
    }

    /** Whether reading it in this order would go against several dates, with none for it. */
    boolean contradicts(DateOrder order) {
        return order != DateOrder.YMD
                && shown() != DateOrder.YMD
                && (order == DateOrder.DMY
                        ? dayFirst == 0 && monthFirst >= SEVERAL
                        : monthFirst == 0 && dayFirst >= SEVERAL);
    }

    /** What to ask where nothing shows the order; empty if the order makes no difference. */
    Optional<String> question() {
        WrittenDate date = firstAmbiguous < 0 ? null : dates[firstAmbiguous];
        if (date == null) {
            return isMixed()
                    ? Optional.of(layout.table().title(column)
                            + " has some dates with the day first and some with the month first.")
                    : Optional.empty();
        }
        return Optional.of("Day and month cannot be told apart. " + layout.quote(firstAmbiguous, column) + " could be "
                + LogWords.spelt(Objects.requireNonNull(date.dayFirst())) + " or "
                + LogWords.spelt(Objects.requireNonNull(date.monthFirst()))
                + (isMixed() ? ", and other dates go both ways." : ", and no other date shows which."));
    }

    /**
     * Excel, opening text whose order is not its own, turns 05/06 into the wrong day and leaves 23/06 as text. Then no
     * real date is past the twelfth, and every text is.
     */
    boolean wasSwappedByExcel() {
        return excelDates >= SEVERAL
                && excelDatesPastTwelfth == 0
                && firstAmbiguous < 0
                && dayFirst + monthFirst >= SEVERAL;
    }

    /** Whether the cell is meant to be a date, be it a possible one or not. */
    boolean isWritten(int row) {
        Entry entry = layout.table().at(row, column);
        return dates[row] != null || (hasFigures(entry) && !entry.text().equals("0"));
    }

    /** Null where there is none, or an impossible one. */
    @Nullable
    LocalDate day(int row, DateOrder order) {
        WrittenDate date = dates[row];
        LocalDate day = date == null ? null : date.under(order);
        if (day == null || day.getYear() < FIRST_YEAR || day.getYear() > LAST_YEAR) {
            return null;
        }
        return wasSwappedByExcel() && layout.table().at(row, column).fault() == Entry.Fault.DATE
                ? LocalDate.of(day.getYear(), day.getDayOfMonth(), day.getMonthValue())
                : day;
    }

    /** Cuts off a plain time at the end, so that a day is read once however many times of it the log has. */
    private static String withoutTime(String text) {
        int colon = text.indexOf(':');
        int start = colon < 0 ? -1 : Math.max(text.lastIndexOf(' ', colon), text.lastIndexOf('T', colon));
        // A year may follow, as in "Mar 5 14:30 2026"; AM or PM is shorter.
        int next = text.indexOf(' ', colon);
        return start > 0 && colon - start <= 3 && (next < 0 || text.length() - next <= 4)
                ? text.substring(0, start)
                : text;
    }

    private void weigh(int row, WrittenDate date, boolean isExcelDate) {
        dayFirst += date.evidence() == DateOrder.DMY ? 1 : 0;
        monthFirst += date.evidence() == DateOrder.MDY ? 1 : 0;
        if (firstAmbiguous < 0 && date.isAmbiguous()) {
            firstAmbiguous = row;
        }
        LocalDate day = date.dayFirst();
        LocalDate other = date.yearFirst();
        if (day != null && isExcelDate) {
            excelDates++;
            excelDatesPastTwelfth += day.getDayOfMonth() > 12 ? 1 : 0;
        }
        if (day != null && other != null && !day.equals(other)) {
            trailingYears.set(day.getYear());
            leadingYears.set(other.getYear());
        }
    }
}
