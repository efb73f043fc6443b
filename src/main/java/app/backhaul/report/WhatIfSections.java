package app.backhaul.report;

import app.backhaul.allocation.Allocation;
import app.backhaul.allocation.Plan;
import app.backhaul.analysis.DropOut;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.History;
import app.backhaul.analysis.Inputs;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.PriceOfQuality;
import app.backhaul.analysis.Scenario;
import app.backhaul.analysis.Sweep;
import app.backhaul.charts.FrontierChart;
import app.backhaul.charts.HistoryChart;
import app.backhaul.charts.SweepChart;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** How the plan would change if things were different. */
public final class WhatIfSections {
    private static final int MOST_SWEEP_COLUMNS = 30;

    private WhatIfSections() {}

    public static Section sweep(Sweep sweep) {
        Function<Sweep.Point, Optional<Plan>> plan =
                point -> Optional.ofNullable(point.evaluation().plan());
        Table.Builder<Sweep.Point> table = Table.of(sweep.points())
                .column(sweep.variable().heading(), point -> Cell.of(Cell.Format.PERCENT, point.value()))
                .column(
                        "Cost",
                        point -> plan.apply(point)
                                .map(p -> Cell.money(
                                        p.totalCost(), sweep.project().currency()))
                                .orElse(Cell.text("No plan")))
                .column(
                        "Satisfaction",
                        point -> Cell.of(
                                Cell.Format.PERCENT,
                                plan.apply(point).map(Plan::satisfaction).orElse(null)));
        List<Integer> busiest = sweep.busiest();
        List<Integer> named =
                busiest.stream().limit(MOST_SWEEP_COLUMNS).sorted().toList();
        List<Integer> others = busiest.subList(named.size(), busiest.size());
        named.forEach(i -> table.column(
                sweep.project().providers().get(i).name(),
                point -> plan.apply(point).map(p -> Cell.whole(p.quantity(i))).orElse(Cell.BLANK)));
        if (!others.isEmpty()) {
            table.column(
                    Numbers.whole(others.size()) + " others",
                    point -> plan.apply(point)
                            .map(p -> Cell.whole(
                                    others.stream().mapToLong(p::quantity).sum()))
                            .orElse(Cell.BLANK));
        }
        table.ifAny(
                "Note",
                point -> Cell.text(
                        point.evaluation().allocation().status() == Allocation.Status.BEST_FOUND
                                ? "not proven best"
                                : ""));
        return new Section(
                "Sweep of " + sweep.variable().label().toLowerCase(Locale.ROOT),
                sweep.sentence(),
                theme -> SweepChart.full(sweep, theme),
                table.build());
    }

    public static Section priceOfQuality(Evaluation evaluation, Job job) {
        String title = "The price of quality";
        return PriceOfQuality.of(evaluation, job)
                .map(price -> new Section(
                        title,
                        price.sentence(),
                        theme -> FrontierChart.of(price, theme),
                        Table.of(price.curve())
                                .column("Total score", point -> Cell.of(Cell.Format.SCORE, point.totalScore()))
                                .column("Total cost", point -> Cell.money(point.totalCost(), price.currency()))
                                .text(
                                        "Plan",
                                        point -> point.equals(price.plan())
                                                ? "This plan"
                                                : point.equals(price.cheapest())
                                                        ? "Cheapest"
                                                        : point.equals(price.bestScoring()) ? "Best score" : "")
                                .build()))
                .orElseGet(() -> Section.note(title, PlanSections.headline(evaluation)));
    }

    public static Section dropOuts(Evaluation evaluation, int most, Job job) {
        List<DropOut> dropOuts = DropOut.of(evaluation, most, job);
        String currency = evaluation.project().currency();
        String scope = dropOuts.size() < evaluation.awards().size()
                ? " This looks at the " + most + " providers with the most work."
                : "";
        return Section.of(
                "If a provider drops out",
                DropOut.sentence(dropOuts, currency) + scope,
                Table.of(dropOuts)
                        .column("Without", d -> Cell.name(d.award().standing()))
                        .column("Its returns", d -> Cell.whole(d.award().quantity()))
                        .text(
                                "Covered",
                                d -> d.extraCost() != null
                                        ? "Yes"
                                        : d.status() == Allocation.Status.NO_PLAN ? "No" : "Not known")
                        .ifAny("Short by", d -> d.shortfall() > 0 ? Cell.whole(d.shortfall()) : Cell.BLANK)
                        .ifAny("Extra cost", d -> Cell.money(d.extraCost(), currency))
                        .text("Who takes the work", DropOut::outcome)
                        .build());
    }

    public static Section equalLimits(Project project, Job job) {
        List<Scenario> scenarios = Scenario.equalLimits(project, job);
        ScenarioTable table = new ScenarioTable(scenarios);
        for (Term term : List.of(Term.CAPACITY, Term.BUDGET)) {
            table.row(
                    term.label() + " each",
                    e -> e.project().providers().stream()
                                            .map(p -> p.termOr(term, -1))
                                            .distinct()
                                            .count()
                                    != 1
                            ? Cell.text("as stated")
                            : term == Term.BUDGET
                                    ? Cell.money(e.project().providers().get(0).term(term), project.currency())
                                    : Cell.of(
                                            Cell.Format.PLAIN,
                                            e.project().providers().get(0).term(term)));
        }
        return Section.of(
                "Equal capacities and budgets",
                "If every provider had the same limits: with an equal share of the returns as its capacity, "
                        + scenarios.get(1).against(scenarios.get(0)) + "; with the average capacity, "
                        + scenarios.get(2).against(scenarios.get(0)) + ".",
                table.totals().providers(false).build());
    }

    /** At least two scenarios; the last is set against the first. */
    public static Section comparison(List<Scenario> scenarios) {
        Scenario first = scenarios.get(0);
        Scenario last = scenarios.get(scenarios.size() - 1);
        List<Inputs.Change> changes = Inputs.changed(
                scenarios.stream().map(s -> s.evaluation().project()).toList());
        return Section.of(
                "Snapshots side by side",
                "From \"" + first.name() + "\" to \"" + last.name() + "\", " + last.against(first) + "; "
                        + Numbers.count(changes.size(), "input") + " changed.",
                new ScenarioTable(scenarios)
                        .totals()
                        .providers(true)
                        .inputs(changes)
                        .build());
    }

    public static Section history(History history) {
        Table.Builder<String> table = Table.of(history.providers()).text("Provider", name -> name);
        history.periods()
                .forEach(period -> table.column(period.name(), name -> {
                    Standing standing = period.standings().get(name);
                    return standing == null
                            ? Cell.BLANK
                            : standing.isRanked()
                                    ? Cell.whole(standing.rank())
                                    : Cell.text(standing.status().key());
                }));
        return new Section(
                "Standing over time", history.sentence(), theme -> HistoryChart.of(history, theme), table.build());
    }
}
