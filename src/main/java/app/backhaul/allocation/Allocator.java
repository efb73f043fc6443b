package app.backhaul.allocation;

import app.backhaul.model.Project;
import app.backhaul.model.method.GoalBoundRule;
import app.backhaul.ranking.Ranking;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;

/** Splits the returns among the ranked providers. Safe to call from several threads at once. */
public final class Allocator {
    private final Project project;
    private final Ranking ranking;
    private final Market market;

    Allocator(Project project, Ranking ranking) {
        this.project = project;
        this.ranking = ranking;
        this.market = new Market(project, ranking);
    }

    public static Allocation allocate(Project project, Ranking ranking, Search search) {
        Allocator allocator = new Allocator(project, ranking);
        String missing = NoPlanReason.nothingToSplit(project, ranking);
        if (missing != null) {
            return Allocation.noPlan(missing, project.returns(), List.of());
        }
        Deadline deadline = Deadline.of(search);
        Found any = allocator.market.find(0, deadline);
        if (any.split() != null) {
            Split start = any.split();
            Runnable preview = () -> search.bestSoFar().accept(allocator.solve(start, Deadline.passed(), early -> {}));
            return allocator.solve(start, deadline.whenSlow(preview), search.bestSoFar());
        }
        return any.proven()
                ? NoPlanReason.explain(project, ranking, allocator.market, deadline)
                : Allocation.undecided();
    }

    /** The award rules in words; empty when there are none. */
    public static String rulesInForce(Project project, Ranking ranking) {
        return Restriction.list(
                project,
                Restriction.of(project, ranking).stream()
                        .filter(rule -> !rule.kind().isLimit())
                        .toList());
    }

    /** Whether the goal bounds leave a plan, where the limits and rules do. */
    boolean hasPlan(Deadline deadline) {
        Split any = market.find(0, deadline).split();
        return any != null
                && (project.method().goalBounds() != GoalBoundRule.STATED_VS_STRETCHED
                        || solve(any, deadline, early -> {}).plan() != null);
    }

    private Allocation solve(Split any, Deadline deadline, Consumer<Allocation> bestSoFar) {
        Anchors anchors = new Anchors(market, deadline);
        GoalBounds goals = anchors.bounds(project.method().goalBounds(), any);
        LevelSearch levels = new LevelSearch(market, goals, anchors.tightestLevel(), deadline);
        // A bound measured against unproven goal bounds would prove nothing.
        DoubleUnaryOperator provenBound = bound -> anchors.isProven() ? bound : 1;
        Found top = levels.run(anchors.splits(), (split, bound) -> {
            if (deadline.isSlow()) {
                bestSoFar.accept(checked(false, split, goals, provenBound.applyAsDouble(bound)));
            }
        });
        if (top.split() == null) {
            return top.proven() && anchors.isProven()
                    ? NoPlanReason.goalsConflict(project, goals)
                    : Allocation.undecided();
        }
        Found chosen = TieBreak.choose(market, goals, levels.satisfaction(top.split()), top.split(), deadline);
        boolean proven = anchors.isProven() && top.proven() && chosen.proven();
        return checked(
                proven, Objects.requireNonNull(chosen.split()), goals, provenBound.applyAsDouble(levels.bound()));
    }

    private Allocation checked(boolean proven, Split split, GoalBounds goals, double bound) {
        Plan plan = PlanCheck.check(
                project,
                ranking,
                market.inProjectOrder(split, project.providers().size()),
                goals,
                bound);
        return new Allocation(
                proven ? Allocation.Status.SOLVED : Allocation.Status.BEST_FOUND, plan, goals, null, 0, List.of());
    }
}
