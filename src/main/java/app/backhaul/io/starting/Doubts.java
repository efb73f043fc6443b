package app.backhaul.io.starting;

import app.backhaul.io.bids.layout.BidWords;
import app.backhaul.io.bids.layout.Part;
import app.backhaul.io.bids.layout.Parts;
import app.backhaul.io.importing.ColumnChoice;
import app.backhaul.io.importing.ColumnChoice.Doubt;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Findings;
import app.backhaul.io.importing.SourceTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Words what is still in doubt about a new project: as questions where the plan would rest on it, else as notes. */
final class Doubts {
    private static final int MOST_NAMED = 20;

    private final SourceTable table;
    private final List<ColumnChoice<Role>> columns;
    private final List<Finding> findings = new ArrayList<>();

    private Doubts(SourceTable table, List<ColumnChoice<Role>> columns) {
        this.table = table;
        this.columns = columns;
    }

    static List<Finding> of(SourceTable table, List<ColumnChoice<Role>> columns) {
        Doubts doubts = new Doubts(table, columns);
        doubts.ask();
        doubts.note();
        return doubts.findings;
    }

    private void ask() {
        if (table.isWayInDoubt()) {
            findings.add(new Finding(
                    Finding.Kind.WHICH_WAY,
                    "Are the providers in rows or in columns? The table makes sense either way."));
        }
        add(
                Finding.Kind.WHICH_NAME,
                column -> column.doubt() == Doubt.NAME,
                "Which column has the providers' names? It may be %s.",
                " or ");
        add(
                Finding.Kind.WHICH_COST,
                column -> column.doubt() == Doubt.COST,
                "What does one return cost? It may be %s.",
                " or ");
        IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).doubt() == Doubt.SHAPE)
                .forEach(column -> findings.add(Parts.question(
                        table,
                        column,
                        Objects.requireNonNull(columns.get(column).target().field()))));
        add(
                Finding.Kind.CHECK,
                column -> column.doubt() == Doubt.DIRECTION && column.target() == Role.LARGER,
                "Check that larger is better for %s: the headings do not say.",
                ", ");
        add(
                Finding.Kind.CHECK,
                column -> column.doubt() == Doubt.DIRECTION && column.target() != Role.LARGER,
                "Not scored until you say whether smaller or larger is better: %s.",
                ", ");
    }

    private void note() {
        if (table.transposed() && !table.isWayInDoubt()) {
            findings.add(new Finding(Finding.Kind.NOTE, "The providers are read as columns."));
        }
        IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).target() == Role.YES_NO)
                .forEach(column -> findings.add(new Finding(
                        Finding.Kind.YES_NO,
                        table.title(column) + " is yes/no: it is not scored, and a No can get work.",
                        column)));
        if (columns.stream().noneMatch(column -> column.target() == Role.COST || column.doubt() == Doubt.COST)) {
            findings.add(new Finding(
                    Finding.Kind.CHECK, "No column is the unit cost, so the plan will go by the ranking alone."));
        } else if (columns.stream()
                        .filter(column -> column.target() == Role.COST)
                        .count()
                > 1) {
            add(Finding.Kind.NOTE, column -> column.target() == Role.COST, "The unit cost is %s.", " + ");
        }
        IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).target() == Role.COST
                        && CostClaim.isByOtherUnit(table.heading(column))
                        && !ProjectFromTable.isByWeight(table, columns, column))
                .forEach(column -> findings.add(new Finding(
                        Finding.Kind.CHECK,
                        table.title(column)
                                + " is taken as the cost of one return. If it is not, change the unit cost.",
                        column)));
        if (columns.stream().anyMatch(column -> column.target() == Role.LOT || column.target() == Role.FROM)) {
            IntStream.range(0, columns.size())
                    .filter(column ->
                            columns.get(column).target().isCriterion() && BidWords.isReduction(table.heading(column)))
                    .forEach(column -> findings.add(new Finding(
                            Finding.Kind.CHECK,
                            table.title(column) + " takes nothing off the prices. If it should, make it "
                                    + Findings.quoted(Part.DISCOUNT.field().name()) + ".",
                            column)));
        }
        if (columns.stream().noneMatch(column -> column.target() == Role.CAPACITY)) {
            findings.add(new Finding(
                    Finding.Kind.NOTE, "No column is the capacity, so any one provider may get all the returns."));
        }
    }

    private void add(Finding.Kind kind, Predicate<ColumnChoice<Role>> concerns, String sentence, String between) {
        List<Integer> found = IntStream.range(0, columns.size())
                .filter(column -> concerns.test(columns.get(column)))
                .boxed()
                .toList();
        if (!found.isEmpty()) {
            String titles = found.stream().limit(MOST_NAMED).map(table::title).collect(Collectors.joining(between));
            findings.add(new Finding(
                    kind,
                    sentence.replace("%s", titles + (found.size() > MOST_NAMED ? " and more" : "")),
                    found.get(0)));
        }
    }
}
