package app.backhaul.report;

import app.backhaul.allocation.Allocation;
import app.backhaul.allocation.Allocator;
import app.backhaul.allocation.Candidate;
import app.backhaul.allocation.Plan;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Satisfaction;
import app.backhaul.analysis.StatedPlan;
import app.backhaul.charts.BarCharts;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The decision itself. */
public final class PlanSections {
    private PlanSections() {}

    public static String headline(Evaluation evaluation) {
        if (evaluation.plan() == null) {
            return "There is no plan. " + evaluation.allocation().reason();
        }
        return "Give the " + Numbers.count(evaluation.project().returns(), "return") + " to "
                + Numbers.count(evaluation.awards().size(), "provider") + ", at a total cost of "
                + evaluation.costText() + ".";
    }

    /** Who gets how many, for those who get any. */
    public static Section plan(Evaluation evaluation) {
        if (evaluation.plan() == null) {
            return Section.of(
                    "Plan",
                    headline(evaluation),
                    Table.of(evaluation.allocation().remedies())
                            .text("A change that would give a plan", Allocation.Remedy::description)
                            .build());
        }
        String currency = evaluation.project().currency();
        return new Section(
                "Plan",
                headline(evaluation),
                theme -> BarCharts.plan(evaluation, theme),
                Table.of(evaluation.awards())
                        .column("Rank", a -> Cell.whole(a.standing().rank()))
                        .column("Provider", a -> Cell.name(a.standing()))
                        .column("Returns", a -> Cell.whole(a.quantity()))
                        .column(
                                "Share",
                                a -> Cell.of(
                                        Cell.Format.PERCENT,
                                        (double) a.quantity()
                                                / evaluation.project().returns()))
                        .column("Unit cost", a -> Cell.price(a.standing().unitCost(), currency))
                        .column("Spend", a -> Cell.money(a.spend(), currency))
                        .ifAny("To confirm with them", a -> Cell.text(a.stretch(currency)))
                        .build());
    }

    /** Every provider, with or without work, by rank. */
    public static Table everyProvider(Evaluation evaluation) {
        String currency = evaluation.project().currency();
        return Table.of(evaluation.ranking().inOrder().stream()
                        .map(evaluation::award)
                        .toList())
                .column("Rank", a -> RankingSections.rank(a.standing()))
                .column("Provider", a -> Cell.name(a.standing()))
                .column("Score", a -> Cell.of(Cell.Format.SCORE, a.standing().score()))
                .column("Unit cost", a -> Cell.price(a.standing().unitCost(), currency))
                .column("Quantity", a -> Cell.whole(a.quantity()))
                .column("Spend", a -> Cell.money(a.spend(), currency))
                .text(
                        "Note",
                        a -> a.standing().isRanked()
                                ? a.standing().provider().excluded() ? "Excluded" : a.stretch(currency)
                                : a.standing().verdict())
                .build();
    }

    public static Section withinStatedLimits(StatedPlan both) {
        Evaluation now = both.stretched();
        List<Standing> used = now.ranking().ranked().stream()
                .filter(s -> now.quantity(s.index()) + both.stated().quantity(s.index()) > 0)
                .toList();
        return Section.of(
                "Within stated limits",
                both.sentence(),
                Table.of(used)
                        .column("Provider", Cell::name)
                        .column("This plan", s -> Cell.whole(now.quantity(s.index())))
                        .ifAny(
                                "Within stated limits",
                                s -> both.stated().plan() == null
                                        ? Cell.BLANK
                                        : Cell.whole(both.stated().quantity(s.index())))
                        .ifAny(
                                "Stated capacity",
                                s -> Cell.of(Cell.Format.PLAIN, s.provider().term(Term.CAPACITY)))
                        .ifAny(
                                "Stated budget",
                                s -> Cell.money(
                                        s.provider().term(Term.BUDGET),
                                        now.project().currency()))
                        .build());
    }

    /** Empty without a plan. */
    public static String satisfaction(Evaluation evaluation) {
        Plan plan = evaluation.plan();
        if (plan == null) {
            return "";
        }
        String unproven = evaluation.allocation().status() == Allocation.Status.SOLVED
                ? ""
                : " The search was stopped: this is the best plan found, and none can pass "
                        + Numbers.percent(plan.satisfactionBound()) + ".";
        return ("Satisfaction is " + Numbers.percent(plan.satisfaction()) + ". " + Satisfaction.meaning(plan) + " "
                                + Satisfaction.heldDownBy(evaluation, plan))
                        .strip()
                + unproven;
    }

    /** What shapes the plan besides cost and score: the user's own rules, and ties. */
    public static List<String> influences(Evaluation evaluation) {
        Project project = evaluation.project();
        List<String> notes = new ArrayList<>(evaluation.warnings());
        String rules = Allocator.rulesInForce(project, evaluation.ranking());
        if (!rules.isEmpty()) {
            notes.add("Award rules in force: " + rules
                    + ". Each changes which plans are possible, and so where the balance of cost and quality lies.");
        }
        boolean tie = Candidate.of(project, evaluation.ranking()).stream()
                .collect(Collectors.groupingBy(
                        c -> List.of(c.score(), c.unitCost()),
                        Collectors.mapping(c -> evaluation.quantity(c.standing().index()), Collectors.toSet())))
                .values()
                .stream()
                .anyMatch(quantities -> quantities.size() > 1);
        if (tie) {
            notes.add(
                    "Providers with the same score and unit cost are filled in order of name; a largest share spreads the work.");
        }
        return notes;
    }
}
