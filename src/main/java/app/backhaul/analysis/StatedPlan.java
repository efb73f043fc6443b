package app.backhaul.analysis;

import app.backhaul.allocation.Allocation;
import app.backhaul.allocation.Plan;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.model.method.GoalBoundRule;
import app.backhaul.model.method.Method;
import app.backhaul.text.Numbers;

/** A plan beside the one that keeps within every stated capacity and budget. */
public record StatedPlan(Evaluation stretched, Evaluation stated) {

    public static StatedPlan of(Evaluation evaluation, Job job) {
        Project project = evaluation.project();
        if (evaluation.awards().stream().noneMatch(Award::isStretched)) {
            return new StatedPlan(evaluation, evaluation);
        }
        Method method = project.method();
        // With nothing to stretch, that rule would ask for the best of both goals at once.
        GoalBoundRule rule =
                method.goalBounds() == GoalBoundRule.STATED_VS_STRETCHED ? GoalBoundRule.PAYOFF : method.goalBounds();
        return new StatedPlan(
                evaluation,
                job.evaluate(project.withUncertainty(Uncertainty.NONE)
                        .withMethod(method.withGoalBounds(rule))
                        .withEachProvider(p ->
                                p.withTerm(Term.CAPACITY_UNCERTAINTY, null).withTerm(Term.BUDGET_UNCERTAINTY, null))));
    }

    public String sentence() {
        Plan plan = stretched.plan();
        Plan within = stated.plan();
        if (plan == null || stretched.awards().stream().noneMatch(Award::isStretched)) {
            return plan == null ? "" : "This plan keeps within every stated capacity and budget.";
        }
        if (within == null) {
            long shortfall = stated.allocation().shortfall();
            return stated.allocation().status() != Allocation.Status.NO_PLAN
                    ? "No plan within stated limits was found in time."
                    : "There is no plan within stated limits"
                            + (shortfall > 0
                                    ? ": " + Numbers.count(shortfall, "return") + " would have nowhere to go."
                                    : ".");
        }
        return "Within stated limits the plan would cost " + stated.costText() + ". With the stretch it costs "
                + Wording.moreOrLess(
                        plan.totalCost() - within.totalCost(),
                        stretched.project().currency()) + ", and its total score is "
                + Wording.betterOrWorse(plan.totalScore(), within.totalScore()) + ".";
    }
}
