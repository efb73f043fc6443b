package app.backhaul.io.importing;

import app.backhaul.io.table.Entry;
import app.backhaul.text.Currencies;
import app.backhaul.text.WrittenNumber;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The currencies that a table names: beside its numbers, in its headings, or in a column of their own. */
public final class CurrencyMarks {
    private CurrencyMarks() {}

    public static boolean isCurrencyColumn(SourceTable table, int column) {
        String heading = table.heading(column);
        return table.cells(column).findAny().isPresent()
                && (Headings.namesCurrency(heading)
                        ? !table.isNumeric(column)
                        : !Headings.namesProviders(heading)
                                && table.cells(column).allMatch(entry -> Currencies.isSign(entry.text())));
    }

    /** What the table's currency columns hold. */
    public static List<String> listed(SourceTable table) {
        return IntStream.range(0, table.columns())
                .filter(column -> isCurrencyColumn(table, column))
                .boxed()
                .flatMap(column ->
                        table.cells(column).map(Entry::text).filter(text -> !text.equals(table.heading(column))))
                .map(text -> Currencies.isSign(text.toUpperCase(Locale.ROOT)) && text.length() == 3
                        ? text.toUpperCase(Locale.ROOT)
                        : text)
                .distinct()
                .toList();
    }

    /** Those in a column's heading and beside its numbers. */
    public static List<String> in(SourceTable table, int column) {
        String heading = table.heading(column);
        String unit = Headings.unit(heading).isEmpty() ? heading.replaceFirst(".*[ _]", "") : Headings.unit(heading);
        return Stream.concat(
                        Stream.of(unit.split("[/ ]", 2)[0]).filter(Currencies::isSign),
                        table.cells(column)
                                .map(Entry::number)
                                .filter(Objects::nonNull)
                                .map(WrittenNumber::currency))
                .filter(sign -> !sign.isEmpty())
                .distinct()
                .toList();
    }

    /** The codes that all these signs can stand for, the likeliest first. */
    public static List<String> shared(List<String> signs) {
        return signs.stream()
                .limit(1)
                .flatMap(sign -> Currencies.codes(sign).stream())
                .filter(code ->
                        signs.stream().allMatch(sign -> Currencies.codes(sign).contains(code)))
                .toList();
    }
}
