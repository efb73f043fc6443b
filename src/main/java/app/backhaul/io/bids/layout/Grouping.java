package app.backhaul.io.bids.layout;

import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.ProviderRows;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.table.Entry;
import app.backhaul.report.ProviderSheet;
import app.backhaul.text.DecimalMark;
import app.backhaul.text.Words;
import app.backhaul.text.WrittenNumber;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a table's rows fall into groups by some of its columns. Totals, notes and providers' own rows do not count. */
final class Grouping {
    private final SourceTable table;
    private final int names;
    private final List<Integer> rows;
    private final Map<Integer, List<String>> texts = new HashMap<>();
    private final Map<List<Integer>, int[]> groups = new HashMap<>();

    Grouping(SourceTable table, int names) {
        this.table = table;
        this.names = names;
        this.rows = IntStream.range(0, table.rows()).filter(this::isBid).boxed().toList();
    }

    int size() {
        return rows.size();
    }

    int different(List<Integer> columns) {
        return IntStream.of(groups(columns)).max().orElse(-1) + 1;
    }

    /** How many rows are like an earlier one in these columns. */
    int repeats(List<Integer> columns) {
        return size() - different(columns);
    }

    /** Whether rows that are alike in some columns are alike in another, where it is filled in. */
    boolean determine(List<Integer> columns, int other) {
        int[] keys = groups(columns);
        Map<Integer, String> seen = new HashMap<>();
        return IntStream.range(0, size()).allMatch(i -> {
            String text = table.text(rows.get(i), other);
            return text.isEmpty() || seen.computeIfAbsent(keys[i], key -> text).equalsIgnoreCase(text);
        });
    }

    /** Each group's cells, as a lot would be named by them. */
    Stream<String> labels(List<Integer> columns) {
        int[] keys = groups(columns);
        Map<Integer, Integer> firsts = new HashMap<>();
        IntStream.range(0, size()).forEach(i -> firsts.putIfAbsent(keys[i], i));
        return firsts.values().stream()
                .map(i -> columns.stream().map(column -> texts(column).get(i)).collect(Collectors.joining(", ")));
    }

    /** Whether, in every group, a larger quantity has a lower price. */
    boolean pricesFall(List<Integer> columns, int quantities) {
        OptionalInt price = IntStream.range(0, table.columns())
                .filter(column ->
                        Headings.isCost(table.heading(column)) || BidWords.isPlainPrice(table.heading(column)))
                .findFirst();
        if (price.isEmpty()) {
            return false;
        }
        int[] keys = groups(columns);
        Map<Integer, TreeMap<Double, Double>> prices = new HashMap<>();
        for (int i = 0; i < size(); i++) {
            prices.computeIfAbsent(keys[i], key -> new TreeMap<>())
                    .put(number(rows.get(i), quantities), number(rows.get(i), price.getAsInt()));
        }
        return prices.values().stream()
                .map(group -> List.copyOf(group.values()))
                .allMatch(each -> IntStream.range(1, each.size()).allMatch(i -> each.get(i) < each.get(i - 1)));
    }

    /** Whether every provider's quantities start at 0 or 1, as breaks do and orders do not. */
    boolean startsAtOne(int quantities) {
        List<String> providers = texts(names);
        return IntStream.range(0, size())
                        .filter(i -> number(rows.get(i), quantities) <= 1)
                        .mapToObj(providers::get)
                        .distinct()
                        .count()
                == different(List.of(names));
    }

    private double number(int row, int column) {
        WrittenNumber number = table.at(row, column).number();
        return number == null
                ? Double.NaN
                : number.isAmbiguous()
                        ? number.under(DecimalMark.POINT)
                                .abs()
                                .max(number.under(DecimalMark.COMMA).abs())
                                .doubleValue()
                        : number.under(DecimalMark.POINT).doubleValue();
    }

    /** Each row's group, numbered from 0. */
    private int[] groups(List<Integer> columns) {
        int[] known = groups.get(columns);
        if (known != null) {
            return known;
        }
        int[] found = new int[size()];
        if (!columns.isEmpty()) {
            int[] outer = groups(columns.subList(0, columns.size() - 1));
            List<String> last = texts(columns.get(columns.size() - 1));
            Map<Integer, Map<String, Integer>> numbers = new HashMap<>();
            AtomicInteger next = new AtomicInteger();
            Arrays.setAll(
                    found,
                    i -> numbers.computeIfAbsent(outer[i], unused -> new HashMap<>())
                            .computeIfAbsent(last.get(i), unused -> next.getAndIncrement()));
        }
        groups.put(List.copyOf(columns), found);
        return found;
    }

    /** A blank among words stands for the word above it. */
    private List<String> texts(int column) {
        return texts.computeIfAbsent(column, unused -> {
            boolean fills = column == names || BidWords.numbersLots(table.heading(column)) || !table.isNumeric(column);
            List<String> filled = new ArrayList<>();
            for (int row : rows) {
                String text = Words.identity(table.text(row, column));
                filled.add(text.isEmpty() && fills && !filled.isEmpty() ? filled.get(filled.size() - 1) : text);
            }
            return filled;
        });
    }

    private boolean isBid(int row) {
        String name = table.text(row, names);
        List<Entry> cells = IntStream.range(0, table.columns())
                .filter(column -> column != names)
                .mapToObj(column -> table.at(row, column))
                .filter(cell -> !cell.isBlank())
                .toList();
        if (name.isEmpty()
                && IntStream.range(0, table.columns())
                        .noneMatch(column ->
                                table.at(row, column).isNumber() && !BidWords.isVolume(table.heading(column)))) {
            return false;
        }
        return !cells.isEmpty()
                && !(name.isEmpty()
                        && cells.stream().allMatch(Entry::isNumber)
                        && row == table.rows() - 1
                        && cells.size() < 2)
                && !name.equals(table.heading(names))
                && !ProviderRows.isTotal(name)
                && cells.stream()
                        .limit(2)
                        .noneMatch(cell -> !cell.isNumber()
                                && (ProviderSheet.isAllLots(cell.text()) || ProviderRows.isTotal(cell.text())));
    }
}
