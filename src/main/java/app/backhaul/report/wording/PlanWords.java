package app.backhaul.report.wording;

import app.backhaul.allocation.Plan;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.analysis.Award;
import app.backhaul.analysis.Bottleneck;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.VoidPromise;
import app.backhaul.analysis.Workload;
import app.backhaul.analysis.whatif.StatedPlan;
import app.backhaul.model.Term;
import app.backhaul.model.method.Method;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A plan's cost, stretch and warnings in words. */
public final class PlanWords {
    public static final String NO_PROVER =
            "The solver for tenders (OR-Tools) does not load on this computer, so a simpler one stands in. Its plans keep every rule, but are not proven best.";

    private PlanWords() {}

    /** The total, in the project's currency. */
    public static String cost(Evaluation evaluation) {
        Plan plan = evaluation.plan();
        return plan == null
                ? "no plan"
                : Numbers.money(plan.totalCost(), evaluation.project().currency());
    }

    /** "137 above stated capacity and $250 above stated budget", for these together; empty within both. */
    public static String stretch(List<Workload> workloads, String currency) {
        long units = workloads.stream().mapToLong(Workload::aboveCapacity).sum();
        double money = workloads.stream().mapToDouble(Workload::aboveBudget).sum();
        List<String> parts = new ArrayList<>();
        if (units > 0) {
            parts.add(Numbers.whole(units) + " above stated capacity");
        }
        if (money > 0) {
            parts.add(Numbers.money(money, currency) + " above stated budget");
        }
        return String.join(" and ", parts);
    }

    /** That in which an award has a part. */
    public static String stretch(Evaluation evaluation, Award award) {
        return stretch(
                List.of(evaluation
                        .workload(award.standing().provider().id())
                        .within(award.standing().lot().id())),
                evaluation.project().currency());
    }

    public static List<String> warnings(Evaluation evaluation) {
        return evaluation.voidPromises().stream().map(PlanWords::warning).toList();
    }

    public static String warning(VoidPromise promise) {
        String cause = switch (promise.cause()) {
            case EXCLUDED -> " is excluded";
            case UNACCEPTABLE -> " is unacceptable";
            case INCOMPLETE -> " is incomplete";
            case NO_BID -> " quotes for no lot";
        };
        return promise.provider().name() + cause + Phrases.inLot(promise.lot()) + ", so its "
                + promise.promise().label().toLowerCase(Locale.ROOT) + " of " + Numbers.plain(promise.quantity())
                + " is void.";
    }

    /** What satisfaction means here, and what holds it down. Empty without a plan. */
    public static String satisfaction(Evaluation evaluation) {
        Plan plan = evaluation.plan();
        if (plan == null) {
            return "";
        }
        return "Satisfaction is " + Numbers.percent(plan.satisfaction()) + ". " + meaning(evaluation, plan);
    }

    /** Empty where the plan is proven, or there is none. */
    public static String unproven(Evaluation evaluation) {
        Plan plan = evaluation.plan();
        if (plan == null) {
            return "";
        }
        return switch (evaluation.allocation().proof()) {
            case PROVEN -> "";
            case UNFINISHED ->
                "The search was stopped: this is the best plan found, and none can pass a satisfaction of "
                        + Numbers.percent(plan.satisfactionBound()) + ".";
            case NO_PROVER -> NO_PROVER;
        };
    }

    public static String withinStatedLimits(StatedPlan both) {
        Plan plan = both.stretched().plan();
        Plan within = both.stated().plan();
        if (plan == null || both.stretched().overruns().isEmpty()) {
            return plan == null ? "" : "This plan keeps within every stated capacity and budget.";
        }
        if (within == null) {
            long shortfall = both.stated().allocation().shortfall();
            return both.stated().allocation().status() != Allocation.Status.NO_PLAN
                    ? "No plan within stated limits was found in time."
                    : "There is no plan within stated limits"
                            + (shortfall > 0
                                    ? ": " + Numbers.count(shortfall, "return") + " would have nowhere to go."
                                    : ".");
        }
        return "Within stated limits the plan would cost " + cost(both.stated()) + ". With the stretch it costs "
                + Phrases.moreOrLess(
                        plan.totalCost() - within.totalCost(),
                        both.stretched().project().currency())
                + DeliveryWords.withDifferences(both.stretched(), both.stated()) + ".";
    }

    private static String meaning(Evaluation evaluation, Plan plan) {
        boolean even = evaluation.project().method().priority() == Method.EVEN_PRIORITY;
        if (plan.satisfaction() >= 1 && even) {
            return "This plan has both the lowest cost and the best score there is, within stated limits.";
        }
        if (plan.satisfaction() == 0 && evaluation.allocation().moved().orElse(0) > 0) {
            return "It is measured on the scale of the plan without your locks and exclusions, which they have moved it off, so it says nothing of this plan's worth.";
        }
        String pull = even
                ? "Cost and quality pull against each other, so it is seldom near 100 %. Here each gets at least "
                        + Numbers.percent(plan.satisfaction()) + " of the way from its worst to its best"
                : "Cost gets " + Numbers.percent(plan.costMembership()) + " and quality "
                        + Numbers.percent(plan.scoreMembership()) + " of the way from its worst to its best";
        Bottleneck bottleneck = Bottleneck.of(evaluation, plan);
        List<String> holders = new ArrayList<>();
        if (bottleneck.cost()) {
            holders.add("the total cost");
        }
        if (bottleneck.score()) {
            holders.add("the total score");
        }
        bottleneck
                .limits()
                .forEach(limit -> holders.add((limit.limit() == Term.BUDGET ? "the budget for " : "the capacity of ")
                        + limit.provider().name()
                        + Phrases.inLot(limit.lot())));
        return pull + ", and no provider uses more than " + Numbers.percent(1 - plan.satisfaction())
                + " of its allowed stretch."
                + (holders.isEmpty() || plan.satisfaction() >= 1
                        ? ""
                        : " It is held down by " + Phrases.list(holders) + ".");
    }
}
