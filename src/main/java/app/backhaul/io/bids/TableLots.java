package app.backhaul.io.bids;

import app.backhaul.io.bids.layout.BidWords;
import app.backhaul.io.bids.layout.LotNames;
import app.backhaul.io.bids.layout.Part;
import app.backhaul.io.bids.layout.Rearranged;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Findings;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.Reading;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Lot;
import app.backhaul.model.Names;
import app.backhaul.model.Project;
import app.backhaul.report.ProviderSheet;
import app.backhaul.text.Numbers;
import app.backhaul.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The project's lots once a table's are among them, with the returns, loads and weights that it gives. */
final class TableLots {
    private final Project project;
    private final BidRows rows;
    private final ImportOptions options;
    private final Findings findings;
    private final Map<String, Lot> lots = new LinkedHashMap<>();
    private final Map<String, String> ids = new HashMap<>(Map.of("", Lot.SOLE));
    private final List<String> unsized = new ArrayList<>();

    TableLots(Project project, BidRows rows, ImportOptions options, Findings findings) {
        this.project = project;
        this.rows = rows;
        this.options = options;
        this.findings = findings;
        project.lots().stream().filter(lot -> !lot.isSole()).forEach(lot -> lots.put(lot.id(), lot));
        read();
    }

    List<Lot> lots() {
        if (!lots.isEmpty()) {
            return List.copyOf(lots.values());
        }
        Double volume = project.returns() == 0 ? agreed(rows.rows(), Part.VOLUME, "all lots") : null;
        return volume == null ? project.lots() : List.of(Lot.sole(Math.round(volume)));
    }

    /** Null for a lot that is left out. */
    @Nullable
    String id(BidRows.Row row) {
        return ids.get(row.lot());
    }

    private void read() {
        LotNames known = new LotNames(project);
        Map<String, List<BidRows.Row>> byName = rows.rows().stream()
                .filter(row -> !row.lot().isEmpty())
                .collect(Collectors.groupingBy(BidRows.Row::lot, LinkedHashMap::new, Collectors.toList()));
        if (byName.size() > 2 * Ceilings.LOTS) {
            Ceilings.atMost(byName.size(), Ceilings.LOTS, "lots");
        }
        Map<String, String> idOfNew = new LinkedHashMap<>();
        Map<String, List<BidRows.Row>> byId = new LinkedHashMap<>();
        List<String> strangers = new ArrayList<>();
        // A provider's copy of the lots may be old, or edited.
        boolean isCopy = project.isTender() && Rearranged.is(rows.table(), Rearranged.Kind.PROVIDERS_OWN);
        boolean leavesOut = options.says(Reading.NEW_LOTS_LEFT_OUT)
                || (isCopy && rows.isOurs() && !options.says(Reading.NEW_LOTS_ADDED));
        byName.forEach((name, same) -> {
            Lot lot = known.find(name);
            String id = lot != null ? lot.id() : idOfNew.get(key(name));
            if (id == null) {
                strangers.add(name);
                if (leavesOut && project.isTender()) {
                    return;
                }
                id = freshId(name);
                idOfNew.put(key(name), id);
                lots.put(id, Lot.of(id, name, 0));
            }
            ids.put(name, id);
            byId.computeIfAbsent(id, unused -> new ArrayList<>()).addAll(same);
        });
        Ceilings.atMost(lots.size(), Ceilings.LOTS, "lots");
        Map<String, Long> given = new HashMap<>();
        options.volumes().forEach((name, volume) -> {
            String id = byId.keySet().stream()
                    .filter(each -> BidWords.looseKey(lot(each).name()).equals(BidWords.looseKey(name)))
                    .findFirst()
                    .orElse(null);
            if (id == null) {
                findings.add(Finding.Kind.LAYOUT, "The table has no lot named " + Findings.quoted(name) + ".");
            } else {
                given.put(id, volume);
            }
        });
        byId.forEach(
                (id, same) -> lots.put(id, described(lot(id), same, idOfNew.containsValue(id), isCopy, given.get(id))));
        report(strangers, leavesOut, byId.keySet());
    }

    private Lot described(Lot old, List<BidRows.Row> same, boolean isNew, boolean isCopy, @Nullable Long given) {
        Double written = given != null ? Double.valueOf(given.doubleValue()) : agreed(same, Part.VOLUME, old.name());
        if (written != null && (written < 0 || written != Math.rint(written))) {
            findings.add(
                    Finding.Kind.LAYOUT,
                    old.name() + " has a volume of " + Numbers.plain(written) + ", and returns come in whole numbers.",
                    rows.columns(Part.VOLUME).get(0));
            return old;
        }
        long volume = written == null ? old.returns() : written.longValue();
        if (!isNew && volume != old.returns()) {
            findings.add(
                    isCopy ? Finding.Kind.CHECK : Finding.Kind.CHANGE,
                    isCopy
                            ? old.name() + " keeps its " + Numbers.count(old.returns(), "return")
                                    + ", though the bid is for " + Numbers.whole(volume) + "."
                            : old.name() + ": from " + Numbers.whole(old.returns()) + " to "
                                    + Numbers.count(volume, "return") + ".");
        }
        if (isCopy && !isNew) {
            return old;
        }
        if (written == null && isNew) {
            unsized.add(old.name());
        }
        Double load = agreed(same, Part.LOAD, old.name());
        Double weight = agreed(same, Part.WEIGHT, old.name());
        boolean blankClears = options.mode() == ImportOptions.Mode.REPLACE && rows.has(Part.WEIGHT);
        return old.withReturns(volume)
                .withLoad(load == null ? old.load() : load)
                .withWeight(weight != null || blankClears ? weight : old.weight());
    }

    private @Nullable Double agreed(List<BidRows.Row> same, Part part, String lot) {
        List<BidRows.Row> filled =
                same.stream().filter(row -> rows.value(row, part) != null).toList();
        if (filled.isEmpty()) {
            return null;
        }
        BidRows.Row first = filled.get(0);
        if (!project.isTender() || !Rearranged.is(rows.table(), Rearranged.Kind.PROVIDERS_OWN)) {
            filled.stream()
                    .filter(row -> !Objects.equals(rows.value(row, part), rows.value(first, part)))
                    .findFirst()
                    .ifPresent(other -> findings.add(
                            Finding.Kind.LAYOUT,
                            Findings.quoted(rows.table()
                                            .title(rows.columns(part).get(0))) + " of " + lot + " is "
                                    + rows.cell(first, part).text() + " in " + rows.place(first) + ", but "
                                    + rows.cell(other, part).text() + " in " + rows.place(other)
                                    + ". Another column may be part of the lot, or this one may be a capacity.",
                            rows.columns(part).get(0)));
        }
        return rows.value(first, part);
    }

    private void report(List<String> strangers, boolean leavesOut, Set<String> named) {
        if (!project.isTender() && !named.isEmpty()) {
            String columns =
                    rows.columns(Part.LOT).stream().map(rows.table()::title).collect(Collectors.joining(" and "));
            findings.add(
                    Finding.Kind.LOTS,
                    Finding.listing(
                            Numbers.count(named.size(), "lot")
                                    + (columns.equals(ProviderSheet.LOT) ? ": " : ", by " + columns + ": "),
                            named.stream()
                                    .map(this::lot)
                                    .map(lot -> quoted(lot.name())
                                            + (lot.returns() == 0 ? "" : " (" + Numbers.whole(lot.returns()) + ")"))
                                    .toList()));
            if (project.returns() > 0) {
                findings.add(
                        Finding.Kind.CHECK,
                        "The project becomes a tender: these lots take the place of its "
                                + Numbers.count(project.returns(), "return")
                                + ", with any price breaks and today's figures.");
            }
        } else if (!strangers.isEmpty()) {
            List<String> quoted = strangers.stream().map(TableLots::quoted).toList();
            if (leavesOut) {
                findings.offer(
                        Finding.Kind.CHECK,
                        Finding.listing("Left out, as the project has no such lot: ", quoted),
                        Reading.NEW_LOTS_ADDED);
            } else if (rows.isComplete() || options.says(Reading.NEW_LOTS_ADDED)) {
                findings.offer(Finding.Kind.CHANGE, Finding.listing("New lots: ", quoted), Reading.NEW_LOTS_LEFT_OUT);
            } else {
                findings.offer(
                        Finding.Kind.WHICH_READING,
                        Finding.listing("Are these new lots? The project has none named ", quoted),
                        Reading.NEW_LOTS_ADDED,
                        Reading.NEW_LOTS_LEFT_OUT);
            }
        }
        List<String> quoted = unsized.stream().map(TableLots::quoted).toList();
        if (!unsized.isEmpty() && options.says(Reading.VOLUMES_LATER)) {
            findings.add(Finding.Kind.CHECK, Finding.listing("With no returns until you enter them: ", quoted));
        } else if (!unsized.isEmpty()) {
            findings.offer(
                    Finding.Kind.NO_VOLUME,
                    Finding.listing("The table does not say how many returns there are in ", quoted),
                    Reading.VOLUMES_LATER);
        }
    }

    /** A stray full stop must not make a second lot, with the first one's returns again. */
    private String key(String name) {
        return rows.isOurs()
                ? Words.identity(name)
                : Words.identity(name).replaceAll("[\\s.,;:_/–-]+", " ").strip();
    }

    /** Long names of lots often differ only at their ends. */
    static String quoted(String name) {
        return "\""
                + (name.length() > 40
                        ? name.substring(0, 22).strip() + "…"
                                + name.substring(name.length() - 16).strip()
                        : name)
                + "\"";
    }

    private Lot lot(String id) {
        return Objects.requireNonNull(lots.get(id));
    }

    private String freshId(String name) {
        String stem = Names.freshId(Project.blank(), name);
        String id = stem;
        for (int n = 2; lots.containsKey(id); n++) {
            id = stem + n;
        }
        return id;
    }
}
