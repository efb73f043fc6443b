package app.backhaul.io.bids.layout;

import app.backhaul.editing.Field;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Findings;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.Match;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.table.Entry;
import app.backhaul.model.Project;
import app.backhaul.report.ProviderSheet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Guesses which columns make lots and price breaks. It finds none in a table of providers, or of orders. */
public final class Parts {
    /** {@code doubtful} are the columns whose part rests on too little to go unasked. */
    public record Guess(Map<Integer, Part> parts, Set<Integer> doubtful) {}

    private static final int SAMPLED = 5000;
    /** A start below this, among others like it, only numbers the breaks. */
    private static final int ORDINALS = 10;

    private final SourceTable table;
    private final int names;
    private final @Nullable Project project;
    private final Set<Integer> free = new TreeSet<>();
    private final Map<Integer, Part> parts = new TreeMap<>();
    private final Set<Integer> doubtful = new HashSet<>();
    private final Grouping rows;
    private final LotColumns lotColumns;

    private Parts(SourceTable table, int names, Set<Integer> taken, @Nullable Project project) {
        this.table = table;
        this.names = names;
        this.project = project;
        this.rows = new Grouping(table, names);
        this.lotColumns = new LotColumns(table, names, rows, project);
        IntStream.range(0, table.columns())
                .filter(column -> column != names && !taken.contains(column))
                .forEach(free::add);
    }

    /** {@code taken} are the columns that match a field of the project, if there is one. */
    public static Guess guess(SourceTable table, int names, Set<Integer> taken, @Nullable Project project) {
        Parts guess = new Parts(table, names, taken, project);
        guess.sideBySide();
        if (BidTables.isBidSheet(table)) {
            guess.first(Part.LOT, column -> table.heading(column).equals(ProviderSheet.LOT));
            guess.describeLots();
        } else {
            guess.byRows();
        }
        return new Guess(guess.parts, guess.doubtful);
    }

    /** Whether its heading is only that of the lowest price break, as "1-499" is. */
    public static boolean isFirstBreak(String heading) {
        Span span = Span.inHeading(heading);
        return span != null && span.to() != null && (span.from() == null || span.from() <= 1);
    }

    /** About a doubtful column. */
    public static Finding question(SourceTable table, int column, Field taken) {
        String title = Findings.quoted(table.title(column));
        Part part = Part.of(taken);
        return new Finding(
                Finding.Kind.WHICH_SHAPE,
                part == Part.VOLUME
                        ? "Is " + title + " the number of returns in each lot?"
                        : "Providers have several rows. "
                                + (part == Part.LOT
                                        ? "Does " + title + " name the lots that they bid for?"
                                        : "Is " + title + " the quantity from which each price holds?"),
                column);
    }

    /** Whether it has only bare whole numbers, as volumes are. */
    static boolean holdsCounts(SourceTable table, int column) {
        return table.cells(column).findAny().isPresent()
                && table.cells(column).allMatch(cell -> cell.isNumber() && Span.of(cell) != null);
    }

    private void sideBySide() {
        for (int column : List.copyOf(free)) {
            Part part = BidWords.sideBySide(table.heading(column));
            Part next = free.contains(column + 1) ? BidWords.sideBySide(table.heading(column + 1)) : null;
            if (free.contains(column)
                    && next != null
                    && part != null
                    && (Set.of(Part.BREAK_FROM, Part.BREAK_COST).equals(EnumSet.of(part, next))
                            || Set.of(Part.REBATE_FROM, Part.REBATE).equals(EnumSet.of(part, next)))) {
                take(column, part);
                take(column + 1, next);
            }
        }
        List<Integer> spans = where(column -> Span.inHeading(table.heading(column)) != null);
        List<Integer> later = spans.stream()
                .filter(column -> !isFirstBreak(table.heading(column)))
                .toList();
        boolean hasFirst = later.size() < spans.size()
                || IntStream.range(0, table.columns())
                        .anyMatch(column -> BidWords.isPlainPrice(table.heading(column)) && !spans.contains(column));
        if (hasFirst) {
            later.forEach(column -> take(column, Part.BREAK_COST));
        }
        if (parts.containsValue(Part.BREAK_COST)) {
            first(Part.INCREMENTAL, column -> BidWords.sideBySide(table.heading(column)) == Part.INCREMENTAL);
        }
    }

    private void byRows() {
        List<Integer> starts = where(this::holdsStarts);
        List<Integer> volumes = where(column -> BidWords.isVolume(table.heading(column)) && table.isNumeric(column));
        List<Integer> lots = lotColumns.among(free, starts, volumes);
        List<Integer> key = with(lots, names);
        boolean hasVolume = !lots.isEmpty() && volumes.stream().anyMatch(column -> rows.determine(lots, column));
        Optional<Integer> start = rows.repeats(key) == 0
                ? starts.stream()
                        .filter(column -> !lots.isEmpty()
                                && Headings.plain(table.heading(column)).matches("(?:from|ab) .*"))
                        .findFirst()
                : Stream.concat(starts.stream(), volumes.stream().filter(column -> rows.pricesFall(key, column)))
                        .filter(column -> 4 * rows.repeats(with(key, column)) <= rows.repeats(key))
                        .findFirst();
        int left = rows.repeats(start.map(column -> with(key, column)).orElse(key));
        boolean hasOrders = free.stream()
                .anyMatch(column -> Headings.namesOrders(table.heading(column))
                        && !starts.contains(column)
                        && rows.different(List.of(column)) > rows.different(List.of(names)));
        boolean isKnown = project != null && project.isTender() && lotColumns.matched(lots) > 0;
        if (!isKnown
                && !table.isRearranged()
                && (4 * left > rows.size()
                        || (hasOrders
                                && !hasVolume
                                && start.filter(starts::contains).isEmpty()
                                && (left > 0 || lots.isEmpty() || !volumes.isEmpty())))) {
            return;
        }
        lots.forEach(column -> take(column, Part.LOT));
        if (!hasVolume && !isKnown) {
            doubtful.addAll(lotColumns.doubtful());
        }
        start.ifPresent(column -> {
            boolean endsOnly = BidWords.isUpTo(table.heading(column));
            take(column, endsOnly ? Part.UP_TO : Part.FROM);
            if (!starts.contains(column) && !rows.startsAtOne(column)) {
                doubtful.add(column);
            }
            if (!endsOnly) {
                first(Part.UP_TO, other -> BidWords.isUpTo(table.heading(other)) && other == column + 1);
            }
            first(Part.DISCOUNT, other -> isDiscountOffListPrices(other, key));
        });
        if (!lots.isEmpty()) {
            describeLots();
        } else if (project == null
                && rows.size() > 1
                && (start.isPresent()
                        || free.stream()
                                .anyMatch(column -> BidTables.isLotColumn(table, column)
                                        && rows.different(List.of(column)) == 1))) {
            first(Part.VOLUME, column -> volumes.contains(column) && rows.determine(List.of(), column));
        }
    }

    private void describeLots() {
        List<Integer> lots = parts.keySet().stream()
                .filter(column -> parts.get(column) == Part.LOT)
                .toList();
        first(Part.VOLUME, column -> BidWords.isVolume(table.heading(column)) && rows.determine(lots, column));
        first(Part.VOLUME, column -> BidWords.isVolume(table.heading(column)));
        // "Current volume" is a provider's, unless all of a lot's rows have the same.
        Set<Integer> terms = Match.terms(table).keySet();
        IntPredicate counts = column -> !Headings.isMeasure(table.heading(column))
                && !Headings.isIdentifier(table.heading(column))
                && holdsCounts(table, column)
                && rows.determine(lots, column)
                && (!terms.contains(column)
                        || (rows.different(lots) < rows.size()
                                && table.cells(column).count() >= rows.size()));
        first(
                Part.VOLUME,
                counts.and(column -> BidWords.mentionsVolume(table.heading(column))
                        && Headings.unit(table.heading(column)).isEmpty()
                        && !BidWords.isFrom(table.heading(column))));
        if (!parts.containsValue(Part.VOLUME)
                && (project == null || !project.isTender())
                && rows.different(lots) < rows.size()) {
            first(
                    Part.VOLUME,
                    counts.and(column ->
                            rows.different(List.of(column)) > 1 && !BidWords.isWeight(table.heading(column))));
            parts.keySet().stream()
                    .filter(column -> parts.get(column) == Part.VOLUME)
                    .forEach(doubtful::add);
        }
        first(Part.WEIGHT, column -> BidWords.isWeight(table.heading(column)) && rows.determine(lots, column));
        first(Part.LOAD, column -> BidWords.isLoad(table.heading(column)) && rows.determine(lots, column));
        first(Part.INCUMBENT, column -> BidWords.isIncumbent(table.heading(column)) && lotColumns.holdsNames(column));
        first(Part.BID, column -> BidWords.asksWhetherBid(table.heading(column)) && !table.isNumeric(column));
    }

    /** Prices that already differ from break to break may have had it taken off. */
    private boolean isDiscountOffListPrices(int column, List<Integer> bid) {
        String heading = table.heading(column);
        return BidWords.isReduction(heading)
                && BidWords.sideBySide(heading) == null
                && (Headings.isPercent(heading)
                        || table.cells(column)
                                .anyMatch(cell ->
                                        cell.number() != null && cell.number().percent()))
                && where(other -> other != column
                                && (Headings.isCost(table.heading(other))
                                        || BidWords.isPlainPrice(table.heading(other))))
                        .stream()
                        .allMatch(price -> rows.determine(bid, price));
    }

    private boolean holdsStarts(int column) {
        String heading = table.heading(column);
        if (Headings.isMeasure(heading)) {
            return false;
        }
        List<Entry> cells = table.cells(column).limit(SAMPLED).toList();
        List<Span> spans = cells.stream().map(Span::of).filter(Objects::nonNull).toList();
        boolean ranges = cells.stream().anyMatch(cell -> !cell.isNumber() && Span.of(cell) != null);
        return 2 * spans.size() > cells.size()
                && (ranges || BidWords.isFrom(heading) || BidWords.isUpTo(heading))
                && (Headings.plain(heading).matches("(?:from|ab) .*")
                        || spans.stream()
                                .anyMatch(span -> Objects.requireNonNullElse(
                                                span.to(), Objects.requireNonNullElse(span.from(), 0L))
                                        >= ORDINALS));
    }

    private void first(Part part, IntPredicate test) {
        if (!parts.containsValue(part)) {
            where(test).stream().findFirst().ifPresent(column -> take(column, part));
        }
    }

    private void take(int column, Part part) {
        free.remove(column);
        parts.put(column, part);
    }

    private List<Integer> where(IntPredicate test) {
        return free.stream().filter(test::test).toList();
    }

    static List<Integer> with(List<Integer> columns, int more) {
        return Stream.concat(columns.stream(), Stream.of(more)).toList();
    }
}
