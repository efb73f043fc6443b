package app.backhaul.io.starting;

import app.backhaul.io.bids.layout.BidWords;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.table.Entry;
import app.backhaul.text.DecimalMark;
import app.backhaul.text.Words;
import app.backhaul.text.WrittenNumber;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What a column's cells are like, whatever its heading says.
 *
 * @param unit the word after its numbers, as in "5 days", or empty
 */
record Content(List<Entry> cells, List<WrittenNumber> numbers, String unit, boolean isNumeric) {
    private static final int SAMPLED = 1000;
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(\\p{L}{1,12})");

    static Content of(SourceTable table, int column) {
        return of(table.cells(column).limit(SAMPLED).toList(), table.isNumeric(column));
    }

    /** Among bids, cells such as "-" and "n/a" say nothing of what the column is. */
    static Content ofBids(SourceTable table, int column) {
        List<Entry> cells = table.cells(column)
                .filter(cell -> !BidWords.isNoBid(cell))
                .limit(SAMPLED)
                .toList();
        return of(cells, 2 * cells.stream().filter(Entry::isNumber).count() > cells.size());
    }

    private static Content of(List<Entry> cells, boolean isNumeric) {
        String unit = isNumeric
                ? ""
                : cells.stream()
                        .map(entry -> WITH_UNIT.matcher(entry.text()))
                        .filter(Matcher::matches)
                        .map(parts -> parts.group(2))
                        .max(Comparator.comparingInt(String::length))
                        .orElse("");
        List<WrittenNumber> numbers = cells.stream()
                .map(entry ->
                        unit.isEmpty() ? entry.number() : WrittenNumber.parse(Words.withoutUnit(entry.text(), unit)))
                .filter(Objects::nonNull)
                .toList();
        boolean hasUnit = !unit.isEmpty() && 2 * numbers.size() > cells.size();
        return new Content(cells, numbers, hasUnit ? unit : "", isNumeric || hasUnit);
    }

    /** Mostly yes and no, in words. */
    boolean isYesNo() {
        return !isNumeric
                && 2
                                * cells.stream()
                                        .filter(entry -> Words.yesNo(entry.text()) != null)
                                        .count()
                        > cells.size()
                // N, S, E and W are no answers.
                && cells.stream()
                        .noneMatch(entry -> entry.text().length() == 1
                                && Words.yesNo(entry.text()) == null
                                && Character.isLetter(entry.text().charAt(0)));
    }

    boolean isConstant() {
        return cells.stream().map(Entry::text).distinct().count() < 2;
    }

    boolean isPercent() {
        return 2 * numbers.stream().filter(WrittenNumber::percent).count() > numbers.size();
    }

    /** The sign beside its first amount, or empty. */
    String currency() {
        return numbers.stream()
                .map(WrittenNumber::currency)
                .filter(sign -> !sign.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Whether it has only bare whole numbers from 0 to this. */
    boolean isWholeUpTo(int most) {
        return isNumeric
                && !numbers.isEmpty()
                && unit.isEmpty()
                && currency().isEmpty()
                && !isPercent()
                && values().allMatch(value -> value == Math.rint(value) && value >= 0 && value <= most);
    }

    /** Whether it only counts its rows. */
    boolean isSerial() {
        double[] values = values().toArray();
        return values.length > 2
                && values[0] <= 1
                && IntStream.range(1, values.length).allMatch(i -> values[i] == values[i - 1] + 1);
    }

    private DoubleStream values() {
        return numbers.stream()
                .mapToDouble(number -> number.under(DecimalMark.POINT).doubleValue());
    }
}
