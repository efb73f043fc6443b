package app.backhaul.analysis;

import app.backhaul.allocation.Allocation;
import app.backhaul.allocation.Plan;
import app.backhaul.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What happens to the plan if one of its providers is excluded.
 *
 * @param extraCost null where the rest cannot cover
 * @param takers those who get more, the most first; empty where the rest cannot cover
 */
public record DropOut(
        Award award,
        Allocation.Status status,
        @Nullable Double extraCost,
        long shortfall,
        List<Taker> takers,
        @Nullable String reason) {

    public record Taker(String name, long extra) {}

    /** For the providers with the most work, up to this many of them. */
    public static List<DropOut> of(Evaluation evaluation, int most, Job job) {
        List<Award> largest = evaluation.awards().stream()
                .sorted(Comparator.comparingLong(Award::quantity).reversed())
                .limit(most)
                .toList();
        return job.map(largest, award -> of(evaluation, award, job));
    }

    public static String sentence(List<DropOut> dropOuts, String currency) {
        List<String> vital = dropOuts.stream()
                .filter(d -> d.status() == Allocation.Status.NO_PLAN)
                .map(d -> d.award().name())
                .toList();
        if (!vital.isEmpty()) {
            return "There would be no plan without " + (vital.size() > 1 ? "any one of " : "") + Wording.list(vital)
                    + ".";
        }
        return dropOuts.stream()
                .filter(d -> d.extraCost() != null)
                .max(Comparator.comparingDouble(d -> Objects.requireNonNull(d.extraCost())))
                .map(d -> "The others can cover for any one provider; losing "
                        + d.award().name() + " is the dearest case, at "
                        + Wording.moreOrLess(Objects.requireNonNull(d.extraCost()), currency) + ".")
                .orElse("There is no plan to drop out of.");
    }

    /** Who takes the work, or why nobody can. */
    public String outcome() {
        if (shortfall > 0) {
            return "Nobody has room for them all, even at full stretch.";
        }
        return reason != null
                ? reason
                : Wording.list(takers.stream()
                        .map(taker -> taker.name() + " +" + Numbers.whole(taker.extra()))
                        .toList());
    }

    private static DropOut of(Evaluation before, Award award, Job job) {
        Evaluation after = job.evaluate(
                before.project().withProvider(award.standing().provider().id(), p -> p.withExcluded(true)));
        Plan plan = after.plan();
        List<Taker> takers = after.awards().stream()
                .map(taker -> new Taker(
                        taker.name(),
                        taker.quantity() - before.quantity(taker.standing().index())))
                .filter(taker -> taker.extra() > 0)
                .sorted(Comparator.comparingLong(Taker::extra).reversed())
                .toList();
        Allocation allocation = after.allocation();
        return new DropOut(
                award,
                allocation.status(),
                plan == null
                        ? null
                        : plan.totalCost()
                                - Objects.requireNonNull(before.plan()).totalCost(),
                allocation.shortfall(),
                takers,
                allocation.reason());
    }
}
