package app.backhaul.allocation.planning;

import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.Departure;
import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Offer;
import app.backhaul.allocation.Plan;
import app.backhaul.allocation.PlanCheck;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.Solver;
import app.backhaul.allocation.diagnosis.Diagnosis;
import app.backhaul.allocation.diagnosis.Obstacle;
import app.backhaul.model.Project;
import app.backhaul.model.method.Adjustment;
import app.backhaul.ranking.Rankings;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/** Splits the returns among the ranked quotes. Safe to call from several threads at once. */
public final class Allocator {
    private static final Duration LAST_MOMENT = Duration.ofMillis(200);

    private final Project project;
    private final Rankings rankings;
    private final AllocationProblem problem;
    private final Solver solver;
    private final Search search;
    private final Deadline deadline;
    private final boolean withRemedies;

    private Allocator(Project project, Rankings rankings, Search search, boolean withRemedies) {
        this.project = project;
        this.rankings = rankings;
        this.search = search;
        this.withRemedies = withRemedies;
        deadline = search.deadline();
        problem = AllocationProblem.of(project, rankings);
        solver = Solvers.suiting(problem);
    }

    public static Allocation allocate(Project project, Rankings rankings, Search search) {
        return Diagnosis.nothingToSplit(project, rankings)
                .map(obstacle -> Allocation.noPlan(obstacle, null, project.returns(), List.of()))
                .orElseGet(() -> new Allocator(project, rankings, search, true).run());
    }

    /** The plan of a project that has gained a lock or an exclusion, moving as little as possible from the plan it had. */
    public static Allocation adjust(
            Project project, Rankings rankings, Plan standing, GoalBounds goals, Search search) {
        Allocator allocator = new Allocator(project, rankings, search, false);
        return allocator.moveFrom(
                standing,
                unboundWhereLocked(allocator.problem).level(standing.quantities()),
                goals,
                Solution.Proof.PROVEN);
    }

    private Allocation run() {
        if (project.method().adjustment() == Adjustment.FEWEST_MOVES && project.hasLockOrExclusion()) {
            AllocationProblem unpinned = problem.unpinned();
            Solution open = solver.balanced(unpinned, search.earlier(), deadline, early -> {
                if (PlanCheck.keeps(problem, Objects.requireNonNull(early.quantities()))) {
                    search.bestSoFar().accept(balanced(early));
                }
            });
            if (open.quantities() != null) {
                GoalBounds goals = Objects.requireNonNull(open.goalBounds());
                Plan plan = PlanCheck.checkWithinGoals(unpinned, open.quantities(), goals, open.satisfactionBound());
                return PlanCheck.keeps(problem, plan.quantities())
                        ? Allocation.of(open.proof(), plan, goals, plan)
                        : moveFrom(plan, plan.level(), goals, open.proof());
            }
            if (!open.isProven()) {
                return Allocation.undecided(open.proof());
            }
        }
        Solution solution = solver.balanced(
                problem, search.earlier(), deadline, early -> search.bestSoFar().accept(balanced(early)));
        return solution.quantities() == null ? withoutPlan(solution) : balanced(solution);
    }

    private Allocation balanced(Solution solution) {
        GoalBounds goals = Objects.requireNonNull(solution.goalBounds());
        Plan plan = PlanCheck.checkWithinGoals(
                problem, Objects.requireNonNull(solution.quantities()), goals, solution.satisfactionBound());
        return Allocation.of(solution.proof(), plan, goals, null);
    }

    private Allocation moveFrom(Plan open, double level, GoalBounds goals, Solution.Proof ofOpen) {
        // A search that was settled for its best so far still needs a moment to make room for the locks.
        Deadline limit = deadline.isUp() ? Deadline.after(LAST_MOMENT, () -> false) : deadline;
        Solution nearest = solver.nearest(
                unboundWhereLocked(problem), new Departure(open.quantities(), level, goals.sloped()), limit);
        if (nearest.quantities() == null) {
            return withoutPlan(nearest);
        }
        Solution.Proof proof = ofOpen.and(nearest.proof());
        return Allocation.of(
                proof,
                PlanCheck.check(problem, nearest.quantities(), goals, proof == Solution.Proof.PROVEN ? 0 : 1),
                goals,
                open);
    }

    private Allocation withoutPlan(Solution solution) {
        if (!solution.isProven()) {
            return Allocation.undecided(solution.proof());
        }
        Diagnosis diagnosis = new Diagnosis(project, rankings, problem, solver, deadline);
        Obstacle obstacle = diagnosis.obstacle(solution.goalBounds());
        return Allocation.noPlan(
                obstacle,
                solution.goalBounds(),
                diagnosis.shortfall(obstacle),
                withRemedies ? diagnosis.remedies(obstacle) : List.of());
    }

    /** The user has spoken, so the limits of what is locked may stretch fully and have no say in the level. */
    private static AllocationProblem unboundWhereLocked(AllocationProblem problem) {
        return problem.withEachBidder(bidder -> {
            boolean locked = bidder.terms().locked() != null
                    || (!bidder.openOffers().isEmpty()
                            && bidder.openOffers().stream()
                                    .allMatch(offer -> offer.terms().locked() != null));
            List<Offer> offers = bidder.offers().stream()
                    .map(offer -> locked || offer.terms().locked() != null
                            ? offer.with(offer.capacity().heldAt(0), offer.terms())
                            : offer)
                    .toList();
            return bidder.with(
                    locked ? bidder.capacity().heldAt(0) : bidder.capacity(),
                    locked ? bidder.budget().heldAt(0) : bidder.budget(),
                    bidder.terms(),
                    offers);
        });
    }
}
