package app.backhaul.io.bids;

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
import app.backhaul.model.Project;
import app.backhaul.report.ProviderSheet;
import app.backhaul.text.Currencies;
import app.backhaul.text.DecimalMark;
import app.backhaul.text.Words;
import app.backhaul.text.WrittenNumber;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table with a row for each lot and a column for each provider. One that lies the other way is given transposed. */
public final class BidMatrix {
    private static final Pattern NO_PROVIDER = Pattern.compile(
            "(?:lowest|highest|best|cheapest|winner|target|baseline|benchmark|current|today|last year|previous|spread|delta|diff\\w*|rank|share|aktuell\\w*|ziel\\w*|bester?|meilleur|mejor)(?: \\w+){0,2}"
                    + "(?<!logistics|freight|returns|recycling|transport|ltd|inc|gmbh|llc)|north|south|east|west|nord|sud|ost|pallets?|pos|position");
    private static final int SAMPLED = 200;
    /** Prices for one lot lie within this factor of each other; different measures seldom do. */
    private static final double ALIKE = 6;

    private final SourceTable table;
    private final List<Integer> providers;
    private final List<String> headings = new ArrayList<>(List.of(Field.NAME.name()));
    private final Findings findings = new Findings();

    private BidMatrix(SourceTable table, Collection<Integer> providers) {
        this.table = table;
        this.providers = providers.stream().sorted().toList();
    }

    /** The columns that could be a provider's. */
    public static List<Integer> candidates(SourceTable table) {
        return IntStream.range(1, table.columns())
                .filter(column -> !table.heading(column).isEmpty() && holdsPrices(table, column))
                .boxed()
                .toList();
    }

    /** Those that look it. */
    public static List<Integer> providersIn(SourceTable table, @Nullable Project project) {
        Set<String> known = known(project);
        return candidates(table).stream()
                .filter(column -> {
                    String name = providerOf(table, column);
                    return known.contains(Words.identity(name))
                            || (!name.isEmpty()
                                    && !Headings.isOnlyMeasure(name)
                                    && !Headings.isPercent(name)
                                    && !describesLot(table.heading(column))
                                    && !Headings.isIdentifier(name)
                                    && !BidWords.numbersLots(name)
                                    && !BidWords.isRemark(name)
                                    && !ProviderRows.isTotal(name)
                                    && !(BidWords.isFrom(name)
                                            && Headings.plain(name)
                                                    .matches("\\w+(?: (?:qty|quantity|volume|menge|order))?"))
                                    && Span.inHeading(name) == null
                                    && !NO_PROVIDER
                                            .matcher(Headings.plain(name))
                                            .matches());
                })
                .toList();
    }

    /** How strongly the table looks like a matrix this way round; 0 where it does not. */
    static int evidence(SourceTable table, @Nullable Project project) {
        if (table.columns() > Ceilings.PROVIDERS
                || table.rows() == 0
                || table.rows() > Ceilings.LOTS * Ceilings.TIERS) {
            return 0;
        }
        List<Integer> providers = providersIn(table, project);
        List<String> others = IntStream.range(0, table.columns())
                .filter(column -> !providers.contains(column))
                .mapToObj(table::heading)
                .toList();
        String corner = table.heading(0);
        long measureRows = IntStream.range(0, table.rows())
                .filter(row -> Headings.isOnlyMeasure(table.text(row, 0)))
                .count();
        if (providers.size() < 2
                || Headings.namesCriteria(corner)
                || (Headings.isBareName(corner) && !table.transposed())
                || measureRows == table.rows()
                || table.cells(0).anyMatch(cell -> BidWords.isPlainPrice(cell.text()))
                || others.stream()
                        .skip(table.transposed() ? 1 : 0)
                        .anyMatch(heading -> Headings.isProviderName(heading) && !Headings.isBareName(heading))
                || others.stream().skip(1).anyMatch(BidWords::isPlainPrice)
                || others.stream().skip(1).filter(Headings::isOnlyMeasure).count() >= providers.size()) {
            return 0;
        }
        Set<String> known = known(project);
        boolean named = 2
                        * providers.stream()
                                .filter(column -> known.contains(Words.identity(providerOf(table, column))))
                                .count()
                > providers.size();
        boolean volume = IntStream.range(1, table.columns())
                .anyMatch(column -> BidWords.isVolume(table.heading(column)) && table.isNumeric(column));
        boolean fewMeasures = 4
                        * table.cells(0)
                                .filter(cell -> Headings.isOnlyMeasure(cell.text())
                                        ? !Headings.isCapacity(cell.text())
                                        : Headings.isPercent(cell.text()))
                                .count()
                < table.rows();
        boolean lots = BidWords.mentionsLots(corner) && !Headings.isOnlyMeasure(corner) && fewMeasures;
        boolean declined = providers.stream()
                .anyMatch(column -> table.cells(column).anyMatch(cell -> Headings.declines(cell.text())));
        // A project's own providers along the top are also how a plain table lies on its side.
        boolean ofLots = named && project != null && project.isTender() && rowsAreLots(table, project);
        if (!ofLots
                && (!(volume || lots || (declined && fewMeasures))
                        || !areAlike(table, providers)
                        || (project != null && rowsAreFields(table, project)))) {
            return 0;
        }
        return (ofLots ? 8 : 0)
                + (volume ? 4 : 0)
                + (lots ? 2 : 0)
                + (declined && Headings.isProviderName(corner) == table.transposed() ? 1 : 0);
    }

    /** The columns that were taken as providers' in unfolding a matrix. */
    public static List<Integer> chosenIn(SourceTable unfolded) {
        return unfolded instanceof Rearranged rearranged ? rearranged.providerColumns() : List.of();
    }

    /** With a row for each lot and provider. */
    public static SourceTable unfolded(SourceTable table, Collection<Integer> providers) {
        return new BidMatrix(table, providers).unfold();
    }

    /** Whose column it is. */
    public static String providerOf(SourceTable table, int column) {
        if (isGrouped(table, column)) {
            return table.group(column);
        }
        String heading = table.group(column).isEmpty() ? table.heading(column) : ownHeading(table, column);
        String unit = Headings.unit(heading);
        return BidWords.withoutPrice(
                !currencyOf(heading).isEmpty() || BidWords.isPlainPrice(unit) ? Headings.name(heading) : heading);
    }

    private SourceTable unfold() {
        Map<Integer, Integer> carried = new LinkedHashMap<>();
        List<String> leftOut = new ArrayList<>();
        Set<Integer> today = Match.terms(table).entrySet().stream()
                .filter(term -> term.getValue().quoteTerm() != null)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        for (int column = 0; column < table.columns(); column++) {
            String heading = table.heading(column);
            if (providers.contains(column) || table.cells(column).findAny().isEmpty()) {
                continue;
            }
            if (column == 0
                    || !table.isNumeric(column)
                    || describesLot(heading)
                    || today.contains(column)
                    || BidWords.numbersLots(heading)
                    || (BidWords.isFrom(heading) && !ProviderRows.isTotal(heading))) {
                carried.put(column, headings.size());
                headings.add(
                        column == 0 && (!BidWords.namesLots(heading) || Headings.isCost(heading)) ? "Lot" : heading);
            } else {
                leftOut.add(Findings.quoted(table.title(column)));
            }
        }
        Map<String, List<Integer>> columnsOf = providers.stream()
                .collect(Collectors.groupingBy(
                        column -> providerOf(table, column), LinkedHashMap::new, Collectors.toList()));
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
            boolean isOwn = !isLot && isFigure(label, carried.keySet());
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
        return new Rearranged(table, Rearranged.Kind.MATRIX, table.name(), headings, rows, findings.list(), providers);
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
            String figure = isGrouped(table, column)
                    ? ownHeading(table, column)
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
            String currency = currencyOf(table.heading(column)).isEmpty()
                    ? currencyOf(table.heading(0))
                    : currencyOf(table.heading(column));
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

    private boolean isFigure(String label, Set<Integer> carried) {
        boolean hasVolumes = carried.stream().anyMatch(column -> BidWords.isVolume(table.heading(column)));
        return Headings.isOnlyMeasure(label)
                || BidWords.sideBySide(label) != null
                || Headings.plain(label).matches("min(?:imum)? order.*|moq")
                || (hasVolumes && (Headings.isMeasure(label) || Headings.isPercent(label)));
    }

    /** Whether its provider's name stands over several figures. */
    private static boolean isGrouped(SourceTable table, int column) {
        return !table.group(column).isEmpty()
                && !Headings.isOnlyMeasure(table.group(column))
                && Headings.isMeasure(ownHeading(table, column))
                && !Headings.isProviderName(table.group(column));
    }

    private static String ownHeading(SourceTable table, int column) {
        return table.otherHeadings(column).stream().findFirst().orElse(table.heading(column));
    }

    private static String currencyOf(String heading) {
        String sign = Headings.unit(heading).split("[/ ]", 2)[0];
        return Currencies.isSign(sign) ? sign : "";
    }

    private static boolean describesLot(String heading) {
        return BidWords.isVolume(heading) || BidWords.isWeight(heading) || BidWords.isLoad(heading);
    }

    private static boolean holdsPrices(SourceTable table, int column) {
        return table.cells(column)
                        .limit(SAMPLED)
                        .mapToInt(cell -> cell.isNumber()
                                ? 1
                                : BidWords.isNoBid(cell) || cell.fault() == Entry.Fault.ERROR ? 0 : -1)
                        .sum()
                >= 0;
    }

    private static boolean areAlike(SourceTable table, List<Integer> providers) {
        int balance = 0;
        for (int row = 0; row < Math.min(SAMPLED, table.rows()); row++) {
            int at = row;
            Map<String, DoubleSummaryStatistics> byFigure = new HashMap<>();
            for (int column : providers) {
                WrittenNumber number = table.at(at, column).number();
                double size = number == null
                        ? 0
                        : Math.abs(number.under(DecimalMark.POINT).doubleValue());
                if (size > 0) {
                    byFigure.computeIfAbsent(
                                    isGrouped(table, column) ? ownHeading(table, column) : "",
                                    unused -> new DoubleSummaryStatistics())
                            .accept(size);
                }
            }
            balance += byFigure.values().stream()
                    .mapToInt(sizes -> sizes.getMax() <= ALIKE * sizes.getMin() ? 1 : -1)
                    .sum();
        }
        return balance >= 0;
    }

    private static boolean rowsAreLots(SourceTable table, Project project) {
        Set<String> words = project.lots().stream()
                .flatMap(lot -> Stream.of(Headings.plain(lot.name()).split(" ")))
                .collect(Collectors.toSet());
        return table.cells(0)
                        .anyMatch(cell -> words.containsAll(
                                List.of(Headings.plain(cell.text()).split(" "))))
                && !rowsAreFields(table, project);
    }

    private static boolean rowsAreFields(SourceTable table, Project project) {
        Set<String> fields = Field.entered(project).stream()
                .map(field -> Words.key(field.name()))
                .collect(Collectors.toSet());
        long values = table.cells(0)
                .filter(cell -> fields.contains(Words.key(Headings.name(cell.text()))))
                .count();
        long columns = IntStream.range(1, table.columns())
                .filter(column -> fields.contains(Words.key(Headings.name(table.heading(column)))))
                .count();
        return 2 * values > table.rows() || 2 * columns >= table.columns();
    }

    private static Set<String> known(@Nullable Project project) {
        return project == null
                ? Set.of()
                : project.providers().stream()
                        .map(provider -> Words.identity(provider.name()))
                        .collect(Collectors.toSet());
    }
}
