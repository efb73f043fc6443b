package app.backhaul.io.bids.layout;

import app.backhaul.editing.Field;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Findings;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.importing.TableReader;
import app.backhaul.io.table.Book;
import app.backhaul.model.Project;
import app.backhaul.report.ProviderSheet;
import app.backhaul.text.Currencies;
import app.backhaul.text.Numbers;
import app.backhaul.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts several tables one under another, with the columns that mean the same lined up and each row given its provider. */
final class Stack {
    private static final int MOST_PAIRS = 20;

    private final List<SourceTable> tables;
    private final @Nullable Project project;
    private final List<String> headings = new ArrayList<>(List.of(Field.NAME.name()));
    private final Map<String, Integer> places = new HashMap<>();
    private final List<Integer> lotPlaces = new ArrayList<>();
    private final List<Rearranged.Row> rows = new ArrayList<>();
    private final Set<String> equated = new LinkedHashSet<>();
    private final Findings findings = new Findings();
    /** Names from the user, for the tables that have no column of them. */
    private final List<String> given;

    private final List<SameColumn> joins;
    /** For each column of figures, the tables that have it. */
    private final Map<Integer, Set<SourceTable>> figures = new TreeMap<>();

    private final List<SenderName> senderNames = new ArrayList<>();

    private Stack(List<SourceTable> tables, @Nullable Project project, List<String> given, List<SameColumn> joins) {
        this.given = given;
        this.joins = joins;
        this.tables = tables;
        this.project = project;
    }

    static SourceTable of(List<SourceTable> tables, @Nullable Project project) {
        return new Stack(tables, project, List.of(), List.of()).stack();
    }

    List<SenderName> senderNames() {
        return List.copyOf(senderNames);
    }

    SourceTable renamed(List<String> names) {
        return new Stack(tables, project, names, joins).stack();
    }

    SourceTable joining(SameColumn join) {
        return new Stack(
                        tables,
                        project,
                        given,
                        Stream.concat(joins.stream(), Stream.of(join)).toList())
                .stack();
    }

    List<SameColumn> possiblePairs() {
        return figures.entrySet().stream()
                .flatMap(one -> figures.entrySet().stream()
                        .filter(other ->
                                other.getKey() > one.getKey() && Collections.disjoint(one.getValue(), other.getValue()))
                        .map(other -> new SameColumn(headings.get(one.getKey()), headings.get(other.getKey()))))
                .limit(MOST_PAIRS)
                .toList();
    }

    /** The column headed as providers' names, or -1. */
    static int names(SourceTable table) {
        return IntStream.range(0, table.columns())
                .filter(column -> Headings.isProviderName(table.heading(column)))
                .findFirst()
                .orElse(-1);
    }

    /** Whether it only says what the lots are. */
    static boolean listsLots(SourceTable table) {
        List<String> all =
                IntStream.range(0, table.columns()).mapToObj(table::heading).toList();
        return names(table) < 0
                && all.stream().anyMatch(BidWords::isVolume)
                && all.stream().noneMatch(heading -> Headings.isCost(heading) || BidWords.isPlainPrice(heading))
                && IntStream.range(0, table.columns())
                        .noneMatch(column -> table.isNumeric(column)
                                && !BidWords.isVolume(all.get(column))
                                && !BidWords.isWeight(all.get(column))
                                && !BidWords.isLoad(all.get(column))
                                && !BidWords.numbersLots(all.get(column)))
                && !all.contains(ProviderSheet.LOT_RETURNS);
    }

    private SourceTable stack() {
        List<SourceTable> nameless = tables.stream()
                .filter(table -> names(table) < 0 && !listsLots(table))
                .toList();
        List<Letterhead> heads =
                nameless.stream().map(table -> Letterhead.of(table, project)).toList();
        List<Senders.Sender> senders = nameless.isEmpty()
                ? List.of()
                : Senders.corrected(
                        Senders.of(
                                nameless,
                                heads.stream().map(Letterhead::provider).toList(),
                                project),
                        given);
        List<List<Integer>> columns = tables.stream().map(this::lineUp).toList();
        List<String> found = new ArrayList<>();
        for (int i = 0; i < tables.size(); i++) {
            SourceTable table = tables.get(i);
            int own = nameless.indexOf(table);
            add(
                    table,
                    columns.get(i),
                    own < 0 ? "" : senders.get(own).name(),
                    own < 0 ? Map.of() : heads.get(own).figures());
            if (own >= 0) {
                senderNames.add(new SenderName(place(table), senders.get(own).name()));
                found.add(senders.get(own).name() + " (from " + senders.get(own).source()
                        + (tables.size() > 1 && senders.get(own).isFromCell() ? " of " + place(table) : "") + ")");
            }
            Findings local = new Findings();
            table.remarks().forEach(local::add);
            TableReader.checkRowLengths(
                    table, IntStream.range(0, table.rows()).boxed().toList(), Set.of(), local);
            if (!table.isRearranged()) {
                ProviderImport.noteEncoding(table.book(), local);
            }
            local.list().forEach(finding -> findings.add(finding.kind(), place(table) + ": " + finding.message()));
        }
        if (!found.isEmpty()) {
            findings.add(
                    senders.stream().allMatch(Senders.Sender::isFromCell) ? Finding.Kind.NOTE : Finding.Kind.ASSUMED,
                    Finding.listing(found.size() == 1 ? "The provider is " : "The providers are ", found));
        }
        List<String> odd = possiblePairs().stream()
                .map(pair -> Findings.quoted(pair.other()))
                .distinct()
                .toList();
        if (!odd.isEmpty()) {
            findings.add(
                    Finding.Kind.CHECK,
                    Finding.listing("Only some of the files have ", odd)
                            + " If that is another column's figure, use Join two in the window, or give both one heading.");
        }
        findings.note("Taken to be the same column: ", List.copyOf(equated));
        List<Book> books = tables.stream().map(SourceTable::book).distinct().toList();
        findings.note(
                "Sheets that are not read: ",
                books.stream()
                        .flatMap(book -> book.sheets().stream()
                                .filter(sheet -> !sheet.whole().isEmpty()
                                        && tables.stream()
                                                .noneMatch(
                                                        table -> table.sheet().equals(sheet)))
                                .map(sheet -> Findings.quoted(sheet.name()) + " of " + book.name()))
                        .toList());
        return new Rearranged(
                tables.get(0),
                nameless.isEmpty() ? Rearranged.Kind.SEVERAL : Rearranged.Kind.PROVIDERS_OWN,
                books.size() == 1 ? books.get(0).name() : Numbers.count(books.size(), "file"),
                headings,
                rows,
                findings.list(),
                List.of(),
                this);
    }

    /** Where each of its columns goes. */
    private List<Integer> lineUp(SourceTable table) {
        List<Integer> lots = IntStream.range(0, table.columns())
                .filter(column -> BidTables.isLotColumn(table, column))
                .boxed()
                .toList();
        // "Item" in one file may be "Product" in another.
        List<Integer> strange = lots.stream()
                .filter(column -> !places.containsKey(key(table.heading(column))))
                .toList();
        List<Integer> vacant = lotPlaces.stream()
                .filter(place ->
                        lots.stream().noneMatch(column -> place.equals(places.get(key(table.heading(column))))))
                .toList();
        int names = names(table);
        List<Integer> to = new ArrayList<>();
        for (int column = 0; column < table.columns(); column++) {
            String heading = table.heading(column);
            int place = column == names
                    ? 0
                    : strange.contains(column) && strange.size() == vacant.size()
                            ? vacant.get(strange.indexOf(column))
                            : place(heading, to);
            if (place > 0 && !Words.key(Headings.name(heading)).equals(Words.key(Headings.name(headings.get(place))))) {
                equated.add(Findings.quoted(headings.get(place)) + " and " + Findings.quoted(heading));
            }
            if (lots.contains(column) && !lotPlaces.contains(place)) {
                lotPlaces.add(place);
            }
            // A heading with a figure in it is that of a price break.
            if (place > 0 && table.isNumeric(column) && heading.chars().noneMatch(Character::isDigit)) {
                figures.computeIfAbsent(place, unused -> Collections.newSetFromMap(new IdentityHashMap<>()))
                        .add(table);
            }
            to.add(place);
        }
        return to;
    }

    private void add(SourceTable table, List<Integer> to, String sender, Map<String, Rearranged.Placed> around) {
        String file = tables.size() > 1 ? place(table) + ", " : "";
        Map<Integer, Rearranged.Placed> common = new HashMap<>();
        if (!sender.isEmpty()) {
            common.put(0, Rearranged.Placed.text(sender, place(table)));
        }
        IntStream.range(0, table.columns())
                .mapToObj(table::heading)
                .filter(heading -> Headings.isCost(heading) && Currencies.isSign(Headings.unit(heading)))
                .findFirst()
                .ifPresent(heading -> common.put(
                        place("Currency", List.of()), Rearranged.Placed.text(Headings.unit(heading), place(table))));
        boolean hasLots = to.stream().anyMatch(lotPlaces::contains);
        if (!hasLots && !lotPlaces.isEmpty()) {
            common.put(lotPlaces.get(0), Rearranged.Placed.text(ProviderSheet.ALL_LOTS, place(table)));
        }
        Map<Integer, Rearranged.Placed> own = hasLots ? new HashMap<>(common) : common;
        around.forEach((label, cell) -> own.put(
                place(label, List.of()),
                new Rearranged.Placed(cell.entry(), () -> file + cell.place().get())));
        for (int row = 0; row < table.rows(); row++) {
            int at = row;
            Map<Integer, Rearranged.Placed> cells = new HashMap<>();
            IntStream.range(0, table.columns())
                    .filter(column -> !table.at(at, column).isBlank())
                    .forEach(column -> cells.put(
                            to.get(column),
                            new Rearranged.Placed(table.at(at, column), () -> file + table.cellName(at, column))));
            if (!cells.isEmpty()) {
                common.forEach(cells::putIfAbsent);
                rows.add(new Rearranged.Row(file + table.rowName(row), table.isHidden(row), cells));
            }
        }
        if (hasLots && !around.isEmpty()) {
            own.put(lotPlaces.get(0), Rearranged.Placed.text(ProviderSheet.ALL_LOTS, place(table)));
            rows.add(new Rearranged.Row(file + "the cells around the table", false, own));
        }
    }

    /** The column for a heading, other than those that its table has taken. */
    private int place(String heading, List<Integer> taken) {
        String key = key(heading);
        while (places.containsKey(key) && taken.contains(places.get(key))) {
            key += "+";
        }
        return places.computeIfAbsent(key, unused -> {
            headings.add(kept(heading));
            return headings.size() - 1;
        });
    }

    private String key(String heading) {
        return SameColumn.key(kept(heading));
    }

    /** The heading that stands for this one, by what the user has joined. */
    private String kept(String heading) {
        String kept = heading;
        for (SameColumn join : joins) {
            kept = SameColumn.key(kept).equals(SameColumn.key(join.other())) ? join.heading() : kept;
        }
        return kept;
    }

    private String place(SourceTable table) {
        boolean sharesFile = tables.stream()
                        .filter(other -> other.book().equals(table.book()))
                        .count()
                > 1;
        return sharesFile && !table.sheet().name().isEmpty()
                ? "sheet " + table.sheet().name()
                : table.book().name();
    }
}
