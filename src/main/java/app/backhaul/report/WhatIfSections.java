package app.backhaul.report;

import app.backhaul.allocation.Plan;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.analysis.Averages;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Scope;
import app.backhaul.analysis.ranks.History;
import app.backhaul.analysis.whatif.DropOut;
import app.backhaul.analysis.whatif.EqualLimits;
import app.backhaul.analysis.whatif.PriceOfQuality;
import app.backhaul.analysis.whatif.Scenario;
import app.backhaul.analysis.whatif.Sweep;
import app.backhaul.analysis.whatif.Variable;
import app.backhaul.charts.FrontierChart;
import app.backhaul.charts.HistoryChart;
import app.backhaul.charts.SweepChart;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Term;
import app.backhaul.ranking.Standing;
import app.backhaul.report.wording.DeliveryWords;
import app.backhaul.report.wording.RankWords;
import app.backhaul.report.wording.WhatIfWords;
import app.backhaul.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the plan would change if things were different. */
public final class WhatIfSections {
    private static final int MOST_SWEEP_COLUMNS = 30;
    private static final int MOST_AVERAGES = 3;
    private static final String PRICE_OF_QUALITY = "The price of quality";
    private static final String NOW = "Now";

    private WhatIfSections() {}

    public static Section sweep(Sweep sweep) {
        Function<Sweep.Point, Optional<Plan>> plan =
                point -> Optional.ofNullable(point.evaluation().plan());
        Table.Builder<Sweep.Point> table = Table.of(sweep.points())
                .column(WhatIfWords.heading(sweep.variable()), point -> Cell.of(Cell.Format.PERCENT, point.value()))
                .column(
                        "Cost",
                        point -> plan.apply(point)
                                .map(p -> Cell.money(
                                        p.totalCost(), sweep.project().currency()))
                                .orElse(Cell.text("No plan")));
        averages(table, sweep.project(), Sweep.Point::evaluation);
        List<Provider> busiest = sweep.busiest();
        List<Provider> named = busiest.stream()
                .limit(MOST_SWEEP_COLUMNS)
                .sorted(Comparator.comparingInt(p -> p.id().number()))
                .toList();
        List<Provider> others = busiest.subList(named.size(), busiest.size());
        named.forEach(provider -> table.column(
                provider.name(),
                point -> plan.apply(point)
                        .map(p -> Cell.whole(point.evaluation().total(provider.id())))
                        .orElse(Cell.BLANK)));
        if (!others.isEmpty()) {
            table.column(
                    Numbers.whole(others.size()) + " others",
                    point -> plan.apply(point)
                            .map(p -> Cell.whole(others.stream()
                                    .mapToLong(other -> point.evaluation().total(other.id()))
                                    .sum()))
                            .orElse(Cell.BLANK));
        }
        table.ifAny(
                "Note",
                point -> Cell.text(
                        point.evaluation().allocation().status() == Allocation.Status.BEST_FOUND
                                ? "not proven best"
                                : ""));
        return new Section(
                WhatIfWords.title(sweep.variable()),
                WhatIfWords.sweep(sweep),
                theme -> SweepChart.full(sweep, WhatIfWords.heading(sweep.variable()), theme),
                table.build(),
                sheetOf(sweep.variable()));
    }

    public static Section priceOfQuality(Evaluation evaluation, Scope scope, Job job) {
        return PriceOfQuality.of(evaluation, scope, job)
                .map(WhatIfSections::priceOfQuality)
                .orElseGet(() -> Section.note(PRICE_OF_QUALITY, PlanSections.headline(evaluation)));
    }

    /** A row for each point of its curve. */
    public static Section priceOfQuality(PriceOfQuality price) {
        String currency = price.now().project().currency();
        double now = PriceOfQuality.planOf(price.now()).totalCost();
        Table.Builder<Evaluation> table = Table.of(price.curve())
                .text(
                        "Plan",
                        point -> point.equals(price.now())
                                ? "This plan"
                                : point.equals(price.cheapest())
                                        ? "Cheapest"
                                        : point.equals(price.bestQuality())
                                                ? "Best quality"
                                                : DeliveryWords.priority(Math.max(
                                                        0.1,
                                                        Math.min(
                                                                0.9,
                                                                point.project()
                                                                        .method()
                                                                        .priority()))))
                .column(
                        "Total cost",
                        point -> Cell.money(PriceOfQuality.planOf(point).totalCost(), currency))
                .column(
                        "Extra cost",
                        point -> point.equals(price.now())
                                ? Cell.BLANK
                                : Cell.money(PriceOfQuality.planOf(point).totalCost() - now, currency));
        averages(table, price.now().project(), point -> point);
        return new Section(
                PRICE_OF_QUALITY,
                WhatIfWords.priceOfQuality(price),
                theme -> FrontierChart.of(price, theme),
                table.build());
    }

    public static Section dropOuts(Evaluation evaluation, Scope scope, int most, Job job) {
        List<DropOut> dropOuts = DropOut.of(evaluation, scope, most, job);
        String currency = evaluation.project().currency();
        String looked = dropOuts.size() < scope.of(evaluation).winners().size()
                ? " This looks at the " + most + " providers with the most work."
                : "";
        return Section.of(
                "If a provider drops out",
                WhatIfWords.dropOuts(dropOuts) + looked,
                Table.of(dropOuts)
                        .column("Without", d -> Cell.name(d.lost().provider()))
                        .column("Returns", d -> Cell.whole(d.lost().quantity()))
                        .text(
                                "Covered",
                                d -> d.extraCost() != null
                                        ? (d.aboveBudget() > 0 ? "Over budget" : "Yes")
                                        : d.after().allocation().status() == Allocation.Status.NO_PLAN
                                                ? "No"
                                                : "Not known")
                        .ifAny(
                                "Short by",
                                d -> d.after().allocation().shortfall() > 0
                                        ? Cell.whole(d.after().allocation().shortfall())
                                        : Cell.BLANK)
                        .ifAny("Extra cost", d -> Cell.money(d.extraCost(), currency))
                        .ifAny("If cheapest", d -> Cell.money(d.leastExtraCost(), currency))
                        .text("Who takes them", WhatIfWords::outcome)
                        .ifAny("Effect", d -> Cell.text(DeliveryWords.differences(d.after(), d.before(), 1)))
                        .build());
    }

    public static Section equalLimits(Evaluation evaluation, Scope scope, Job job) {
        Project project = evaluation.project();
        EqualLimits equal = EqualLimits.of(evaluation, scope, job);
        Evaluation now = equal.now();
        List<Scenario> scenarios = List.of(
                new Scenario(NOW, now),
                new Scenario("Equal shares", equal.equalShares()),
                new Scenario("Average capacity", equal.averageCapacity()));
        ScenarioTable table = new ScenarioTable(scenarios);
        boolean hasBudgets = project.providers().stream().anyMatch(p -> p.term(Term.BUDGET) != null);
        for (Term term : hasBudgets ? List.of(Term.CAPACITY, Term.BUDGET) : List.of(Term.CAPACITY)) {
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
                                            Cell.Format.AVERAGE,
                                            e.project().providers().get(0).term(term)));
        }
        return Section.of(
                "Equal capacities and budgets",
                "If every provider had the same limits: with an equal share of the returns as its capacity, "
                        + WhatIfWords.against(equal.equalShares(), now) + "; with the average capacity, "
                        + WhatIfWords.against(equal.averageCapacity(), now) + ".",
                table.totals().providers(false).build());
    }

    /** At least two in all, of which the last is set against the first. */
    public static Section comparison(List<Scenario> kept, @Nullable Evaluation now) {
        return comparison(kept, now, Scope.ALL);
    }

    public static Section comparison(List<Scenario> kept, @Nullable Evaluation now, Scope scope) {
        List<Scenario> scenarios = Stream.concat(
                        kept.stream(), Stream.ofNullable(now).map(present -> new Scenario(NOW, present)))
                .map(s -> new Scenario(s.name(), scope.of(s.evaluation())))
                .toList();
        Scenario first = scenarios.get(0);
        Scenario last = scenarios.get(scenarios.size() - 1);
        List<Inputs.Change> changes = Inputs.changed(
                scenarios.stream().map(s -> s.evaluation().whole().project()).toList());
        return Section.of(
                "Snapshots side by side",
                "From \"" + first.name() + "\" to \"" + last.name() + "\", "
                        + WhatIfWords.against(last.evaluation(), first.evaluation()) + "; "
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
                .forEach(period -> table.column(RankWords.nameOf(period), name -> {
                    Standing standing = period.standings().get(name);
                    return standing == null
                            ? Cell.BLANK
                            : standing.isRanked()
                                    ? Cell.whole(standing.rank())
                                    : Cell.text(standing.status().key());
                }));
        return new Section(
                "Standing over time",
                RankWords.history(history),
                theme -> HistoryChart.of(history, RankWords::nameOf, theme),
                table.build());
    }

    private static <T> void averages(Table.Builder<T> table, Project project, Function<T, Evaluation> evaluation) {
        Averages.mostTelling(project).stream()
                .limit(MOST_AVERAGES)
                .forEach(c -> table.ifAny(c.heading(), row -> Cell.average(Averages.of(evaluation.apply(row)), c)));
    }

    private static String sheetOf(Variable variable) {
        return "Sweep of "
                + (variable == Variable.UNCERTAINTY
                        ? variable.key()
                        : WhatIfWords.label(variable).toLowerCase(Locale.ROOT));
    }
}
