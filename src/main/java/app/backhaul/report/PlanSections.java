package app.backhaul.report;

import app.backhaul.allocation.Plan;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.analysis.Averages;
import app.backhaul.analysis.Award;
import app.backhaul.analysis.Baseline;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Workload;
import app.backhaul.analysis.shares.PriceToWin;
import app.backhaul.analysis.shares.Reasons;
import app.backhaul.analysis.whatif.Scenario;
import app.backhaul.analysis.whatif.StatedPlan;
import app.backhaul.charts.BarCharts;
import app.backhaul.model.Project;
import app.backhaul.model.ProviderId;
import app.backhaul.model.QuoteId;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.ranking.Standing;
import app.backhaul.report.wording.DeliveryWords;
import app.backhaul.report.wording.ObstacleWords;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.report.wording.RestrictionWords;
import app.backhaul.report.wording.ShareWords;
import app.backhaul.report.wording.StandingWords;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The decision itself. */
public final class PlanSections {
    private PlanSections() {}

    public static String headline(Evaluation evaluation) {
        if (evaluation.plan() == null) {
            return (evaluation.allocation().status() == Allocation.Status.NO_PLAN ? "There is no plan. " : "")
                    + ObstacleWords.reason(evaluation);
        }
        int lots = evaluation.project().lots().size();
        return "Give the " + Numbers.count(evaluation.project().returns(), "return")
                + (lots == 1 ? "" : " in " + Numbers.count(lots, "lot")) + " to "
                + Numbers.count(evaluation.winners().size(), "provider") + ", at a total cost of "
                + PlanWords.cost(evaluation) + ".";
    }

    /** Who gets how many, for those who get any. */
    public static Section plan(Evaluation evaluation) {
        Project project = evaluation.project();
        Plan plan = evaluation.plan();
        if (plan == null) {
            return Section.of(
                    "Plan",
                    headline(evaluation),
                    Table.of(evaluation.allocation().remedies())
                            .text("A change that would give a plan", remedy -> RestrictionWords.remedy(project, remedy))
                            .build());
        }
        String currency = project.currency();
        boolean oneLot = project.lots().size() == 1;
        Optional<Baseline> today = Baseline.of(evaluation).filter(Baseline::isKnown);
        List<Workload> shown = new ArrayList<>(evaluation.winners());
        if (!oneLot) {
            shown.sort(Comparator.comparingLong(Workload::quantity).reversed());
        }
        today.ifPresent(baseline -> evaluation.workloads().stream()
                .filter(w -> w.quantity() == 0 && baseline.total(w) > 0)
                .forEach(shown::add));
        return new Section(
                "Plan",
                headline(evaluation),
                theme -> BarCharts.plan(evaluation, theme),
                Table.of(shown)
                        .ifAny(
                                "Rank",
                                w -> oneLot
                                        ? RankingSections.rank(w.awards().get(0).standing())
                                        : Cell.BLANK)
                        .column("Provider", w -> Cell.name(w.provider()), Cell.text("Total"))
                        .column("Returns", w -> Cell.whole(w.quantity()), Cell.whole(project.returns()))
                        .ifAny(
                                "Today",
                                w -> today.map(baseline -> Cell.whole(baseline.total(w)))
                                        .orElse(Cell.BLANK),
                                Cell.whole(project.returns()))
                        .column(
                                "Share",
                                w -> Cell.of(Cell.Format.PERCENT, (double) w.quantity() / project.returns()),
                                Cell.of(Cell.Format.PERCENT, 1.0))
                        .ifAny(
                                "Lots",
                                w -> oneLot
                                        ? Cell.BLANK
                                        : Cell.whole(w.awards().stream()
                                                .filter(award -> award.quantity() > 0)
                                                .count()))
                        .ifAny(
                                "Unit cost",
                                w -> oneLot
                                        ? Cell.price(w.awards().get(0).averagePrice(w.discount()), currency)
                                        : Cell.BLANK,
                                Cell.price(plan.totalCost() / project.returns(), currency))
                        .column("Spend", w -> Cell.money(w.spend(), currency), Cell.money(plan.totalCost(), currency))
                        .ifAny("To confirm with them", w -> Cell.text(PlanWords.stretch(List.of(w), currency)))
                        .build());
    }

    /** Every quote, with or without work, lot by lot and by rank. */
    public static Table everyProvider(Evaluation evaluation) {
        String currency = evaluation.project().currency();
        Reasons reasons = Reasons.of(evaluation);
        return Table.of(inOrder(evaluation))
                .ifAny("Lot", a -> Cell.lot(a.standing().lot()))
                .column("Rank", a -> RankingSections.rank(a.standing()))
                .column("Provider", a -> Cell.name(a.standing()))
                .column("Score", a -> Cell.of(Cell.Format.SCORE, a.standing().score()))
                .column("Unit cost", a -> Cell.price(a.standing().unitCost(), currency))
                .column("Quantity", a -> Cell.whole(a.quantity()))
                .column("Spend", a -> Cell.money(a.spend(), currency))
                .text(
                        "Note",
                        a -> !a.standing().isRanked()
                                ? StandingWords.verdict(a.standing())
                                : a.standing().isExcluded()
                                        ? "Excluded"
                                        : a.quantity() == 0 ? "" : PlanWords.stretch(evaluation, a))
                .text("Why", a -> ShareWords.brief(reasons.of(a.standing())))
                .build();
    }

    /** With the price to win for so many of the providers that get no work, each in the lot where it ranks best. */
    static Section reasons(Evaluation evaluation, int mostPriced, Job job) {
        String currency = evaluation.project().currency();
        Reasons reasons = Reasons.of(evaluation);
        Set<ProviderId> seen = new HashSet<>();
        List<Standing> idle = evaluation
                .rankings()
                .ranked()
                .filter(s -> PriceToWin.applies(evaluation, s)
                        && evaluation.total(s.provider().id()) == 0)
                .sorted(Comparator.comparingInt(Standing::rank))
                .filter(s -> seen.add(s.provider().id()))
                .limit(mostPriced)
                .toList();
        Map<QuoteId, String> prices = job.map(idle, s -> PriceToWin.of(evaluation, s, job)).stream()
                .flatMap(Optional::stream)
                .collect(Collectors.toMap(
                        price -> price.standing().id(), price -> ShareWords.priceToWin(price, currency)));
        return Section.of(
                "Why each gets its share",
                "The plan weighs cost against quality, so a dear or small provider may get less than its rank suggests.",
                Table.of(inOrder(evaluation))
                        .ifAny("Lot", a -> Cell.lot(a.standing().lot()))
                        .column("Rank", a -> RankingSections.rank(a.standing()))
                        .column("Provider", a -> Cell.name(a.standing()))
                        .column("Unit cost", a -> Cell.price(a.standing().unitCost(), currency))
                        .column("Returns", a -> Cell.whole(a.quantity()))
                        .text(
                                "Why",
                                a -> ShareWords.brief(reasons.of(a.standing()), a.standing())
                                        + Optional.ofNullable(
                                                        prices.get(a.standing().id()))
                                                .map(price -> ". " + price)
                                                .orElse(""))
                        .build());
    }

    /** The plan's averages, beside today's where there is a today. */
    static Section delivers(Evaluation evaluation) {
        Averages plan = Averages.of(evaluation);
        Optional<Averages> today = Baseline.of(evaluation)
                .filter(baseline -> baseline.unshared().isEmpty())
                .map(Baseline::averages);
        return Section.of(
                "What the plan delivers",
                "Averages over all returns.",
                Table.of(Averages.mostTelling(evaluation.project()).stream()
                                .map(c -> DeliveryWords.asAveraged(evaluation, c))
                                .toList())
                        .text("Criterion", Criterion::heading)
                        .text("What you want", c -> c.preference().label())
                        .column("This plan", c -> Cell.average(plan, c))
                        .ifAny(
                                "Today",
                                c -> today.map(averages -> Cell.average(averages, c))
                                        .orElse(Cell.BLANK))
                        .build());
    }

    private static List<Award> inOrder(Evaluation evaluation) {
        return evaluation.rankings().lots().stream()
                .flatMap(ranking -> ranking.inOrder().stream())
                .map(evaluation::award)
                .toList();
    }

    public static Section withinStatedLimits(StatedPlan both) {
        ScenarioTable table = new ScenarioTable(List.of(
                new Scenario("This plan", both.stretched()), new Scenario("Within stated limits", both.stated())));
        return Section.of(
                "Within stated limits",
                PlanWords.withinStatedLimits(both),
                table.totals().providers(false).build());
    }

    /** What shapes the plan besides cost and score: the user's own rules, and ties. */
    public static List<String> influences(Evaluation evaluation) {
        List<String> notes = new ArrayList<>(PlanWords.warnings(evaluation));
        String rules = RestrictionWords.rulesInForce(evaluation);
        if (!rules.isEmpty()) {
            notes.add("Award rules in force: " + rules + ".");
        }
        notes.addAll(ties(evaluation));
        Optional.of(DeliveryWords.todaysPrices(evaluation))
                .filter(note -> !note.isEmpty())
                .ifPresent(notes::add);
        return notes;
    }

    /** A note where providers that are alike get different shares. */
    static List<String> ties(Evaluation evaluation) {
        boolean tie = evaluation.problem().bidders().stream()
                .flatMap(bidder -> bidder.openOffers().stream())
                .collect(Collectors.groupingBy(
                        c -> List.of(c.id().lot(), c.score(), c.prices()),
                        Collectors.mapping(c -> evaluation.quantities().of(c.id()), Collectors.toSet())))
                .values()
                .stream()
                .anyMatch(quantities -> quantities.size() > 1);
        return tie
                ? List.of(
                        "Providers with the same score and unit cost are filled in order of name; a largest share spreads the work.")
                : List.of();
    }
}
