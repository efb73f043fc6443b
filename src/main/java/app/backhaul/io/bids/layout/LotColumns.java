package app.backhaul.io.bids.layout;

import app.backhaul.io.importing.CurrencyMarks;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.model.Project;
import app.backhaul.text.Words;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the columns that together name a lot. */
final class LotColumns {
    private static final int MOST_LOT_COLUMNS = 5;

    private final SourceTable table;
    private final int names;
    private final @Nullable Project project;
    private final Grouping rows;
    private final Set<Integer> doubtful = new HashSet<>();

    LotColumns(SourceTable table, int names, Grouping rows, @Nullable Project project) {
        this.table = table;
        this.names = names;
        this.rows = rows;
        this.project = project;
    }

    /** Those of the chosen whose headings say nothing of lots. */
    Set<Integer> doubtful() {
        return doubtful;
    }

    /** Empty where the table has no lots. {@code starts} and {@code volumes} are the columns that may have breaks and returns. */
    List<Integer> among(Set<Integer> free, List<Integer> starts, List<Integer> volumes) {
        List<Integer> worded = free.stream()
                .filter(column -> !starts.contains(column)
                        && table.cells(column).findAny().isPresent()
                        && !Headings.namesOrders(table.heading(column))
                        && (BidWords.numbersLots(table.heading(column)) || holdsNames(column)))
                .toList();
        List<Integer> headed = worded.stream()
                .filter(column -> BidTables.isLotColumn(table, column))
                .limit(MOST_LOT_COLUMNS)
                .toList();
        List<Integer> tried = Stream.concat(headed.stream(), worded.stream())
                .distinct()
                .limit(MOST_LOT_COLUMNS)
                .sorted()
                .toList();
        if (project != null && project.isTender()) {
            Optional<List<Integer>> known =
                    subsets(tried).filter(set -> matched(set) > 0).max(Comparator.comparingLong(this::matched));
            if (known.isPresent()) {
                return known.get();
            }
        }
        Predicate<List<Integer>> givesVolumes = set -> volumes.stream().anyMatch(column -> rows.determine(set, column));
        if (rows.repeats(List.of(names)) == 0) {
            // Each provider bids for one lot, or the column only says where it is.
            boolean areLots = table.isRearranged()
                    || (project == null
                            && givesVolumes.test(headed)
                            && rows.different(headed) > 1
                            && headed.stream()
                                    .anyMatch(column ->
                                            Words.key(table.heading(column)).equals("lot")));
            return areLots ? headed : List.of();
        }
        List<Integer> varying = headed.stream()
                .filter(column -> !rows.determine(List.of(names), column))
                .toList();
        // What is the same in every row still names the lots. What only goes with the provider does not.
        List<Integer> lots = (!givesVolumes.test(varying) && givesVolumes.test(headed))
                        || (varying.isEmpty() && table.isRearranged())
                ? headed
                : headed.stream()
                        .filter(column -> varying.contains(column)
                                || (!varying.isEmpty() && rows.different(List.of(column)) == 1))
                        .toList();
        List<Integer> apart = Stream.concat(Stream.of(names), starts.stream()).toList();
        int repeats = rows.repeats(Stream.concat(apart.stream(), lots.stream()).toList());
        if (repeats == 0) {
            return lots;
        }
        // A heading that says nothing makes lots only if it tells a provider's rows apart, and providers share its
        // words.
        Optional<List<Integer>> wider = subsets(tried)
                .filter(set -> set.containsAll(lots)
                        && rows.repeats(Stream.concat(apart.stream(), set.stream())
                                        .toList())
                                == 0
                        && (rows.different(set) < rows.different(Parts.with(set, names))
                                || rows.different(List.of(names)) == 1)
                        && rows.different(set) > rows.different(lots)
                        && (repeats > 1 || givesVolumes.test(set)))
                .findFirst();
        wider.ifPresent(
                set -> set.stream().filter(column -> !headed.contains(column)).forEach(doubtful::add));
        return wider.orElse(lots);
    }

    /** How many of the project's lots these columns name. */
    long matched(List<Integer> columns) {
        LotNames lots = new LotNames(Objects.requireNonNull(project));
        return rows.labels(columns).filter(label -> lots.find(label) != null).count();
    }

    boolean holdsNames(int column) {
        return !table.isNumeric(column)
                && !BidWords.isRemark(table.heading(column))
                && !CurrencyMarks.isCurrencyColumn(table, column)
                && table.cells(column)
                        .anyMatch(cell ->
                                Words.yesNo(cell.text()) == null && cell.fault() == null && !BidWords.isNoBid(cell));
    }

    /** The smallest first. */
    private static Stream<List<Integer>> subsets(List<Integer> columns) {
        return IntStream.range(1, 1 << columns.size())
                .mapToObj(bits -> IntStream.range(0, columns.size())
                        .filter(i -> (bits >> i & 1) == 1)
                        .mapToObj(columns::get)
                        .toList())
                .sorted(Comparator.comparingInt(List::size));
    }
}
