package app.backhaul.report;

import app.backhaul.analysis.Averages;
import app.backhaul.analysis.Award;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Workload;
import app.backhaul.analysis.whatif.Scenario;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.ranking.Standing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Scenarios in columns. Satisfaction has no row: each scenario measures it against its own goal bounds. */
final class ScenarioTable {
    private final List<Scenario> scenarios;
    private final List<List<Cell>> rows = new ArrayList<>();

    ScenarioTable(List<Scenario> scenarios) {
        this.scenarios = scenarios;
    }

    void row(String label, Function<Evaluation, Cell> cell) {
        add(label, scenarios.stream().map(scenario -> cell.apply(scenario.evaluation())));
    }

    ScenarioTable totals() {
        row(
                "Total cost",
                e -> e.plan() == null
                        ? Cell.text("No plan")
                        : Cell.money(e.plan().totalCost(), e.project().currency()));
        averages();
        row("Providers used", e -> ifPlanned(e, Cell.whole(e.winners().size())));
        row(
                "Returns above stated capacity",
                e -> ifPlanned(
                        e,
                        Cell.whole(e.winners().stream()
                                .mapToLong(Workload::aboveCapacity)
                                .sum())));
        row(
                "Spend above stated budget",
                e -> ifPlanned(
                        e,
                        Cell.money(
                                e.winners().stream()
                                        .mapToDouble(Workload::aboveBudget)
                                        .sum(),
                                e.project().currency())));
        return this;
    }

    private void averages() {
        List<Averages> means = scenarios.stream()
                .map(scenario -> Averages.of(scenario.evaluation()))
                .toList();
        for (Criterion criterion : Averages.mostTelling(
                scenarios.get(scenarios.size() - 1).evaluation().project())) {
            add("Average " + criterion.heading(), means.stream().map(averages -> Cell.average(averages, criterion)));
        }
    }

    /** Providers go by name, as the scenarios may come from different snapshots. */
    ScenarioTable providers(boolean withRanks) {
        List<Map<String, Workload>> byName = scenarios.stream()
                .map(s -> s.evaluation().workloads().stream().collect(Collectors.toMap(Workload::name, w -> w)))
                .toList();
        List<String> names = scenarios.stream()
                .flatMap(s -> s.evaluation().rankings().lots().stream())
                .flatMap(ranking -> ranking.inOrder().stream())
                .map(Standing::name)
                .distinct()
                .toList();
        BiFunction<String, Function<Workload, Cell>, Stream<Cell>> cells = (name, cell) -> byName.stream()
                .map(workloads ->
                        Optional.ofNullable(workloads.get(name)).map(cell).orElse(Cell.BLANK));
        for (String name : names) {
            if (cells.apply(name, w -> Cell.whole(w.quantity())).anyMatch(cell -> cell.number() > 0)) {
                add("Returns to " + name, cells.apply(name, w -> Cell.whole(w.quantity())));
            }
        }
        if (withRanks
                && scenarios.stream()
                        .allMatch(s -> s.evaluation().project().lots().size() == 1)) {
            names.forEach(name -> add(
                    "Rank of " + name,
                    cells.apply(
                            name,
                            w -> w.awards().stream()
                                    .map(Award::standing)
                                    .findFirst()
                                    .map(s -> s.isRanked()
                                            ? Cell.whole(s.rank())
                                            : Cell.text(s.status().key()))
                                    .orElse(Cell.BLANK))));
        }
        return this;
    }

    ScenarioTable inputs(List<Inputs.Change> changes) {
        changes.forEach(change ->
                add("Changed: " + change.label(), change.values().stream().map(Cell::text)));
        return this;
    }

    Table build() {
        return new Table(
                Stream.concat(Stream.of(""), scenarios.stream().map(Scenario::name))
                        .toList(),
                rows);
    }

    private static Cell ifPlanned(Evaluation evaluation, Cell cell) {
        return evaluation.plan() == null ? Cell.BLANK : cell;
    }

    private void add(String label, Stream<Cell> cells) {
        rows.add(Stream.concat(Stream.of(Cell.text(label)), cells).toList());
    }
}
