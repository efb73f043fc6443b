package app.backhaul.io.logs;

import app.backhaul.analysis.Job;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.table.Entry;
import app.backhaul.model.Ceilings;
import app.backhaul.text.DecimalMark;
import app.backhaul.text.Numbers;
import app.backhaul.text.Words;
import app.backhaul.text.WrittenNumber;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One column of numbers, or of yes and no. */
final class NumberColumn {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?\\p{L}{1,12}\\.?");

    private final LogLayout layout;
    private final int column;
    private final @Nullable WrittenNumber[] numbers;
    private final Set<DecimalMark> evidence = EnumSet.noneOf(DecimalMark.class);
    private final List<Integer> unreadable = new ArrayList<>();
    private int firstAmbiguous = -1;
    private int read;
    private int answers;
    private int percentages;
    private boolean exceedsOne;
    private DecimalMark mark = DecimalMark.POINT;
    private double divisor = 1;

    NumberColumn(LogLayout layout, int column, Job job) {
        this.layout = layout;
        this.column = column;
        numbers = new WrittenNumber[layout.table().rows()];
        for (int row = 0; row < numbers.length; row++) {
            job.checkRunning();
            Entry entry = layout.table().at(row, column);
            if (!entry.isBlank()) {
                read(row, entry);
            }
        }
    }

    /** Also with a word after it, as in "40 pcs". */
    static @Nullable WrittenNumber number(Entry entry) {
        if (entry.isNumber() || entry.fault() != null) {
            return entry.number();
        }
        Matcher parts = WITH_UNIT.matcher(entry.text());
        return parts.matches() ? WrittenNumber.parse(parts.group(1)) : null;
    }

    /** The decimal marks that its numbers prove to be in use. */
    Set<DecimalMark> evidence() {
        return evidence;
    }

    /** Chooses its decimal mark and scale, or asks. To be called before any value is taken. */
    void settle(Set<DecimalMark> ofLog, List<Finding> findings) {
        DecimalMark chosen = layout.decimalMark();
        Set<DecimalMark> marks = chosen != null ? Set.of(chosen) : evidence.isEmpty() ? ofLog : evidence;
        mark = marks.size() == 1 ? marks.iterator().next() : DecimalMark.POINT;
        WrittenNumber doubtful = firstAmbiguous < 0 ? null : numbers[firstAmbiguous];
        // Another column's mark is no reason to give a quantity three decimals.
        if (doubtful != null
                && (marks.size() != 1
                        || (chosen == null
                                && evidence.isEmpty()
                                && layout.parts().get(column) != Part.NUMBER
                                && doubtful.under(mark).scale() > 0))) {
            findings.add(new Finding(
                    Finding.Kind.DECIMAL_MARK,
                    layout.quote(firstAmbiguous, column)
                            + " could be thousands or decimals, and the rest of the log does not show which.",
                    column));
        }
        divisor = Headings.isPercent(layout.table().heading(column)) || 2 * percentages > read
                ? (exceedsOne ? 100 : 1)
                : 1;
    }

    /** Says which of these rows have something here that is no number. */
    void reportUnreadable(BitSet counted, List<Finding> findings) {
        List<Integer> rows = unreadable.stream().filter(counted::get).toList();
        if (!rows.isEmpty()) {
            findings.add(new Finding(
                    Finding.Kind.CHECK,
                    layout.quote(rows.get(0), column) + " is not a number, and counts as a blank"
                            + (rows.size() > 1
                                    ? "; so do " + Numbers.whole(rows.size() - 1L) + " more in that column."
                                    : "."),
                    column));
        }
    }

    /** Whether its values run from 0 to 1, for no and yes or for 0 and 100 %. */
    boolean isShare() {
        return 2 * answers > read
                || 2 * percentages > read
                || Headings.isPercent(layout.table().heading(column));
    }

    /** NaN for a blank. */
    double value(int row) {
        WrittenNumber number = numbers[row];
        return number == null ? Double.NaN : number.under(mark).doubleValue() / (number.percent() ? 100 : divisor);
    }

    private void read(int row, Entry entry) {
        Double answer = entry.isNumber() ? null : Words.yesNo(entry.text());
        WrittenNumber number =
                answer == null ? number(entry) : WrittenNumber.exactly(BigDecimal.valueOf(answer), false, "");
        double size =
                number == null ? 0 : Math.abs(number.under(DecimalMark.POINT).doubleValue());
        if (number == null || size > Ceilings.MAGNITUDE) {
            unreadable.add(row);
            return;
        }
        numbers[row] = number;
        read++;
        answers += answer == null ? 0 : 1;
        percentages += number.percent() ? 1 : 0;
        exceedsOne |= !number.percent() && size > 1;
        Optional.ofNullable(number.evidence()).ifPresent(evidence::add);
        if (firstAmbiguous < 0 && number.isAmbiguous()) {
            firstAmbiguous = row;
        }
    }
}
