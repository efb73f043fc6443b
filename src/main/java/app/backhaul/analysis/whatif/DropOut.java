package app.backhaul.analysis.whatif;

import app.backhaul.allocation.Plan;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.allocation.planning.Allocator;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Scope;
import app.backhaul.analysis.Workload;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.ranking.Rankings;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What happens if a provider that has work is lost, with as little else moving as possible. */
public record DropOut(Workload lost, Evaluation before, Evaluation after) {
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
        Plan plan = after.plan();
        return plan == null
                ? null
                : plan.totalCost() - Objects.requireNonNull(before.plan()).totalCost();
    }

    /** Those who get more, the most first. */
    public List<Taker> takers() {
        return after.winners().stream()
                .map(taker -> new Taker(
                        taker.provider(),
                        taker.quantity() - before.total(taker.provider().id())))
                .filter(taker -> taker.extra() > 0)
                .sorted(Comparator.comparingLong(Taker::extra).reversed())
                .toList();
    }

    private static DropOut of(Evaluation before, Workload lost, Scope scope, Job job) {
        Project without = before.project().withProvider(lost.provider().id(), p -> p.withExcluded(true));
        Rankings rankings = Rankings.of(without);
        Allocation allocation = Allocator.adjust(
                without,
                rankings,
                Objects.requireNonNull(before.plan()),
                Objects.requireNonNull(before.allocation().goalBounds()),
                job.search());
        job.checkRunning();
        return new DropOut(lost, scope.of(before), scope.of(new Evaluation(without, rankings, allocation)));
    }
}
