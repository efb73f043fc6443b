package app.backhaul.io.importing;

import app.backhaul.arithmetic.Tolerance;
import app.backhaul.io.table.Entry;
import app.backhaul.text.DecimalMark;
import app.backhaul.text.WrittenNumber;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a table's providers from its totals, notes and repeated headings. */
public final class ProviderRows {
    private static final String TOTAL_WORDS =
            "(grand ?|sub-? ?)?totals?|sums?|average|avg|mean|median|min(imum)?|max(imum)?|summe|gesamt(summe)?|zwischensumme"
                    + "|insgesamt|durchschnitt|mittelwert|totale|totaal|somme|moyenne|suma|soma|razem";
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)(" + TOTAL_WORDS
                    + "|overall|all( providers| suppliers| vendors)?|.*\\b((sub)?totals?|average|summe)|.*ergebnis)[ :.]*(\\(.*\\))?");
    private static final Pattern MENTIONS_TOTAL = Pattern.compile("(?i)\\b(" + TOTAL_WORDS + "|overall|all)\\b");

    private final SourceTable table;
    private final int nameColumn;
    private final List<Integer> dataColumns;
    private final List<Integer> providers = new ArrayList<>();
    private final double[] totals;
    private final double[] subtotals;

    private ProviderRows(SourceTable table, int nameColumn, List<Integer> dataColumns) {
        this.table = table;
        this.nameColumn = nameColumn;
        this.dataColumns = dataColumns;
        totals = new double[2 * dataColumns.size()];
        subtotals = totals.clone();
    }

    /** A row with one of the known names is a provider, whatever it looks like. */
    static List<Integer> find(
            SourceTable table, int nameColumn, List<Integer> dataColumns, Set<String> knownNames, Findings findings) {
        return new ProviderRows(table, nameColumn, dataColumns).sort(knownNames, findings);
    }

    /** Whether it labels a sum, an average or the like. */
    public static boolean isTotal(String label) {
        return TOTAL.matcher(label).matches();
    }

    private List<Integer> sort(Set<String> knownNames, Findings findings) {
        List<String> leftOut = new ArrayList<>();
        boolean anyData = IntStream.range(0, table.rows()).anyMatch(row -> count(row, entry -> !entry.isBlank()) > 0);
        int lastWithNumbers = IntStream.iterate(table.rows() - 1, row -> row >= 0, row -> row - 1)
                .filter(row -> count(row, Entry::isNumber) > 0)
                .findFirst()
                .orElse(table.rows());
        for (int row = 0; row < table.rows(); row++) {
            String name = table.text(row, nameColumn);
            long filled = count(row, entry -> !entry.isBlank());
            boolean hasNumbers = count(row, Entry::isNumber) > 0;
            if (name.isEmpty() && filled == 0) {
                continue;
            }
            if (knownNames.contains(name)) {
                add(row);
            } else if (isTotal(name)
                    || (name.isEmpty() && sums(row) > 0)
                    || (MENTIONS_TOTAL.matcher(name).find() && sums(row) > 1)) {
                Arrays.fill(subtotals, 0);
                leftOut.add(table.rowName(row) + " (" + (name.isEmpty() ? "a total" : Findings.quoted(name)) + ")");
            } else if (name.isEmpty() && hasNumbers) {
                findings.add(
                        Finding.Kind.UNREADABLE,
                        table.rowName(row) + " has figures but no provider's name, and is left out.");
            } else if (name.isEmpty()
                    || (!hasNumbers && name.equals(table.heading(nameColumn)))
                    || (anyData && (filled == 0 || (row > lastWithNumbers && 2 * filled <= dataColumns.size())))) {
                leftOut.add(table.rowName(row) + (name.isEmpty() ? "" : " (" + Findings.quoted(name) + ")"));
            } else {
                if (sums(row) > 1) {
                    findings.note(
                            table.rowName(row) + " (" + Findings.quoted(name)
                                    + ") is the sum of the rows above it. It is taken as a provider: delete it if it is a total.");
                }
                add(row);
            }
        }
        findings.note("Left out, as totals, notes or names with no figures: ", leftOut);
        return providers;
    }

    private void add(int row) {
        providers.add(row);
        Arrays.setAll(totals, i -> totals[i] + value(row, i));
        Arrays.setAll(subtotals, i -> subtotals[i] + value(row, i));
    }

    /** In how many columns the row is the sum of the providers above it, or of those since the last total. */
    private long sums(int row) {
        return providers.size() < 2
                ? 0
                : IntStream.range(0, totals.length)
                        .filter(i -> value(row, i) != 0
                                && (Tolerance.same(value(row, i), totals[i])
                                        || Tolerance.same(value(row, i), subtotals[i])))
                        .map(i -> i / 2)
                        .distinct()
                        .count();
    }

    /** The decimal mark is not known yet, so each column has two places: one for each. */
    private double value(int row, int place) {
        WrittenNumber number = table.at(row, dataColumns.get(place / 2)).number();
        return number == null
                ? 0
                : number.under(place % 2 == 0 ? DecimalMark.POINT : DecimalMark.COMMA)
                        .doubleValue();
    }

    private long count(int row, Predicate<Entry> counted) {
        return dataColumns.stream()
                .filter(column -> counted.test(table.at(row, column)))
                .count();
    }
}
