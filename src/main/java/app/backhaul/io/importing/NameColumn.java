package app.backhaul.io.importing;

import app.backhaul.io.table.Entry;
import app.backhaul.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The column most like a list of providers' names.
 *
 * @param rivals it and any others that are about as likely, where the choice is in doubt; else empty
 */
public record NameColumn(int column, List<Integer> rivals) {
    private static final int ROWS_SAMPLED = 500;
    private static final double CLEAR_LEAD = 0.9;
    /** What a column of different words scores with nothing in its heading either way. */
    private static final double PLAUSIBLE = 3.5;

    public static Optional<NameColumn> of(SourceTable table, Set<Integer> taken) {
        double[] likeness = IntStream.range(0, table.columns())
                .mapToDouble(column -> likeness(table, column))
                .toArray();
        List<Integer> ranked = IntStream.range(0, table.columns())
                .boxed()
                .filter(column -> !taken.contains(column))
                .sorted(Comparator.comparingDouble(column -> -likeness[column]))
                .toList();
        return ranked.stream().findFirst().map(best -> {
            List<Integer> close = ranked.stream()
                    .filter(column -> likeness[best] - likeness[column] < CLEAR_LEAD)
                    .limit(4)
                    .toList();
            return new NameColumn(best, close.size() > 1 || likeness[best] < PLAUSIBLE ? close : List.of());
        });
    }

    private static double likeness(SourceTable table, int column) {
        List<Entry> cells = IntStream.range(0, Math.min(ROWS_SAMPLED, table.rows()))
                .mapToObj(row -> table.at(row, column))
                .filter(entry -> !entry.isBlank())
                .toList();
        String heading = table.heading(column);
        double rows = Math.max(1, Math.min(ROWS_SAMPLED, table.rows()));
        long different = cells.stream().map(Entry::text).distinct().count();
        double words = cells.stream()
                        .filter(entry -> !entry.isNumber() && entry.fault() == null)
                        .count()
                / rows;
        boolean unlikeNames = cells.stream()
                        .filter(entry -> entry.fault() != null
                                || entry.text().contains("@")
                                || (entry.text().length() > 1 && Words.yesNo(entry.text()) != null))
                        .count()
                > rows / 2;
        return 2 * different / rows
                + 2 * words
                + (column == 0 && !Headings.isProviderName(heading) ? 1 : 0)
                + (rows > 1 && different < 2 ? -5 : 0)
                + (unlikeNames ? -3 : 0)
                + (words < 0.5 && column > 0 ? -3 : 0)
                + says(heading);
    }

    private static double says(String heading) {
        if (Headings.isProviderName(heading)) {
            return Headings.isBareName(heading) ? 5.5 : Headings.mentionsName(heading) ? 9 : 7;
        }
        if (Headings.namesProviders(heading) && Headings.isIdentifier(heading)) {
            return 3.5;
        }
        if (Headings.isMeasure(heading) || Headings.namesOrders(heading) || Headings.namesOtherThings(heading)) {
            return -3;
        }
        return Headings.isIdentifier(heading)
                ? -1
                : Headings.namesProviders(heading) || Headings.mentionsName(heading) ? 2 : 0;
    }
}
