package app.backhaul.analysis;

import app.backhaul.allocation.Plan;
import app.backhaul.allocation.Priority;
import app.backhaul.allocation.SoftLimit;
import app.backhaul.arithmetic.Tolerance;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import java.util.ArrayList;
import java.util.List;

/** The goals and limits that are at a plan's satisfaction, or within one return of it. */
public record Bottleneck(boolean cost, boolean score, List<Overrun> limits) {
    private static final double AS_LOW = 0.01;

    public static Bottleneck of(Evaluation evaluation, Plan plan) {
        Priority priority = Priority.of(evaluation.project().method().priority());
        double low = plan.satisfaction() + AS_LOW;
        List<Overrun> limits = new ArrayList<>();
        for (Workload workload : evaluation.winners()) {
            workload.overruns().stream()
                    .filter(overrun -> holds(evaluation.project(), plan, workload, overrun))
                    .findFirst()
                    .ifPresent(limits::add);
        }
        return new Bottleneck(
                priority.cost() > 0 && plan.costMembership() / priority.cost() <= low,
                priority.score() > 0 && plan.scoreMembership() / priority.score() <= low,
                limits);
    }

    private static boolean holds(Project project, Plan plan, Workload workload, Overrun overrun) {
        Uncertainty uncertainty = workload.provider().uncertainty(project.uncertainty());
        boolean isBudget = overrun.limit() == Term.BUDGET;
        double oneMore = workload.awards().stream()
                .filter(award -> award.quantity() > 0)
                .mapToDouble(award -> isBudget
                        ? award.standing().unitCost()
                        : overrun.lot() == null ? award.standing().lot().load() : 1)
                .max()
                .orElse(0);
        SoftLimit limit = new SoftLimit(overrun.stated(), isBudget ? uncertainty.budget() : uncertainty.capacity());
        return limit.membership(overrun.used() + oneMore) <= plan.satisfaction() + Tolerance.RELATIVE;
    }
}
