package app.backhaul.io.importing;

import app.backhaul.editing.Field;
import app.backhaul.io.table.Area;
import app.backhaul.io.table.Entry;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.text.Currencies;
import app.backhaul.text.DecimalMark;
import app.backhaul.text.Numbers;
import app.backhaul.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table's figures, and its rows as providers that have only what the table gives them. */
public final class TableReader {
    /** {@code given} is the fields for which the row has something, readable or not. */
    record Row(String place, Provider provider, Set<Field> given) {}

    private final Project project;
    private final SourceTable table;
    private final Map<Integer, Match> data = new TreeMap<>();
    private final Findings findings;

    public TableReader(Project project, SourceTable table, Findings findings) {
        this.project = project;
        this.table = table;
        this.findings = findings;
    }

    List<Row> read(Map<Integer, Match> matches, @Nullable DecimalMark chosen) {
        matches.forEach((column, match) -> {
            if (!match.field().isName()) {
                data.put(column, match);
            }
        });
        if (!checkMatches(matches, field -> false)) {
            return List.of();
        }
        int nameColumn = matches.keySet().stream()
                .filter(column -> !data.containsKey(column))
                .findFirst()
                .orElseThrow();
        Map<String, Provider> known = new HashMap<>();
        project.providers().forEach(provider -> known.put(Words.tidy(provider.name()), provider));
        List<Integer> rows = ProviderRows.find(table, nameColumn, List.copyOf(data.keySet()), known.keySet(), findings);
        long names = rows.size() <= Ceilings.PROVIDERS
                ? rows.size()
                : rows.stream()
                        .map(row -> table.text(row, nameColumn))
                        .distinct()
                        .count();
        if (names > Ceilings.PROVIDERS) {
            findings.add(
                    Finding.Kind.LAYOUT,
                    "The table has " + Numbers.whole(names) + " providers, and the limit is "
                            + Numbers.whole(Ceilings.PROVIDERS) + ".");
            return List.of();
        }
        Map<Integer, Map<Integer, Double>> values =
                figures(matches, data, nameColumn, rows, entry -> true, chosen, (row, field) -> {
                    Provider provider = known.get(table.text(row, nameColumn));
                    return provider == null ? null : field.get(provider);
                });
        return rows.parallelStream().map(row -> row(row, nameColumn, values)).toList();
    }

    /**
     * The values of the cells that have one, by column and row.
     *
     * @param numeric those of the matches that are read as numbers
     * @param counted the cells to read; others are as good as blank
     * @param present the value that the project already has for a row
     */
    public Map<Integer, Map<Integer, Double>> figures(
            Map<Integer, Match> matches,
            Map<Integer, Match> numeric,
            int nameColumn,
            List<Integer> rows,
            Predicate<Entry> counted,
            @Nullable DecimalMark chosen,
            BiFunction<Integer, Field, @Nullable Double> present) {
        data.putAll(numeric);
        checkRowLengths(table, rows, matches.keySet(), findings);
        data.forEach((column, match) -> UnitCheck.check(project, table, column, match.field(), findings));
        findings.note(
                "Hidden in the spreadsheet, but imported: ",
                rows.stream()
                        .filter(table::isHidden)
                        .map(row -> table.text(row, nameColumn))
                        .distinct()
                        .toList());
        List<ColumnReader> readers = List.copyOf(data.entrySet()).parallelStream()
                .map(match -> new ColumnReader(
                        table,
                        match.getKey(),
                        match.getValue(),
                        rows.stream()
                                .filter(row -> counted.test(table.at(row, match.getKey())))
                                .toList()))
                .toList();
        Set<DecimalMark> marks =
                readers.stream().flatMap(reader -> reader.evidence().stream()).collect(Collectors.toSet());
        noteShared(rows, nameColumn);
        checkCurrencies(
                Stream.concat(readers.stream().flatMap(ColumnReader::currencies), CurrencyMarks.listed(table).stream())
                        .distinct()
                        .sorted()
                        .toList());
        Map<Integer, Map<Integer, Double>> values = readers.parallelStream()
                .collect(Collectors.toMap(
                        ColumnReader::column,
                        reader -> reader.read(chosen, marks, row -> present.apply(row, field(reader.column())))));
        readers.forEach(reader -> findings.addAll(reader.findings()));
        rows.stream()
                .filter(row -> table.at(row, nameColumn).fault() != null)
                .forEach(row -> findings.add(
                        Finding.Kind.UNREADABLE,
                        table.cellName(row, nameColumn) + ": " + Findings.quoted(table.text(row, nameColumn)) + " "
                                + Objects.requireNonNull(
                                                table.at(row, nameColumn).fault())
                                        .reason() + "."));
        return values;
    }

    private Row row(int row, int nameColumn, Map<Integer, Map<Integer, Double>> columns) {
        Map<String, Double> values = new HashMap<>();
        Provider provider = Provider.named(table.text(row, nameColumn));
        Set<Field> given = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int column : data.keySet()) {
            Field field = field(column);
            if (table.at(row, column).isBlank()) {
                continue;
            }
            Double value = Objects.requireNonNull(columns.get(column)).get(row);
            given.add(field);
            if (value == null) {
                provider = field.setUnreadable(provider, table.text(row, column));
            } else if (!field.isValue()) {
                provider = field.set(provider, value);
            } else {
                values.put(field.key(), value);
            }
        }
        return new Row(table.rowName(row), provider.withValues(values), given);
    }

    private Field field(int column) {
        return Objects.requireNonNull(data.get(column)).field();
    }

    /** Whether the names have a column, and no field has two unless it may. */
    public boolean checkMatches(Map<Integer, Match> matches, Predicate<Field> mayRepeat) {
        Map<Field, Integer> first = new HashMap<>();
        boolean usable = true;
        for (Map.Entry<Integer, Match> match : new TreeMap<>(matches).entrySet()) {
            Integer earlier = first.putIfAbsent(match.getValue().field(), match.getKey());
            if (earlier != null && !mayRepeat.test(match.getValue().field())) {
                findings.add(
                        Finding.Kind.LAYOUT,
                        table.columnName(earlier) + " and " + table.columnName(match.getKey()) + " are both "
                                + match.getValue().field().name() + ". Leave one of them out.");
                usable = false;
            }
        }
        if (!first.containsKey(Field.NAME)) {
            findings.add(Finding.Kind.LAYOUT, "No column has the providers' names.");
        }
        findings.note(
                "Left out of the import: ",
                IntStream.range(0, table.columns())
                        .filter(column -> !matches.containsKey(column)
                                // Gathered files get a column for the currency of their headings.
                                && !(table.isRearranged() && Headings.namesCurrency(table.heading(column)))
                                && table.cells(column).findAny().isPresent())
                        .mapToObj(column -> table.heading(column).isEmpty()
                                ? table.columnName(column)
                                : Findings.quoted(table.heading(column)))
                        .toList());
        return usable && first.containsKey(Field.NAME);
    }

    /** In a text file, a separator too many or too few pushes the rest of a row under the wrong headings. */
    public static void checkRowLengths(SourceTable table, List<Integer> rows, Set<Integer> matched, Findings findings) {
        if (table.isRearranged() || !table.sheet().name().isEmpty() || table.transposed()) {
            return;
        }
        int last = IntStream.range(0, table.columns())
                .filter(column -> !table.heading(column).isEmpty() || matched.contains(column))
                .max()
                .orElse(0);
        int usual = Math.max(
                table.writtenCells(-1),
                rows.stream().mapToInt(table::writtenCells).min().orElse(0));
        rows.stream()
                .filter(row -> table.writtenCells(row) > usual
                        || IntStream.range(last + 1, table.columns())
                                .anyMatch(column -> !table.at(row, column).isBlank()))
                .forEach(
                        row -> findings.add(
                                Finding.Kind.LAYOUT,
                                table.rowName(row)
                                        + " has more cells than there are headings. A separator inside a number or name may have split it: put that in quotes."));
        findings.note(
                "With fewer cells than there are headings, so check that their values are under the right ones: ",
                rows.stream()
                        .filter(row -> table.writtenCells(row) <= table.area().left() + last)
                        .map(table::rowName)
                        .toList());
    }

    private void checkCurrencies(List<String> signs) {
        if (signs.stream().anyMatch(sign -> !Currencies.codes(sign).contains(project.currency()))) {
            findings.note("Amounts are marked " + String.join(" and ", signs) + ", but the project is in "
                    + project.currency() + ". They are not converted.");
        }
    }

    private void noteShared(List<Integer> rows, int nameColumn) {
        Map<Area, List<String>> sharers = new LinkedHashMap<>();
        Map<Area, String> values = new HashMap<>();
        for (int row : rows) {
            for (int column : data.keySet()) {
                Area merge = table.merge(row, column);
                if (merge != null && !table.at(row, column).isBlank()) {
                    sharers.computeIfAbsent(merge, unused -> new ArrayList<>()).add(table.text(row, nameColumn));
                    values.putIfAbsent(merge, table.title(column) + " " + table.text(row, column));
                }
            }
        }
        findings.note(
                "Merged cells give each of their cells the whole value, and do not share it out: ",
                sharers.entrySet().stream()
                        .filter(merge -> merge.getValue().size() > 1)
                        .map(merge -> merge.getKey().notation() + " (" + values.get(merge.getKey()) + " for "
                                + merge.getValue().stream().distinct().limit(4).collect(Collectors.joining(" and "))
                                + ")")
                        .toList());
    }
}
