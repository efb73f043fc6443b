package app.backhaul.analysis.whatif;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.model.method.GoalBoundRule;
import app.backhaul.model.method.Method;

/** A plan beside the one that keeps within every stated capacity and budget. */
public record StatedPlan(Evaluation stretched, Evaluation stated) {

    public static StatedPlan of(Evaluation evaluation, Job job) {
        Project project = evaluation.project();
        if (evaluation.overruns().isEmpty()) {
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
}
