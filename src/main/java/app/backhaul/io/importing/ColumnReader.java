package app.backhaul.io.importing;

import app.backhaul.editing.Field;
import app.backhaul.editing.PercentScale;
import app.backhaul.io.table.Entry;
import app.backhaul.text.BadInputException;
import app.backhaul.text.DecimalMark;
import app.backhaul.text.WordScale;
import app.backhaul.text.Words;
import app.backhaul.text.WrittenNumber;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one column's cells as the values of a field. Nothing doubtful is guessed at. */
final class ColumnReader {
    private final SourceTable table;
    private final int column;
    private final Match match;
    private final Field field;
    private final Findings findings = new Findings();
    private final Set<DecimalMark> evidence = EnumSet.noneOf(DecimalMark.class);
    private final Set<String> currencies = new HashSet<>();
    private final Map<Integer, Entry> entries = new LinkedHashMap<>();
    private final Map<Integer, WrittenNumber> numbers = new LinkedHashMap<>();

    ColumnReader(SourceTable table, int column, Match match, List<Integer> rows) {
        this.table = table;
        this.column = column;
        this.match = match;
        this.field = match.field();

        String headedUnit = Headings.unit(table.heading(column));
        for (int row : rows) {
            Entry entry = table.at(row, column);
            if (!entry.isBlank()) {
                entries.put(row, entry);
            }
            WrittenNumber number = entry.isNumber() || entry.isBlank() || entry.fault() != null
                    ? entry.number()
                    : WrittenNumber.parse(Words.withoutUnit(Words.withoutUnit(entry.text(), field.unit()), headedUnit));
            if (number != null) {
                numbers.put(row, number);
                Optional.ofNullable(number.evidence()).ifPresent(evidence::add);
                currencies.add(number.currency());
            }
        }
    }

    /** The decimal marks that its numbers prove to be in use. */
    Set<DecimalMark> evidence() {
        return evidence;
    }

    Stream<String> currencies() {
        return currencies.stream().filter(sign -> !sign.isEmpty());
    }

    int column() {
        return column;
    }

    Findings findings() {
        return findings;
    }

    /**
     * The values by row, for the cells that have one.
     *
     * @param present the value that a row's provider already has, which is never called into doubt
     */
    Map<Integer, Double> read(
            @Nullable DecimalMark chosen, Set<DecimalMark> ofTable, IntFunction<@Nullable Double> present) {

        Set<DecimalMark> marks = chosen != null ? Set.of(chosen) : evidence.isEmpty() ? ofTable : evidence;
        DecimalMark mark = marks.size() == 1 ? marks.iterator().next() : DecimalMark.POINT;
        if (marks.size() != 1 || (chosen == null && evidence.isEmpty() && looksLikeThousands(mark))) {
            reportAmbiguity();
        }

        Map<Integer, Double> values = scaled(mark, present);
        Map<String, Double> words = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        words.putAll(match.words());
        Optional<WordScale> scale = WordScale.ofUnit(field.unit());
        entries.forEach((row, entry) -> {
            Double worded = words.getOrDefault(
                    entry.text(),
                    field.isYesNo()
                            ? Words.yesNo(entry.text())
                            : scale.flatMap(known -> known.numberOf(entry.text()))
                                    .orElse(null));
            Double value = worded != null ? worded : values.get(row);
            String fault = fault(entry, value);
            if (value != null && fault == null) {
                values.put(row, value);
            } else {
                values.remove(row);
                findings.add(Finding.Kind.UNREADABLE, table.cellName(row, column) + ": " + fault, column);
            }
        });
        findings.note(
                "A dash is read as 0, as Excel's Accounting format writes it, in ",
                entries.entrySet().stream()
                        .filter(cell -> cell.getValue().isDashForZero())
                        .map(cell -> table.cellName(cell.getKey(), column))
                        .toList());
        return values;
    }

    private @Nullable String fault(Entry entry, @Nullable Double value) {
        if (value == null || (field.isYesNo() && value != 0 && value != 1)) {
            return Findings.quoted(entry.text()) + " "
                    + (entry.fault() != null
                            ? entry.fault().reason()
                            : field.isYesNo() ? "is neither yes nor no" : "is not a number")
                    + ".";
        }
        try {
            field.check(value);
            return null;
        } catch (BadInputException e) {
            return e.getMessage();
        }
    }

    /** Whether another column's mark would give three decimals to an amount, or to a value among hundreds. */
    private boolean looksLikeThousands(DecimalMark borrowed) {
        DoubleSummaryStatistics others = numbers.values().stream()
                .filter(number -> !number.isAmbiguous())
                .mapToDouble(number -> number.under(borrowed).doubleValue())
                .summaryStatistics();
        return numbers.values().stream()
                        .anyMatch(number ->
                                number.isAmbiguous() && number.under(borrowed).scale() > 0)
                && (field.isAmount()
                        || field.unit().equals("returns")
                        || (others.getCount() > 0 && others.getMin() >= 100));
    }

    private void reportAmbiguity() {
        numbers.entrySet().stream()
                .filter(cell -> cell.getValue().isAmbiguous())
                .findFirst()
                .ifPresent(cell -> {
                    List<String> readings = Arrays.stream(DecimalMark.values())
                            .map(mark -> cell.getValue()
                                    .under(mark)
                                    .stripTrailingZeros()
                                    .toPlainString())
                            .toList();
                    findings.add(
                            Finding.Kind.DECIMAL_MARK,
                            table.cellName(cell.getKey(), column) + ": "
                                    + Findings.quoted(table.text(cell.getKey(), column)) + " is ambiguous: it could be "
                                    + String.join(" or ", readings)
                                    + ", and the rest of the table does not show which.",
                            column);
                });
    }

    private Map<Integer, Double> scaled(DecimalMark mark, IntFunction<@Nullable Double> present) {
        PercentScale scale = new PercentScale(field);
        boolean headedAsPercent = Headings.isPercent(table.heading(column).replace(field.name(), ""));
        List<Integer> bare = numbers.entrySet().stream()
                .filter(cell -> !cell.getValue().percent())
                .map(Map.Entry::getKey)
                .toList();
        double[] figures = numbers.values().stream()
                .filter(number -> !number.percent())
                .mapToDouble(number -> number.under(mark).doubleValue())
                .toArray();
        boolean unchanged = IntStream.range(0, figures.length)
                .allMatch(i -> Objects.equals(present.apply(bare.get(i)), figures[i]));
        Integer without = switch (match.scale()) {
            case AUTOMATIC -> unchanged ? Integer.valueOf(0) : scale.shiftWithout(figures, headedAsPercent);
            case AS_WRITTEN -> 0;
            case PERCENTAGES -> -2;
            case FRACTIONS -> 2;
        };
        Integer with = match.scale() == Match.Scale.AUTOMATIC
                ? scale.shiftWithSign()
                : Integer.valueOf(match.scale() == Match.Scale.PERCENTAGES ? -2 : 0);
        if (without == null) {
            doubt(
                    bare.stream()
                            .max(Comparator.comparing(row -> number(row).under(mark)))
                            .orElseThrow(),
                    field.isInPercent() ? "fractions" : "percentages",
                    scale);
        } else if (without != 0 && !bare.isEmpty() && match.scale() == Match.Scale.AUTOMATIC) {
            findings.note(Findings.quoted(table.heading(column)) + " is read as percentages: 75 is 0.75.");
        }
        if (match.scale() == Match.Scale.AUTOMATIC && without != null && mixesFractionsWithPercentages(figures, mark)) {
            findings.add(
                    Finding.Kind.SCALE,
                    table.cellName(bare.get(0), column) + " has " + Findings.quoted(table.text(bare.get(0), column))
                            + ", which looks like a fraction among percentages.",
                    column);
        }
        if (with == null) {
            numbers.keySet().stream()
                    .filter(row -> number(row).percent())
                    .findFirst()
                    .ifPresent(row -> doubt(row, "percentages", scale));
        }
        Map<Integer, Double> values = new HashMap<>();
        numbers.forEach((row, number) -> values.put(
                row,
                number.under(mark)
                        .movePointRight(Objects.requireNonNullElse(number.percent() ? with : without, 0))
                        .doubleValue()));
        return values;
    }

    /** 0.9 beside 95%, where the field counts in percent. */
    private boolean mixesFractionsWithPercentages(double[] bare, DecimalMark mark) {
        double largest = Arrays.stream(bare).max().orElse(0);
        return field.isInPercent()
                && largest > 0
                && largest <= 1
                && numbers.values().stream()
                                .filter(WrittenNumber::percent)
                                .mapToDouble(number -> number.under(mark).doubleValue())
                                .min()
                                .orElse(0)
                        >= 10;
    }

    private void doubt(int row, String looksLike, PercentScale scale) {
        findings.add(
                Finding.Kind.SCALE,
                table.cellName(row, column) + " has " + Findings.quoted(table.text(row, column)) + ", so the "
                        + (table.transposed() ? "row" : "column") + " looks like " + looksLike + ", but "
                        + scale.expectation() + ".",
                column);
    }

    private WrittenNumber number(int row) {
        return Objects.requireNonNull(numbers.get(row));
    }
}
