package app.backhaul.io.importing;

import app.backhaul.io.table.Entry;
import app.backhaul.text.DecimalMark;
import app.backhaul.text.WrittenNumber;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How much cells look like a table of providers, by headings and content together. Only differences mean anything. */
final class Likeness {
    private static final int ROWS_SAMPLED = 60;
    /** Cells may differ this much more one way than the other by chance. */
    private static final double CHANCE = 0.15;

    private Likeness() {}

    /** Of one way of reading the cells, against the other. */
    static double ofWay(SourceTable table) {
        String corner = table.heading(0);
        double cornerSays = Headings.namesCriteria(corner) == Headings.namesProviders(corner)
                ? 0
                : Headings.namesCriteria(corner) ? (table.transposed() ? 3 : 0) : (table.transposed() ? 0 : 1.5);
        boolean namesFurtherOn = headings(table).skip(1).anyMatch(Headings::isProviderName);
        return (table.transposed() ? 0 : 1)
                + cornerSays
                + (namesFurtherOn ? 3 : 0)
                + 4 * worded(table)
                + 4.0 * measures(table) / Math.max(1, table.columns() - 1)
                + 1.25 * alikeDownColumns(table);
    }

    /** Of one table, against the workbook's others. */
    static double toProviders(SourceTable table) {
        int name = NameColumn.of(table, Set.of()).map(NameColumn::column).orElse(0);
        int sampled = Math.min(ROWS_SAMPLED, table.rows());
        long numbers = IntStream.range(0, sampled * table.columns())
                .filter(i -> table.at(i / table.columns(), i % table.columns()).isNumber())
                .count();
        long names = IntStream.range(0, sampled)
                .mapToObj(row -> table.text(row, name))
                .distinct()
                .count();
        return (Headings.namesProviders(table.heading(name)) ? 5 : 0)
                + (Headings.namesQuotes(table.sheet().name()) ? 1.5 : 0)
                + (headings(table).anyMatch(Headings::isCost) ? 1.5 : 0)
                + 0.7 * Math.min(6, measures(table))
                + 4 * worded(table)
                + 2.0 * names / Math.max(1, sampled)
                + (numbers == 0 ? -6 : 0.3 * Math.log1p((double) numbers))
                - (table.rows() < 2 ? 3 : 0);
    }

    /** The share of the headings that are words, and all different. A blank corner is no fault. */
    private static double worded(SourceTable table) {
        return headings(table)
                        .skip(1)
                        .filter(heading -> !heading.isEmpty() && WrittenNumber.parse(heading) == null)
                        .distinct()
                        .count()
                / (double) Math.max(1, table.columns() - 1);
    }

    private static long measures(SourceTable table) {
        return headings(table).skip(1).filter(Headings::isOnlyMeasure).count();
    }

    /** From -1 to 1. One criterion's values are of a kind and a size, and one provider's are not. */
    private static double alikeDownColumns(SourceTable table) {
        DoubleSummaryStatistics down = new DoubleSummaryStatistics();
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        for (int row = 0; row < Math.min(ROWS_SAMPLED, table.rows()); row++) {
            for (int column = 1; column < Math.min(ROWS_SAMPLED, table.columns()); column++) {
                if (row > 0) {
                    difference(table.at(row, column), table.at(row - 1, column)).ifPresent(down);
                }
                if (column > 1) {
                    difference(table.at(row, column), table.at(row, column - 1)).ifPresent(across);
                }
            }
        }
        double lead = down.getCount() == 0 || across.getCount() == 0 ? 0 : across.getAverage() - down.getAverage();
        return Math.signum(lead) * Math.min(1, 4 * Math.max(0, Math.abs(lead) - CHANCE));
    }

    /** From 0 to 1, which is a factor of ten, or another kind of value. */
    private static OptionalDouble difference(Entry one, Entry other) {
        WrittenNumber a = one.number();
        WrittenNumber b = other.number();
        if (one.isBlank() || other.isBlank()) {
            return OptionalDouble.empty();
        }
        if (a == null || b == null) {
            return OptionalDouble.of(a == null && b == null ? 0 : 1);
        }
        boolean sameKind = a.percent() == b.percent()
                && a.currency().isEmpty() == b.currency().isEmpty();
        return OptionalDouble.of(sameKind ? Math.min(1, Math.abs(size(a) - size(b))) : 1);
    }

    private static double size(WrittenNumber number) {
        return Math.log10(Math.min(
                Double.MAX_VALUE, Math.abs(number.under(DecimalMark.POINT).doubleValue()) + 0.01));
    }

    private static Stream<String> headings(SourceTable table) {
        return IntStream.range(0, table.columns()).mapToObj(table::heading);
    }
}
