package app.backhaul.report.wording;

import app.backhaul.allocation.planning.Allocation;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.whatif.DropOut;
import app.backhaul.analysis.whatif.PriceOfQuality;
import app.backhaul.analysis.whatif.Sweep;
import app.backhaul.analysis.whatif.Variable;
import app.backhaul.model.Provider;
import app.backhaul.text.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/** The what-if answers, each in a sentence. */
public final class WhatIfWords {
    private WhatIfWords() {}

    public static String label(Variable variable) {
        return switch (variable) {
            case UNCERTAINTY -> "Stretch";
            case BUDGET -> "Budgets";
            case CAPACITY -> "Capacities";
            case RETURNS -> "Returns";
        };
    }

    public static String title(Variable variable) {
        return variable == Variable.UNCERTAINTY
                ? "With more or less stretch"
                : "If " + label(variable).toLowerCase(Locale.ROOT) + " change";
    }

    /** For an axis or a column of its values. */
    public static String heading(Variable variable) {
        return label(variable) + (variable == Variable.UNCERTAINTY ? "" : " (100 % is as now)");
    }

    /** "30 %", "+10 %", "as now". */
    public static String setting(Variable variable, double value) {
        if (variable == Variable.UNCERTAINTY) {
            return Numbers.percent(value);
        }
        return value == 1 ? "as now" : (value > 1 ? "+" : "") + Numbers.percent(value - 1);
    }

    public static String sweep(Sweep sweep) {
        List<Sweep.Point> planned = sweep.points().stream()
                .filter(point -> point.evaluation().plan() != null)
                .toList();
        if (planned.isEmpty()) {
            return "There is no plan at any of these settings.";
        }
        Evaluation first = planned.get(0).evaluation();
        Evaluation last = planned.get(planned.size() - 1).evaluation();
        ToLongFunction<Provider> change = p -> Math.abs(last.total(p.id()) - first.total(p.id()));
        Provider mover = Collections.max(sweep.project().providers(), Comparator.comparingLong(change));
        String span = "With " + label(sweep.variable()).toLowerCase(Locale.ROOT) + " from "
                + Numbers.percent(planned.get(0).value()) + " to "
                + Numbers.percent(planned.get(planned.size() - 1).value())
                + (sweep.variable() == Variable.UNCERTAINTY ? "" : " of what they are");
        String effect = first.quantities().equals(last.quantities())
                ? (planned.stream()
                                .allMatch(
                                        point -> point.evaluation().quantities().equals(first.quantities()))
                        ? ", the plan stays the same"
                        : ", the plan is the same at both ends, but differs between them")
                : ", the cost goes from " + PlanWords.cost(first) + " to " + PlanWords.cost(last)
                        + (change.applyAsLong(mover) == 0
                                ? ""
                                : ", and " + mover.name() + " moves most, from "
                                        + Numbers.whole(first.total(mover.id())) + " to "
                                        + Numbers.whole(last.total(mover.id())));
        int without = sweep.points().size() - planned.size();
        return span
                + effect
                + (without == 0
                        ? "."
                        : "; " + Numbers.count(without, "setting") + (without == 1 ? " has" : " have") + " no plan.");
    }

    public static String dropOuts(List<DropOut> dropOuts) {
        List<String> vital = names(dropOuts, d -> d.after().allocation().status() == Allocation.Status.NO_PLAN);
        List<String> undecided = names(
                dropOuts,
                d -> d.after().plan() == null && d.after().allocation().status() != Allocation.Status.NO_PLAN);
        String unknown = undecided.isEmpty()
                ? ""
                : "Whether the others can cover for " + Phrases.list(undecided) + " was not found in time.";
        if (!vital.isEmpty()) {
            return ((vital.size() > 1
                                    ? "There would be no plan if any of these dropped out: "
                                    : "There would be no plan without ")
                            + Phrases.list(vital) + ". " + unknown)
                    .strip();
        }
        return dropOuts.stream()
                .filter(d -> d.extraCost() != null)
                .max(Comparator.comparingDouble(d -> Objects.requireNonNull(d.extraCost())))
                .map(d -> (unknown.isEmpty()
                                ? "The others can cover for any one provider; losing "
                                : unknown + " Of the rest, losing ")
                        + d.lost().name() + " is the dearest case, at "
                        + Phrases.moreOrLess(
                                Objects.requireNonNull(d.extraCost()),
                                d.before().project().currency()) + "." + aboveBudget(d) + cheaperCover(d))
                .orElse(unknown.isEmpty() ? "There is no plan to drop out of." : unknown);
    }

    /** Who takes the work, or why nobody can. */
    public static String outcome(DropOut dropOut) {
        if (dropOut.after().allocation().shortfall() > 0) {
            return "The others have no room for them all"
                    + ObstacleWords.atFullStretch(dropOut.before().project())
                    + (dropOut.othersAreLocked() ? ", while your locks hold." : ".");
        }
        if (dropOut.after().plan() == null) {
            return ObstacleWords.reason(dropOut.after());
        }
        String takers = Phrases.list(dropOut.takers().stream()
                .map(taker -> taker.provider().name() + " +" + Numbers.whole(taker.extra()))
                .toList());
        String remarks = aboveBudget(dropOut);
        return takers + (remarks.isEmpty() ? "" : "." + remarks);
    }

    private static String aboveBudget(DropOut dropOut) {
        return dropOut.aboveBudget() == 0
                ? ""
                : " That is "
                        + Numbers.money(
                                dropOut.aboveBudget(),
                                dropOut.before().project().currency()) + " above your total budget.";
    }

    private static String cheaperCover(DropOut dropOut) {
        Double least = dropOut.leastExtraCost();
        return least == null
                ? ""
                : " Covered as cheaply as possible, with lower quality, it would cost "
                        + Phrases.moreOrLess(least, dropOut.before().project().currency()) + ".";
    }

    public static String priceOfQuality(PriceOfQuality price) {
        if (price.curve().size() == 1) {
            return "There is nothing to trade: the plan is the same whatever the priority.";
        }
        Function<Evaluation, String> against = point -> point.equals(price.now())
                ? "is this one"
                : "costs " + extraCost(point, price.now()) + DeliveryWords.withDifferences(point, price.now());
        return "The plan of the best quality " + against.apply(price.bestQuality()) + "; the cheapest "
                + against.apply(price.cheapest()) + ".";
    }

    /** By cost and what it delivers: satisfaction is relative to each one's own goal bounds. */
    public static String against(Evaluation evaluation, Evaluation base) {
        if (evaluation.plan() == null) {
            long shortfall = evaluation.allocation().shortfall();
            return "there is no plan"
                    + (shortfall > 0 ? ", as " + Numbers.count(shortfall, "return") + " would have nowhere to go" : "");
        }
        boolean comparable = base.plan() != null
                && evaluation.project().currency().equals(base.project().currency());
        return "the plan costs "
                + (comparable
                        ? extraCost(evaluation, base) + DeliveryWords.withDifferences(evaluation, base)
                        : PlanWords.cost(evaluation));
    }

    private static String extraCost(Evaluation evaluation, Evaluation base) {
        return Phrases.moreOrLess(
                PriceOfQuality.planOf(evaluation).totalCost()
                        - PriceOfQuality.planOf(base).totalCost(),
                base.project().currency());
    }

    private static List<String> names(List<DropOut> dropOuts, Predicate<DropOut> which) {
        return dropOuts.stream().filter(which).map(d -> d.lost().name()).toList();
    }
}
