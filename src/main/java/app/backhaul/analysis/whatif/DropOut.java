package app.backhaul.analysis.whatif;

import app.backhaul.allocation.Plan;
import app.backhaul.allocation.diagnosis.Obstacle;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.allocation.planning.Allocator;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Scope;
import app.backhaul.analysis.Workload;
import app.backhaul.arithmetic.Tolerance;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Term;
import app.backhaul.ranking.Rankings;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What happens if a provider that has work is lost, with as little else moving as possible.
 *
 * @param cheapest the same at the priority Cheapest, where {@code after} spends to keep quality from falling further
 *     below its worst; else null
 */
public record DropOut(
        Workload lost,
        Evaluation before,
        Evaluation after,
        @Nullable Evaluation cheapest) {
    public record Taker(Provider provider, long extra) {}

    /** For the providers with the most work, up to this many of them. */
    public static List<DropOut> of(Evaluation evaluation, Scope scope, int most, Job job) {
        List<Workload> largest = scope.of(evaluation).winners().stream()
                .sorted(Comparator.comparingLong(Workload::quantity).reversed())
                .limit(most)
                .toList();
        return job.map(largest, workload -> of(evaluation, workload, scope, job));
    }

    /** Null where the rest cannot cover, or were not shown to in time. */
    public @Nullable Double extraCost() {
        return extraCost(after);
    }

    /** Null unless a cover of lower quality would cost less. */
    public @Nullable Double leastExtraCost() {
        Double usual = extraCost();
        Double least = cheapest == null ? null : extraCost(cheapest);
        return usual != null && least != null && Tolerance.exceeds(usual, least) ? least : null;
    }

    /** What the cover costs above the total budget; 0 where it keeps within it. */
    public double aboveBudget() {
        Double budget = before.whole().project().rules().maxTotalCost();
        Plan plan = after.whole().plan();
        return budget != null && plan != null && Tolerance.exceeds(plan.totalCost(), budget)
                ? plan.totalCost() - budget
                : 0;
    }

    /** Whether a lock keeps any other provider from taking more. */
    public boolean othersAreLocked() {
        return before.whole().project().providers().stream()
                .filter(provider -> !provider.id().equals(lost.provider().id()))
                .anyMatch(provider -> provider.term(Term.LOCKED) != null
                        || provider.quotes().values().stream().anyMatch(quote -> quote.term(QuoteTerm.LOCKED) != null));
    }

    /** Those who get more of the lots that the lost provider had, whatever they give up elsewhere; the most first. */
    public List<Taker> takers() {
        return after.winners().stream()
                .map(taker -> new Taker(
                        taker.provider(),
                        taker.awards().stream()
                                .filter(award -> lost.award(
                                                award.standing().lot().id())
                                        .filter(had -> had.quantity() > 0)
                                        .isPresent())
                                .mapToLong(award -> Math.max(0, award.quantity() - before.quantity(award.standing())))
                                .sum()))
                .filter(taker -> taker.extra() > 0)
                .sorted(Comparator.comparingLong(Taker::extra).reversed())
                .toList();
    }

    private static DropOut of(Evaluation before, Workload lost, Scope scope, Job job) {
        Project without = before.project().withProvider(lost.provider().id(), p -> p.withExcluded(true));
        Evaluation after = adjusted(before, without, job);
        if (after.allocation().obstacle() instanceof Obstacle.OverBudget) {
            // The others have room, so the question is what that costs.
            without = without.withRules(without.rules().withMaxTotalCost(null));
            after = adjusted(before, without, job);
        }
        Plan plan = after.plan();
        // Past its worst, a goal counts the more the less it matters, which can buy quality at any price.
        boolean overpays =
                plan != null && plan.scoreMembership() == 0 && without.method().priority() > 0;
        return new DropOut(
                lost,
                scope.of(before),
                scope.of(after),
                overpays
                        ? scope.of(adjusted(
                                before, without.withMethod(without.method().withPriority(0)), job))
                        : null);
    }

    private @Nullable Double extraCost(Evaluation cover) {
        Plan plan = cover.plan();
        return plan == null
                ? null
                : plan.totalCost() - Objects.requireNonNull(before.plan()).totalCost();
    }

    private static Evaluation adjusted(Evaluation before, Project without, Job job) {
        Rankings rankings = Rankings.of(without);
        Allocation allocation = Allocator.adjust(
                without,
                rankings,
                Objects.requireNonNull(before.plan()),
                Objects.requireNonNull(before.allocation().goalBounds()),
                job.search());
        job.checkRunning();
        return new Evaluation(without, rankings, allocation);
    }
}
