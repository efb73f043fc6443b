package app.backhaul.io.starting;

import app.backhaul.allocation.planning.Search;
import app.backhaul.analysis.Evaluation;
import app.backhaul.editing.Typed;
import app.backhaul.io.importing.Finding;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.model.method.Adjustment;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;

/**
 * What a new project needs that its table does not say. Only the user can know the returns and the stretch.
 *
 * @param returns 0 until the user has said
 * @param stretch how far capacities and budgets may be exceeded: 0.2 is 20 %
 * @param withSmallestAward whether awards too small to be worth a contract are ruled out
 */
public record FirstPlan(long returns, double stretch, boolean withSmallestAward) {
    public static final FirstPlan UNSAID = new FirstPlan(0, 0, true);

    private static final Duration TRIAL = Duration.ofSeconds(3);

    /** Throws, saying why, unless the text is a number of returns. */
    public FirstPlan withReturns(String typed) {
        double count = Typed.amount(typed);
        if (count < 1 || count != Math.rint(count)) {
            throw new BadInputException("Enter a whole number, 1 or more.");
        }
        Ceilings.atMost((long) count, Ceilings.RETURNS, "returns");
        return new FirstPlan((long) count, stretch, withSmallestAward);
    }

    public FirstPlan withStretch(double fraction) {
        if (fraction < 0) {
            throw new BadInputException("The stretch cannot be negative.");
        }
        Term.CAPACITY_UNCERTAINTY.check(fraction);
        return new FirstPlan(returns, fraction, withSmallestAward);
    }

    public FirstPlan proposingSmallestAward(boolean wanted) {
        return new FirstPlan(returns, stretch, wanted);
    }

    /** 1 % of the returns, to two digits; 0 where that would rule nothing out. */
    public long smallestAward() {
        long award = BigDecimal.valueOf(Math.round(returns / 100.0))
                .round(new MathContext(2))
                .longValue();
        return award < 2 ? 0 : award;
    }

    Project applyTo(Project table, List<Finding> findings) {
        Project project = (table.isTender() || returns == 0 ? table : table.withReturns(returns))
                .withUncertainty(new Uncertainty(stretch, stretch))
                .withMethod(table.method().withAdjustment(Adjustment.FEWEST_MOVES));
        if (project.isTender() && returns > 0 && returns != project.returns()) {
            findings.add(new Finding(
                    Finding.Kind.NOTE,
                    "The lots have " + Numbers.count(project.returns(), "return")
                            + " between them, and that holds instead of " + Numbers.whole(returns) + "."));
        }
        // A tender gets no smallest award: one that suits its large lots would shut a provider out of the small ones.
        if (project.isTender() || project.returns() == 0 || findings.stream().anyMatch(Finding::blocks)) {
            return project;
        }
        if (returns == 0) {
            return new FirstPlan(project.returns(), stretch, withSmallestAward).applyTo(table, findings);
        }
        long award = withSmallestAward ? smallestAward() : 0;
        Project ruled = project.withRules(project.rules().withMinAward(award));
        if (award > 0 && hasPlan(ruled)) {
            findings.add(new Finding(
                    Finding.Kind.NOTE,
                    "The smallest award is " + Numbers.count(award, "return")
                            + ", about 1 %, so that nobody gets a handful."));
            return ruled;
        }
        if (!hasPlan(project)) {
            findings.add(new Finding(
                    Finding.Kind.CHECK,
                    "There is no plan yet for " + Numbers.count(returns, "return")
                            + ". The project will say why, and what would give one."));
            // The smallest award is not what stands in the way, and is still wanted once there is a plan.
            return award > 0 ? ruled : project;
        }
        if (award > 0) {
            findings.add(new Finding(
                    Finding.Kind.NOTE,
                    "No smallest award is set, as one of " + Numbers.count(award, "return") + " would leave no plan."));
        }
        return project;
    }

    private static boolean hasPlan(Project project) {
        return Evaluation.of(project, Search.unattended().within(TRIAL)).plan() != null;
    }
}
