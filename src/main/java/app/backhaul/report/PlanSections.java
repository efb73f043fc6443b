package app.backhaul.report;

import app.backhaul.allocation.planning.Allocation;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.whatif.StatedPlan;
import app.backhaul.charts.BarCharts;
import app.backhaul.model.Term;
import app.backhaul.ranking.Standing;
import app.backhaul.report.wording.ObstacleWords;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.report.wording.RestrictionWords;
import app.backhaul.report.wording.StandingWords;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The decision itself. */
public final class PlanSections {
    private PlanSections() {}

    public static String headline(Evaluation evaluation) {
        if (evaluation.plan() == null) {
            return (evaluation.allocation().status() == Allocation.Status.NO_PLAN ? "There is no plan. " : "")
                    + ObstacleWords.reason(evaluation);
        }
        return "Give the " + Numbers.count(evaluation.project().returns(), "return") + " to "
                + Numbers.count(evaluation.winners().size(), "provider") + ", at a total cost of "
                + PlanWords.cost(evaluation) + ".";
    }

    /** Who gets how many, for those who get any. */
    public static Section plan(Evaluation evaluation) {
        if (evaluation.plan() == null) {
            return Section.of(
                    "Plan",
                    headline(evaluation),
                    Table.of(evaluation.allocation().remedies())
                            .text(
                                    "A change that would give a plan",
                                    remedy -> RestrictionWords.remedy(evaluation.project(), remedy))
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
                        .ifAny("To confirm with them", a -> Cell.text(PlanWords.stretch(evaluation, a)))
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
                                ? a.standing().provider().excluded() ? "Excluded" : PlanWords.stretch(evaluation, a)
                                : StandingWords.verdict(a.standing()))
                .build();
    }

    public static Section withinStatedLimits(StatedPlan both) {
        Evaluation now = both.stretched();
        List<Standing> used = now.ranking().ranked().stream()
                .filter(s -> now.quantity(s) + both.stated().quantity(s) > 0)
                .toList();
        return Section.of(
                "Within stated limits",
                PlanWords.withinStatedLimits(both),
                Table.of(used)
                        .column("Provider", Cell::name)
                        .column("This plan", s -> Cell.whole(now.quantity(s)))
                        .ifAny(
                                "Within stated limits",
                                s -> both.stated().plan() == null
                                        ? Cell.BLANK
                                        : Cell.whole(both.stated().quantity(s)))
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

    /** What shapes the plan besides cost and score: the user's own rules, and ties. */
    public static List<String> influences(Evaluation evaluation) {
        List<String> notes = new ArrayList<>(PlanWords.warnings(evaluation));
        String rules = RestrictionWords.rulesInForce(evaluation);
        if (!rules.isEmpty()) {
            notes.add("Award rules in force: " + rules
                    + ". Each changes which plans are possible, and so where the balance of cost and quality lies.");
        }
        boolean tie = evaluation.problem().bidders().stream()
                .flatMap(bidder -> bidder.openOffers().stream())
                .collect(Collectors.groupingBy(
                        c -> List.of(c.id().lot(), c.score(), c.prices()),
                        Collectors.mapping(c -> evaluation.quantities().of(c.id()), Collectors.toSet())))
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
