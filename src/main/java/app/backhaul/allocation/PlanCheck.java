package app.backhaul.allocation;

import app.backhaul.arithmetic.Tolerance;
import app.backhaul.model.Rules;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rechecks quantities in plain arithmetic before anyone sees them. It shares no model and no search with any solver. */
public final class PlanCheck {
    private PlanCheck() {}

    /** Throws {@link IllegalStateException} if they break a limit or a rule: that would be a fault in a solver. */
    public static Plan check(AllocationProblem problem, Quantities quantities, GoalBounds goals, double bound) {
        String broken = broken(problem, quantities);
        if (broken != null) {
            throw withheld(broken);
        }
        double score = problem.totalScore(quantities);
        double cost = problem.totalCost(quantities);
        double scoreMembership = Math.max(0, goals.score().membership(score));
        double costMembership = Math.max(0, goals.cost().membership(cost));
        double level = problem.level(quantities);
        double satisfaction = Math.min(level, problem.priority().least(scoreMembership, costMembership));
        return new Plan(
                quantities,
                satisfaction,
                Math.max(satisfaction, bound),
                score,
                cost,
                scoreMembership,
                costMembership,
                level);
    }

    /** The same, for a plan that must also pass neither goal's worst. */
    public static Plan checkWithinGoals(
            AllocationProblem problem, Quantities quantities, GoalBounds goals, double bound) {
        Plan plan = check(problem, quantities, goals, bound);
        if (Tolerance.exceeds(plan.totalScore(), goals.score().worst())
                || Tolerance.exceeds(plan.totalCost(), goals.cost().worst())) {
            throw withheld("a goal's worst");
        }
        return plan;
    }

    /** Whether they keep every rule, and every limit at full stretch. */
    public static boolean keeps(AllocationProblem problem, Quantities quantities) {
        return broken(problem, quantities) == null;
    }

    /** For the log: what they break first, or null. */
    private static @Nullable String broken(AllocationProblem problem, Quantities quantities) {
        Map<String, Group> lots = new HashMap<>();
        problem.lots().forEach(lot -> lots.put(lot.id(), new Group(lot.rules(), lot.returns())));
        Group totals = new Group(problem.rules(), problem.returns());
        int known = 0;
        for (Bidder bidder : problem.bidders()) {
            List<Offer> open = bidder.openOffers();
            for (Offer offer : open) {
                long quantity = quantities.of(offer.id());
                known += quantity > 0 ? 1 : 0;
                Objects.requireNonNull(lots.get(offer.id().lot())).add(quantity, offer.terms());
                totals.require(isWithin((double) quantity, offer.capacity()), "a capacity");
            }
            long total = bidder.total(quantities);
            if (!open.isEmpty()) {
                totals.add(total, bidder.terms());
            }
            if (total > 0) {
                totals.require(isWithin(bidder.load(quantities), bidder.capacity()), "a capacity");
                totals.require(isWithin(bidder.spend(quantities), bidder.budget()), "a budget");
            }
        }
        totals.require(known == quantities.byQuote().size(), "an exclusion");
        totals.require(
                problem.rules().maxTotalCost() == null
                        || !Tolerance.exceeds(problem.totalCost(quantities), problem.totalBudget()),
                "the total budget");
        return Stream.concat(Stream.of(totals), lots.values().stream())
                .map(Group::broken)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static boolean isWithin(double used, SoftLimit limit) {
        return !limit.exists() || !Tolerance.exceeds(used, limit.stated() + limit.stretch());
    }

    private static IllegalStateException withheld(String what) {
        return new IllegalStateException("The plan failed its recheck against " + what + ", and was withheld.");
    }

    /** Quantities among which one set of rules holds. */
    private static final class Group {
        private final Rules rules;
        private final long returns;
        private long placed;
        private int used;
        private @Nullable String broken;

        Group(Rules rules, long returns) {
            this.rules = rules;
            this.returns = returns;
        }

        void add(long quantity, AwardTerms terms) {
            placed += quantity;
            require(quantity >= terms.committed(), "a commitment");
            require(terms.locked() == null || quantity == terms.locked(), "a lock");
            if (quantity > 0) {
                used++;
                require(quantity >= terms.minOrder(), "a minimum order");
                require(
                        terms.locked() != null || rules.minAward() == null || quantity >= rules.minAward(),
                        "the smallest award");
                require(
                        rules.maxShare() == null || !Tolerance.exceeds((double) quantity, rules.maxShare() * returns),
                        "the largest share");
            }
        }

        void require(boolean holds, String what) {
            broken = broken != null || holds ? broken : what;
        }

        @Nullable
        String broken() {
            require(placed == returns, "the number of returns");
            require(rules.minProviders() == null || used >= rules.minProviders(), "the least number of providers");
            require(rules.maxProviders() == null || used <= rules.maxProviders(), "the greatest number of providers");
            return broken;
        }
    }
}
