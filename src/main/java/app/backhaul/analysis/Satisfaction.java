package app.backhaul.analysis;

import app.backhaul.allocation.Candidate;
import app.backhaul.allocation.Plan;
import app.backhaul.arithmetic.Tolerance;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** A plan's satisfaction in words. */
public final class Satisfaction {
    private static final double AS_LOW = 0.01;

    private Satisfaction() {}

    public static String meaning(Plan plan) {
        if (plan.satisfaction() >= 1) {
            return "This plan has both the lowest cost and the best score there is, within stated limits.";
        }
        return "Cost and quality pull against each other, so it is seldom near 100 %. Here each gets at least "
                + Numbers.percent(plan.satisfaction())
                + " of the way from its worst to its best, and no provider uses more than "
                + Numbers.percent(1 - plan.satisfaction()) + " of its allowed stretch.";
    }

    /** Names the goals and limits that are at the plan's satisfaction, or within one return of it. */
    public static String heldDownBy(Evaluation evaluation, Plan plan) {
        if (plan.satisfaction() >= 1) {
            return "";
        }
        List<String> holders = new ArrayList<>();
        if (plan.costMembership() <= plan.satisfaction() + AS_LOW) {
            holders.add("the total cost");
        }
        if (plan.scoreMembership() <= plan.satisfaction() + AS_LOW) {
            holders.add("the total score");
        }
        for (Candidate candidate : Candidate.of(evaluation.project(), evaluation.ranking())) {
            long quantity = plan.quantity(candidate.standing().index());
            if (isAt(plan, candidate.capacity(), (double) quantity, quantity + 1.0)) {
                holders.add("the capacity of " + candidate.name());
            } else if (isAt(plan, candidate.budget(), candidate.spend(quantity), candidate.spend(quantity + 1))) {
                holders.add("the budget for " + candidate.name());
            }
        }
        return "It is held down by " + Wording.list(holders) + ".";
    }

    private static boolean isAt(Plan plan, Candidate.SoftLimit limit, double used, double withOneMore) {
        return limit.membership(used) < 1 && limit.membership(withOneMore) <= plan.satisfaction() + Tolerance.RELATIVE;
    }
}
