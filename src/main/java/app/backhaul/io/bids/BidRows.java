package app.backhaul.io.bids;

import app.backhaul.editing.Field;
import app.backhaul.formula.Formulas;
import app.backhaul.io.bids.layout.BidTables;
import app.backhaul.io.bids.layout.BidWords;
import app.backhaul.io.bids.layout.LotNames;
import app.backhaul.io.bids.layout.Part;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Findings;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.Match;
import app.backhaul.io.importing.ProviderRows;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.importing.TableReader;
import app.backhaul.io.table.Entry;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.report.ProviderSheet;
import app.backhaul.text.Numbers;
import app.backhaul.text.Words;
import app.backhaul.text.WrittenNumber;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table's rows of bids, each with its provider, its lot and its figures. */
final class BidRows {
    /** A row with no provider only describes its lot. One with no lot has its provider's own figures. */
    record Row(int index, String provider, String lot) {}

    private final SourceTable table;
    private final Findings findings;
    private final int names;
    private final boolean isOurs;
    private final Map<Part, List<Integer>> parts = new EnumMap<>(Part.class);
    private final Map<Integer, Field> fields = new TreeMap<>();
    private final List<Integer> prices;
    private final List<Row> rows = new ArrayList<>();
    private final Map<Integer, Map<Integer, Double>> values;

    BidRows(Project project, SourceTable table, Map<Integer, Match> matches, ImportOptions options, Findings findings) {
        this.table = table;
        this.findings = findings;
        this.isOurs = BidTables.isBidSheet(table);
        Map<Integer, Match> numeric = new TreeMap<>();
        int nameColumn = 0;
        for (int column : new TreeSet<>(matches.keySet())) {
            Match match = Objects.requireNonNull(matches.get(column));
            Part part = Part.of(match.field());
            if (match.field().isName()) {
                nameColumn = column;
            } else if (part == null) {
                fields.put(column, match.field());
            } else {
                parts.computeIfAbsent(part, unused -> new ArrayList<>()).add(column);
            }
            if (part == null ? !match.field().isName() : part.isNumeric()) {
                numeric.put(column, match);
            }
        }
        names = nameColumn;
        List<String> costIds = new Formulas(project).unitCostIds();
        prices = fields.keySet().stream()
                .filter(column -> costIds.contains(field(column).key()))
                .toList();
        Map<String, Provider> known = new HashMap<>();
        project.providers().forEach(provider -> known.put(Words.tidy(provider.name()), provider));
        LotNames lots = new LotNames(project);
        sort(known.keySet(), lots);
        Map<Integer, Row> byIndex = rows.stream().collect(Collectors.toMap(Row::index, row -> row));
        Map<String, Optional<Lot>> lotOf = rows.stream()
                .map(Row::lot)
                .distinct()
                .collect(Collectors.toMap(name -> name, name -> Optional.ofNullable(lots.find(name))));
        boolean isComplete = isComplete();
        values = new TableReader(project, table, findings)
                .figures(
                        matches,
                        numeric,
                        names,
                        rows.stream().map(Row::index).toList(),
                        cell -> isComplete ? !Headings.declines(cell.text()) : !BidWords.isNoBid(cell),
                        options.decimalMark(),
                        (index, field) -> {
                            Row row = Objects.requireNonNull(byIndex.get(index));
                            Provider provider = known.get(row.provider());
                            return provider == null
                                    ? null
                                    : !field.isValue()
                                            ? field.get(provider)
                                            : provider.value(
                                                    lotOf.getOrDefault(row.lot(), Optional.empty())
                                                            .map(lot -> provider.quote(lot.id()))
                                                            .orElse(Quote.EMPTY),
                                                    field.key());
                        });
    }

    SourceTable table() {
        return table;
    }

    List<Row> rows() {
        return rows;
    }

    /** By column. */
    Map<Integer, Field> fields() {
        return fields;
    }

    List<Integer> columns(Part part) {
        return parts.getOrDefault(part, List.of());
    }

    boolean has(Part part) {
        return parts.containsKey(part);
    }

    /** The fields that are part of the unit cost. */
    List<Field> prices() {
        return prices.stream().map(this::field).toList();
    }

    /** Whether it is a provider sheet, in which every figure stands where it belongs. */
    boolean isComplete() {
        return isOurs && has(Part.BID);
    }

    /** Whether Backhaul wrote it, as a provider sheet or a bid sheet. */
    boolean isOurs() {
        return isOurs;
    }

    @Nullable
    Double value(Row row, int column) {
        return values.getOrDefault(column, Map.of()).get(row.index());
    }

    @Nullable
    Double value(Row row, Part part) {
        return has(part) ? value(row, columns(part).get(0)) : null;
    }

    /** A bare 0.05 could mean 5 %. */
    void checkIsPercentage(Row row, int column) {
        WrittenNumber number = table.at(row.index(), column).number();
        Double value = value(row, column);
        if (number != null
                && value != null
                && !number.percent()
                && value > 0
                && value < 1
                && !Headings.isPercent(table.heading(column))) {
            findings.add(
                    Finding.Kind.LAYOUT,
                    table.cellName(row.index(), column) + ": " + Numbers.plain(value)
                            + " may be a fraction or a percentage. Write it with a % sign.",
                    column);
        }
    }

    Entry cell(Row row, Part part) {
        return has(part) ? table.at(row.index(), columns(part).get(0)) : Entry.BLANK;
    }

    String place(Row row) {
        return table.rowName(row.index());
    }

    Map<String, Figure> figures(Row row) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        boolean isComplete = isComplete();
        fields.forEach((column, field) -> {
            Entry cell = table.at(row.index(), column);
            if (!cell.isBlank() && !(isComplete ? Headings.declines(cell.text()) : BidWords.isNoBid(cell))) {
                figures.put(field.key(), new Figure(field, value(row, column), cell.text()));
            }
        });
        return figures;
    }

    /** Whether the row says that it bids, or that it does not. */
    Bid.Answer answer(Row row) {
        Entry said = cell(row, Part.BID);
        boolean priced = prices.stream().anyMatch(column -> value(row, column) != null);
        if (!said.isBlank()) {
            boolean no = BidWords.isNoBid(said) || Objects.equals(Words.yesNo(said.text()), 0.0);
            if (no && priced) {
                findings.add(
                        Finding.Kind.CHECK,
                        place(row) + " has a price, but says " + Findings.quoted(said.text()) + ", so it is no bid.");
            }
            return no ? Bid.Answer.NO : Bid.Answer.YES;
        }
        boolean declines = prices.stream().anyMatch(column -> BidWords.isNoBid(table.at(row.index(), column)))
                || IntStream.range(0, table.columns())
                        .anyMatch(column -> column != names
                                && !columns(Part.LOT).contains(column)
                                && Headings.declines(table.text(row.index(), column)));
        return declines && !priced ? Bid.Answer.NO : Bid.Answer.UNSAID;
    }

    private Field field(int column) {
        return Objects.requireNonNull(fields.get(column));
    }

    private void sort(Set<String> known, LotNames lots) {
        List<String> leftOut = new ArrayList<>();
        List<Integer> lotColumns = columns(Part.LOT);
        String above = "";
        List<String> lotAbove = Collections.nCopies(lotColumns.size(), "");
        boolean filledDown = false;
        for (int index = 0; index < table.rows(); index++) {
            int row = index;
            String name = table.text(row, names);
            List<String> lot =
                    lotColumns.stream().map(column -> lotText(row, column)).toList();
            String label = joined(lot);
            boolean hasFigures = Stream.concat(fields.keySet().stream(), columns(Part.BREAK_COST).stream())
                    .anyMatch(column -> !table.at(row, column).isBlank());
            boolean hasParts = parts.entrySet().stream()
                    .filter(part -> part.getKey() != Part.LOT)
                    .flatMap(part -> part.getValue().stream())
                    .anyMatch(column -> !table.at(row, column).isBlank());
            boolean isTier = Stream.of(Part.FROM, Part.UP_TO)
                    .flatMap(part -> columns(part).stream())
                    .anyMatch(column -> !table.at(row, column).isBlank());
            boolean isNoBid = !isComplete()
                    && ((ProviderRows.isTotal(name) && !known.contains(name))
                            || (lot.stream().anyMatch(ProviderRows::isTotal) && lots.find(label) == null)
                            || (name.equals(table.heading(names)) && !known.contains(name))
                            || (!hasFigures
                                    && !hasParts
                                    && (name.isEmpty() || (label.isEmpty() && !known.contains(name)))));
            if (isNoBid || (name.isEmpty() && label.isEmpty() && !isTier)) {
                if (!name.isEmpty() || !label.isEmpty() || hasFigures) {
                    leftOut.add(table.rowName(row)
                            + (name.isEmpty() && label.isEmpty()
                                    ? ""
                                    : " (" + Findings.quoted(name.isEmpty() ? label : name) + ")"));
                }
                continue;
            }
            boolean isOwn = lot.stream().anyMatch(ProviderSheet::isAllLots)
                    || (label.isEmpty()
                            && !isTier
                            && (isComplete()
                                    || prices.stream()
                                            .allMatch(column ->
                                                    table.at(row, column).isBlank())));
            if (name.isEmpty() && hasFigures) {
                name = isComplete() ? "" : above;
                filledDown = true;
                if (name.isEmpty()) {
                    findings.add(
                            Finding.Kind.UNREADABLE,
                            table.rowName(row) + " has figures but no provider's name, and they are left out.");
                }
            }
            if (!isOwn) {
                List<String> filled = new ArrayList<>(lot);
                // Only what leads a lot's name is left blank for being the same as above.
                for (int i = 0; i < lot.size() && lot.get(i).isEmpty(); i++) {
                    filled.set(i, lotAbove.get(i));
                    filledDown |= !lotAbove.get(i).isEmpty();
                }
                lotAbove = filled;
            }
            above = name.isEmpty() ? above : name;
            rows.add(new Row(row, name, isOwn ? "" : joined(lotAbove)));
        }
        findings.note(
                "Left out, as totals or notes: ", leftOut.stream().distinct().toList());
        if (filledDown) {
            findings.note("A blank provider or lot is taken to be the one above it.");
        }
    }

    /** A bare 3 is "Lot 3". */
    private String lotText(int row, int column) {
        Entry cell = table.at(row, column);
        String heading = table.heading(column);
        return cell.isNumber() && !isOurs && BidWords.numbersLots(heading)
                ? heading.split("[ _.#-]", 2)[0] + " " + cell.text()
                : cell.text();
    }

    private static String joined(List<String> parts) {
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }
}
