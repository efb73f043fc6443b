package app.backhaul.allocation;

import app.backhaul.arithmetic.Tolerance;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rechecks quantities in plain arithmetic, straight from the project, before anyone sees them. */
final class PlanCheck {
    private PlanCheck() {}

    /** Throws {@link IllegalStateException} if they break a limit or a rule: that would be a fault in the search. */
    static Plan check(Project project, Ranking ranking, List<Long> quantities, GoalBounds goals, double bound) {
        double limits = checkLimitsAndRules(project, ranking, quantities);
        double score = 0;
        double cost = 0;
        for (Candidate candidate : Candidate.of(project, ranking)) {
            long quantity = quantities.get(candidate.standing().index());
            score += candidate.score() * quantity;
            cost += candidate.spend(quantity);
        }
        require(!Tolerance.exceeds(score, goals.score().worst()), "the worst total score");
        require(!Tolerance.exceeds(cost, goals.cost().worst()), "the worst total cost");
        double scoreMembership = Math.max(0, goals.score().membership(score));
        double costMembership = Math.max(0, goals.cost().membership(cost));
        double satisfaction = Math.min(limits, Math.min(scoreMembership, costMembership));
        return new Plan(
                quantities, satisfaction, Math.max(satisfaction, bound), score, cost, scoreMembership, costMembership);
    }

    /** Returns the least membership of any capacity or budget. */
    static double checkLimitsAndRules(Project project, Ranking ranking, List<Long> quantities) {
        Rules rules = project.rules();
        long used = quantities.stream().filter(quantity -> quantity > 0).count();
        require(quantities.stream().mapToLong(Long::longValue).sum() == project.returns(), "the number of returns");
        require(rules.minProviders() == null || used >= rules.minProviders(), "the least number of providers");
        require(rules.maxProviders() == null || used <= rules.maxProviders(), "the greatest number of providers");
        double least = 1;
        for (Standing standing : ranking.standings()) {
            Provider provider = standing.provider();
            double quantity = quantities.get(standing.index());
            if (!standing.isRanked() || provider.excluded()) {
                require(quantity == 0, "an exclusion");
                continue;
            }
            require(quantity >= provider.termOr(Term.COMMITTED, 0), "a commitment");
            require(quantity == provider.termOr(Term.LOCKED, quantity), "a lock");
            if (quantity > 0) {
                require(quantity >= provider.termOr(Term.MIN_ORDER, 0), "a minimum order");
                require(
                        rules.maxShare() == null || !Tolerance.exceeds(quantity, rules.maxShare() * project.returns()),
                        "the largest share");
                Uncertainty uncertainty = provider.uncertainty(project.uncertainty());
                double spend = standing.unitCost() * quantity + provider.termOr(Term.FIXED_COST, 0);
                least = Math.min(least, membership(quantity, provider.term(Term.CAPACITY), uncertainty.capacity()));
                least = Math.min(least, membership(spend, provider.term(Term.BUDGET), uncertainty.budget()));
            }
        }
        return least;
    }

    private static double membership(double used, @Nullable Double stated, double uncertainty) {
        if (stated == null || used <= stated * (1 + 1e-12)) {
            return 1;
        }
        double stretch = stated * uncertainty;
        require(!Tolerance.exceeds(used, stated + stretch), "a capacity or budget");
        return stretch == 0 ? 1 : Math.max(0, (stated + stretch - used) / stretch);
    }

    private static void require(boolean holds, String what) {
        if (!holds) {
            throw new IllegalStateException("The plan failed its recheck against " + what + ", and was withheld.");
        }
    }
}
