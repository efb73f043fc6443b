package app.backhaul.io.bids.layout;

import app.backhaul.editing.Field;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.ProviderRows;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.table.Entry;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Project;
import app.backhaul.text.Currencies;
import app.backhaul.text.DecimalMark;
import app.backhaul.text.Words;
import app.backhaul.text.WrittenNumber;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges whether a table is a matrix with a row for each lot, and which of its columns are providers'. */
public final class MatrixColumns {
    private static final Pattern NO_PROVIDER = Pattern.compile(
            "(?:lowest|highest|best|cheapest|winner|target|baseline|benchmark|current|today|last year|previous|spread|delta|diff\\w*|rank|share|aktuell\\w*|ziel\\w*|bester?|meilleur|mejor)(?: \\w+){0,2}"
                    + "(?<!logistics|freight|returns|recycling|transport|ltd|inc|gmbh|llc)|north|south|east|west|nord|sud|ost|pallets?|pos|position");
    /** "Our charge per item" is a figure, though "Rapid Freight" is a firm. */
    private static final Pattern PHRASE = Pattern.compile("^(?:Our|Your) | (?:per|each|to|for|until) ");

    private static final int SAMPLED = 200;
    /** Prices for one lot lie within this factor of each other; different measures seldom do. */
    private static final double ALIKE = 6;

    private MatrixColumns() {}

    /** The column that names the lots, or the first of those that do. */
    static int labels(SourceTable table) {
        String first = table.heading(0);
        return first.isEmpty() || BidWords.mentionsLots(first) || !holdsPrices(table, 0)
                ? 0
                : IntStream.range(1, table.columns())
                        .filter(column -> BidTables.isLotColumn(table, column))
                        .findFirst()
                        .orElse(0);
    }

    /** The columns that could be a provider's. */
    public static List<Integer> candidates(SourceTable table) {
        int labels = labels(table);
        return IntStream.range(0, table.columns())
                .filter(column -> column != labels && !table.heading(column).isEmpty() && holdsPrices(table, column))
                .boxed()
                .toList();
    }

    /** Those that look it. */
    public static List<Integer> providersIn(SourceTable table, @Nullable Project project) {
        Set<String> known = known(project);
        List<Integer> named = candidates(table).stream()
                .filter(column -> {
                    String name = providerOf(table, column);
                    return known.contains(Words.identity(name))
                            || (!name.isEmpty()
                                    && !Headings.isOnlyMeasure(name)
                                    && !(Headings.isMeasure(name)
                                            && PHRASE.matcher(name).find())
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
        // A count many times the usual price is a volume under a heading that we do not know.
        double usual = named.stream()
                .mapToDouble(column -> size(table, column))
                .filter(size -> size > 0)
                .sorted()
                .skip(Math.max(0, named.size() - 1) / 2)
                .findFirst()
                .orElse(Double.MAX_VALUE);
        return named.stream()
                .filter(column -> known.contains(Words.identity(providerOf(table, column)))
                        || isGrouped(table, column)
                        || size(table, column) <= ALIKE * usual
                        || !Parts.holdsCounts(table, column))
                .toList();
    }

    /** How strongly the table looks like a matrix this way round; 0 where it does not. */
    static int evidence(SourceTable table, @Nullable Project project) {
        if (table.columns() > 4 * Ceilings.CRITERIA
                || table.rows() == 0
                || table.rows() > Ceilings.LOTS * Ceilings.TIERS) {
            return 0;
        }
        List<Integer> providers = providersIn(table, project);
        int labels = labels(table);
        List<String> others = IntStream.range(0, table.columns())
                .filter(column -> column != labels && !providers.contains(column))
                .mapToObj(table::heading)
                .toList();
        String corner = table.heading(labels);
        long measureRows = IntStream.range(0, table.rows())
                .filter(row -> Headings.isOnlyMeasure(table.text(row, labels)))
                .count();
        Set<String> known = known(project);
        if (providers.isEmpty()
                || (providers.size() == 1 && !known.contains(Words.identity(providerOf(table, providers.get(0)))))
                || Headings.namesCriteria(corner)
                || (Headings.isBareName(corner) && !table.transposed())
                || measureRows == table.rows()
                || table.cells(labels(table)).anyMatch(cell -> BidWords.isPlainPrice(cell.text()))
                || Stream.concat(others.stream(), Stream.of(table.transposed() ? "" : corner))
                        .anyMatch(heading -> Headings.isProviderName(heading) && !Headings.isBareName(heading))
                || others.stream().anyMatch(BidWords::isPlainPrice)
                || others.stream().filter(Headings::isOnlyMeasure).count() >= providers.size()) {
            return 0;
        }
        boolean named = 2
                        * providers.stream()
                                .filter(column -> known.contains(Words.identity(providerOf(table, column))))
                                .count()
                > providers.size();
        boolean volume = IntStream.range(0, table.columns())
                .anyMatch(column -> BidWords.isVolume(table.heading(column)) && table.isNumeric(column));
        boolean fewMeasures = 4
                        * table.cells(labels(table))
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

    /** Whose column it is. */
    static String providerOf(SourceTable table, int column) {
        if (isGrouped(table, column)) {
            return table.group(column);
        }
        String heading = table.group(column).isEmpty() ? table.heading(column) : ownHeading(table, column);
        String unit = Headings.unit(heading);
        return BidWords.withoutPrice(
                !currencyOf(heading).isEmpty() || BidWords.isPlainPrice(unit) ? Headings.name(heading) : heading);
    }

    private static double size(SourceTable table, int column) {
        return table.cells(column)
                .limit(SAMPLED)
                .map(Entry::number)
                .filter(Objects::nonNull)
                .mapToDouble(number -> Math.abs(number.under(DecimalMark.POINT).doubleValue()))
                .average()
                .orElse(0);
    }

    /** Whether its provider's name stands over several figures. */
    static boolean isGrouped(SourceTable table, int column) {
        return !table.group(column).isEmpty()
                && !Headings.isOnlyMeasure(table.group(column))
                && Headings.isMeasure(ownHeading(table, column))
                && !Headings.isProviderName(table.group(column));
    }

    static String ownHeading(SourceTable table, int column) {
        return table.otherHeadings(column).stream().findFirst().orElse(table.heading(column));
    }

    static String currencyOf(String heading) {
        String sign = Headings.unit(heading).split("[/ ]", 2)[0];
        return Currencies.isSign(sign) ? sign : "";
    }

    static boolean describesLot(String heading) {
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
        return table.cells(labels(table))
                        .anyMatch(cell -> words.containsAll(
                                List.of(Headings.plain(cell.text()).split(" "))))
                && !rowsAreFields(table, project);
    }

    private static boolean rowsAreFields(SourceTable table, Project project) {
        Set<String> fields = Field.entered(project).stream()
                .map(field -> Words.key(field.name()))
                .collect(Collectors.toSet());
        long values = table.cells(labels(table))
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
