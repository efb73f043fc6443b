package app.backhaul.io.bids.layout;

import app.backhaul.editing.Field;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Findings;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.Match;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.ProviderRows;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.importing.TableReader;
import app.backhaul.io.table.Entry;
import app.backhaul.model.Ceilings;
import app.backhaul.report.ProviderSheet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Unfolds a table with a row for each lot and a column for each provider. One that lies the other way is given transposed. */
public final class BidMatrix {

    private final SourceTable table;
    private final List<Integer> providers;
    private final List<String> headings = new ArrayList<>(List.of(Field.NAME.name()));
    private final Findings findings = new Findings();

    private BidMatrix(SourceTable table, Collection<Integer> providers) {
        this.table = table;
        this.providers = providers.stream().sorted().toList();
    }

    /** The columns that were taken as providers' in unfolding a matrix. */
    public static List<Integer> chosenIn(SourceTable unfolded) {
        return unfolded instanceof Rearranged rearranged ? rearranged.providerColumns() : List.of();
    }

    /** With a row for each lot and provider. */
    public static SourceTable unfolded(SourceTable table, Collection<Integer> providers) {
        return new BidMatrix(table, providers).unfold();
    }

    private SourceTable unfold() {
        Map<Integer, Integer> carried = new LinkedHashMap<>();
        List<String> leftOut = new ArrayList<>();
        boolean hasVolumes =
                IntStream.range(0, table.columns()).mapToObj(table::heading).anyMatch(BidWords::isVolume);
        Set<Integer> today = Match.terms(table).entrySet().stream()
                .filter(term -> term.getValue().quoteTerm() != null)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        int labels = MatrixColumns.labels(table);
        int[] labelsFirst = IntStream.concat(IntStream.of(labels), IntStream.range(0, table.columns()))
                .distinct()
                .toArray();
        for (int column : labelsFirst) {
            String heading = table.heading(column);
            if (providers.contains(column) || table.cells(column).findAny().isEmpty()) {
                continue;
            }
            if (column == labels
                    || !table.isNumeric(column)
                    || MatrixColumns.describesLot(heading)
                    || today.contains(column)
                    || (!hasVolumes && !Headings.isMeasure(heading) && Parts.holdsCounts(table, column))
                    || BidWords.numbersLots(heading)
                    || (BidWords.isFrom(heading) && !ProviderRows.isTotal(heading))) {
                carried.put(column, headings.size());
                headings.add(
                        column == labels && (!BidWords.namesLots(heading) || Headings.isCost(heading))
                                ? "Lot"
                                : heading);
            } else {
                leftOut.add(Findings.quoted(table.title(column)));
            }
        }
        Map<String, List<Integer>> columnsOf = providers.stream()
                .collect(Collectors.groupingBy(
                        column -> MatrixColumns.providerOf(table, column), LinkedHashMap::new, Collectors.toList()));
        Ceilings.atMost((long) columnsOf.size() * table.rows(), 10L * Ceilings.QUOTES, "cells of lots by providers");
        List<Rearranged.Row> rows = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            int at = row;
            String label = carried.keySet().stream()
                    .map(column -> table.text(at, column))
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse("");
            if (IntStream.range(0, table.columns())
                    .allMatch(column -> table.at(at, column).isBlank())) {
                continue;
            }
            boolean isLot = carried.keySet().stream()
                    .anyMatch(column -> BidWords.isVolume(table.heading(column))
                            && table.at(at, column).isNumber());
            boolean priced =
                    providers.stream().anyMatch(column -> !table.at(at, column).isBlank());
            if (ProviderRows.isTotal(label) || (!isLot && !priced)) {
                leftOut.add(table.rowName(row) + " (" + Findings.quoted(label) + ")");
                continue;
            }
            boolean isOwn = !isLot && isFigure(label, hasVolumes);
            columnsOf.forEach((name, columns) -> rows.addAll(
                    isOwn ? List.of(own(at, label, name, columns.get(0))) : bids(at, name, columns, carried)));
        }
        findings.note(Finding.listing(
                "Read as a matrix of lots by providers, in which a blank is no bid. The providers are ",
                List.copyOf(columnsOf.keySet())));
        findings.note("Left out, as neither a provider nor a lot: ", leftOut);
        TableReader.checkRowLengths(
                table, IntStream.range(0, table.rows()).boxed().toList(), Set.of(), findings);
        ProviderImport.noteSurroundings(table, findings);
        return new Rearranged(
                table, Rearranged.Kind.MATRIX, table.name(), headings, rows, findings.list(), providers, null);
    }

    /** A row such as "Capacity" has the providers' own figures. */
    private Rearranged.Row own(int row, String label, String name, int column) {
        String place = table.cellName(row, column);
        return new Rearranged.Row(
                place,
                false,
                Map.of(
                        0,
                        Rearranged.Placed.text(name, place),
                        1,
                        Rearranged.Placed.text(ProviderSheet.ALL_LOTS, place),
                        place(label),
                        Rearranged.Placed.at(table, row, column)));
    }

    /** One row, unless the provider has two columns for one figure. */
    private List<Rearranged.Row> bids(int row, String name, List<Integer> columns, Map<Integer, Integer> carried) {
        List<Rearranged.Row> bids = new ArrayList<>();
        Map<Integer, Rearranged.Placed> cells = new HashMap<>();
        for (int column : columns) {
            String place = table.cellName(row, column);
            String figure = MatrixColumns.isGrouped(table, column)
                    ? MatrixColumns.ownHeading(table, column)
                    : Headings.isOnlyMeasure(table.group(column)) ? table.group(column) : "Unit price";
            if (bids.isEmpty() || cells.containsKey(place(figure))) {
                Map<Integer, Rearranged.Placed> fresh = new HashMap<>(Map.of(0, Rearranged.Placed.text(name, place)));
                carried.forEach((from, to) -> fresh.put(to, Rearranged.Placed.at(table, row, from)));
                bids.add(new Rearranged.Row(place, table.isHidden(row), fresh));
                cells = fresh;
            }
            Entry cell = table.at(row, column);
            cells.put(
                    place(figure),
                    cell.isBlank() || BidWords.isNoBid(cell)
                            ? Rearranged.Placed.text(ProviderSheet.NO_BID, place)
                            : Rearranged.Placed.at(table, row, column));
            String currency = MatrixColumns.currencyOf(table.heading(column)).isEmpty()
                    ? MatrixColumns.currencyOf(table.heading(0))
                    : MatrixColumns.currencyOf(table.heading(column));
            if (!currency.isEmpty()) {
                cells.put(place("Currency"), Rearranged.Placed.text(currency, place));
            }
        }
        return bids;
    }

    private int place(String heading) {
        if (!headings.contains(heading)) {
            headings.add(heading);
        }
        return headings.indexOf(heading);
    }

    private static boolean isFigure(String label, boolean hasVolumes) {
        return Headings.isOnlyMeasure(label)
                || BidWords.sideBySide(label) != null
                || Headings.plain(label).matches("min(?:imum)? order.*|moq")
                || (hasVolumes && (Headings.isMeasure(label) || Headings.isPercent(label)));
    }
}
