package app.backhaul.ui.lots;

import app.backhaul.editing.LastLot;
import app.backhaul.editing.Lots;
import app.backhaul.io.table.Delimited;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.report.wording.Phrases;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import app.backhaul.text.Words;
import app.backhaul.ui.document.Place;
import app.backhaul.ui.document.Workbench;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The edits that make, copy, move and delete lots. Each is one undo step, also where it makes or unmakes a tender. */
public final class LotsController {
    private final Workbench bench;

    public LotsController(Workbench bench) {
        this.bench = bench;
    }

    /** Shows the new lot, ready to be named. */
    public void add() {
        if (bench.settleTyping()) {
            Project before = bench.project();
            bench.edit("Add a lot", Lots::add);
            showFirstNewSince(Lots.asTender(before), Place.LotCell.Figure.NAME);
        }
    }

    /** Empty unless the project is a tender of one lot: why it has that lot. */
    public String loneLot() {
        Project project = bench.project();
        if (!project.isTender() || project.lots().size() > 1) {
            return "";
        }
        List<String> reasons =
                LastLot.remainders(project).stream().map(LotsController::reason).toList();
        return "This project has one lot, " + project.lots().get(0).name()
                + (reasons.isEmpty() ? "." : ". It stays a lot because " + Phrases.list(reasons) + ".");
    }

    boolean canDropLoneLot() {
        return !loneLot().isEmpty() && LastLot.remainders(bench.project()).isEmpty();
    }

    void dropLoneLot() {
        if (canDropLoneLot()) {
            bench.editAndSay(
                    "Do without lots", "The project has no lots, and all the figures of its last one", LastLot::folded);
        }
    }

    /** Rows from Excel: lots that are there get their figures, and the others are added. */
    void paste(String clipboard) {
        List<List<String>> cells = Delimited.fromClipboard(clipboard);
        Project before = bench.project();
        bench.edit("Paste lots", project -> {
            LotBlock block = cells.isEmpty() ? null : new LotBlock(0, cells);
            if (block == null || block.names().isEmpty()) {
                throw new BadInputException(
                        "Copy a row for each lot first: its name, then its returns, weight and load if you have them.");
            }
            Project tender = Lots.addAll(project, block.names());
            return block.into(tender, tender.lots().size());
        });
        showFirstNewSince(before, Place.LotCell.Figure.RETURNS);
    }

    /** Each text has a name on each line. */
    void cross(String products, String regions, boolean everyoneBids) {
        Project before = bench.project();
        bench.edit("Add lots", project -> {
            Project tender = Lots.addAll(project, Lots.crossed(lines(products), lines(regions)));
            List<Lot> added = tender.lots().stream()
                    .filter(lot -> project.lot(lot.id()).isEmpty())
                    .toList();
            return everyoneBids && !added.isEmpty()
                    ? tender.withEachProvider(provider -> Lots.biddingForAll(tender.withLots(added), provider))
                    : tender;
        });
        showFirstNewSince(before, Place.LotCell.Figure.RETURNS);
    }

    /** What {@link #cross} would do; empty for nothing. Throws for too many. */
    String crossing(String products, String regions) {
        Project project = bench.project();
        Set<String> present =
                project.lots().stream().map(lot -> Words.identity(lot.name())).collect(Collectors.toSet());
        List<String> names = Lots.crossed(lines(products), lines(regions)).stream()
                .filter(name -> !present.contains(Words.identity(name)))
                .toList();
        if (names.isEmpty()) {
            return "";
        }
        boolean takesOver = !project.isTender()
                && (project.returns() > 0 || !project.providers().isEmpty());
        return Numbers.count(names.size(), "new lot") + ": "
                + String.join("; ", names.subList(0, Math.min(4, names.size()))) + (names.size() > 4 ? "; …" : ".")
                + (takesOver ? " The first takes over the project's returns and bids." : "");
    }

    void duplicate(List<String> ids) {
        Project before = bench.project();
        bench.edit("Duplicate " + Numbers.count(ids.size(), "lot"), project -> {
            Project copied = project;
            for (String id : ids) {
                copied = Lots.duplicate(copied, id);
            }
            return copied;
        });
        showFirstNewSince(before, Place.LotCell.Figure.NAME);
    }

    void move(List<String> ids, int direction) {
        bench.edit(
                "Move " + Numbers.count(ids.size(), "lot"), project -> Lots.move(project, Set.copyOf(ids), direction));
    }

    void delete(List<String> ids) {
        String what = ids.size() == 1
                ? bench.project().lot(ids.get(0)).map(Lot::name).orElse("") + " and its quotes"
                : Numbers.count(ids.size(), "lot") + " and their quotes";
        bench.editAndSay(
                "Delete " + Numbers.count(ids.size(), "lot"),
                "Deleted " + what,
                project -> Lots.delete(project, Set.copyOf(ids)));
    }

    boolean hasBids() {
        return bench.project().providers().stream()
                .anyMatch(provider -> !provider.quotes().isEmpty());
    }

    String summary() {
        Project project = bench.project();
        return Numbers.count(project.lots().size(), "lot") + ", " + Numbers.count(project.returns(), "return");
    }

    private void showFirstNewSince(Project before, Place.LotCell.Figure figure) {
        bench.project().lots().stream()
                .filter(lot -> !lot.isSole() && before.lot(lot.id()).isEmpty())
                .findFirst()
                .ifPresent(lot -> bench.goTo(new Place.LotCell(lot.id(), figure)));
    }

    /** A row copied from Excel comes with tabs. */
    private static List<String> lines(String text) {
        return Pattern.compile("[\\r\\n\\t]")
                .splitAsStream(text)
                .map(Words::tidy)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static String reason(LastLot.Remainder remainder) {
        return switch (remainder) {
            case NO_BID -> "not every provider bids for it";
            case LOAD -> "its load is not 1";
            case RULE -> "it has a rule beside the project's";
            case TERM -> "a quote has a term beside its provider's";
            case WEIGHT -> "it has a weight";
            case SNAPSHOT -> "a snapshot has it too";
        };
    }
}
