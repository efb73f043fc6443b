package app.backhaul.allocation.diagnosis;

import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Quantities;
import app.backhaul.allocation.Solver;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Rankings;
import app.backhaul.ranking.Standing;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds why a project has no plan, and what would give it one. */
public final class Diagnosis {
    private final Project project;
    private final Rankings rankings;
    private final AllocationProblem problem;
    private final Trials trials;
    private final Room room;
    private final List<Restriction> all;

    /** The solver has shown that the problem, which is the project's, has no plan. */
    public Diagnosis(Project project, Rankings rankings, AllocationProblem problem, Solver solver, Deadline deadline) {
        this.project = project;
        this.rankings = rankings;
        this.problem = problem;
        this.trials = new Trials(solver, deadline);
        this.room = new Room(trials);
        this.all = Restriction.of(project, rankings);
    }

    /** What is plain without a solver, if anything is. */
    public static Optional<Obstacle> nothingToSplit(Project project, Rankings rankings) {
        if (project.providers().isEmpty()) {
            return Optional.of(Obstacle.Missing.PROVIDERS);
        }
        if (!rankings.anyRanked()
                && (!project.isTender()
                        || project.returns() == 0
                        || rankings.standings().findAny().isPresent())) {
            long incomplete = rankings.standings()
                    .filter(s -> s.status() == Standing.Status.INCOMPLETE)
                    .count();
            return Optional.of(new Obstacle.NobodyRanked(rankings.standings().count() - incomplete, incomplete));
        }
        if (project.returns() == 0) {
            return Optional.of(Obstacle.Missing.RETURNS);
        }
        return rankings.anyRanked() ? Optional.empty() : Optional.of(new Obstacle.Unquoted(project.lots()));
    }

    /** {@code goals} are those that the solver got as far as, if any. */
    public Obstacle obstacle(@Nullable GoalBounds goals) {
        List<Lot> unquoted = rankings.lots().stream()
                .filter(r -> r.ranked().isEmpty() && r.lot().returns() > 0)
                .map(Ranking::lot)
                .toList();
        if (!unquoted.isEmpty()) {
            return new Obstacle.Unquoted(unquoted);
        }
        if (project.rules().maxTotalCost() != null) {
            Quantities cheapest = trials.cheapest(problem.withoutTotalBudget());
            if (cheapest != null && (goals == null || problem.totalCost(cheapest) > problem.totalBudget())) {
                return new Obstacle.OverBudget(problem.totalBudget(), problem.totalCost(cheapest));
            }
        }
        return goals != null ? new Obstacle.GoalsOutOfReach(goals) : shortage().orElseGet(this::clash);
    }

    /** The returns that nobody can take even at full stretch. */
    public long shortfall(Obstacle obstacle) {
        if (problem.lots().size() == 1) {
            return Math.max(
                    0,
                    problem.returns() - Tally.of(problem, problem.lots().get(0)).coverage());
        }
        return obstacle instanceof Obstacle.Shortage || obstacle instanceof Obstacle.Unquoted
                ? room.fitted(Subproblem.keeping(problem, sizes()))
                        .map(lots -> problem.returns() - Room.returns(lots))
                        .orElse(0L)
                : 0;
    }

    /** Each has been tried. */
    public List<Remedy> remedies(Obstacle obstacle) {
        Remedies remedies = new Remedies(project, rankings, trials, room);
        if (obstacle instanceof Obstacle.GoalsOutOfReach) {
            return List.of(Remedies.switchingGoalBounds(project));
        }
        List<Restriction> suspects = obstacle instanceof Obstacle.Clash clash
                ? clash.restrictions()
                : obstacle instanceof Obstacle.OverBudget
                        ? List.of(new Restriction(Restriction.Kind.TOTAL_BUDGET, null, null))
                        : sizes();
        return remedies.find(
                suspects, all, problem.isOneLotAtFlatPrices() ? problem : Subproblem.keeping(problem, sizes()));
    }

    private Optional<Obstacle> shortage() {
        AllocationProblem bare = Subproblem.keeping(problem, sizes());
        if (!trials.isImpossible(bare)) {
            return Optional.empty();
        }

        AllocationProblem crowded = room.crowded(bare);
        long capacity = room.fitted(crowded).map(Room::returns).orElse(crowded.returns());
        long leftOut = project.providers().size()
                - problem.bidders().stream()
                        .filter(bidder -> !bidder.openOffers().isEmpty())
                        .count();
        return capacity < crowded.returns()
                ? Optional.of(new Obstacle.Shortage(crowded.lots(), capacity, leftOut))
                : Optional.empty();
    }

    private Obstacle clash() {
        List<Restriction> set = new Conflict(problem.withoutTotalBudget(), trials)
                .smallest(all.stream()
                        .filter(r -> r.kind() != Restriction.Kind.TOTAL_BUDGET)
                        .toList());
        AllocationProblem part = Subproblem.keeping(problem, set);
        for (Lot lot : part.lots()) {
            Optional<Impasse> impasse = Tally.of(part, lot).impasse();
            if (impasse.isPresent()) {
                return new Obstacle.Clash(set, impasse.get(), lot);
            }
        }
        return new Obstacle.Clash(
                set,
                Tally.ofTotals(part).impasse().or(() -> uncovered(part, set)).orElse(new Impasse.NoFit(part.returns())),
                null);
    }

    /** Where loads and budgets hide from plain sums how little so few providers can take. */
    private Optional<Impasse> uncovered(AllocationProblem part, List<Restriction> set) {
        Integer most = part.rules().maxProviders();
        if (most == null
                || part.isOneLotAtFlatPrices()
                || set.stream().filter(r -> !isSize(r)).count() > 1) {
            return Optional.empty();
        }
        return room.fitted(part).map(lots -> new Impasse.Uncovered(most, Room.returns(lots), part.returns()));
    }

    /** The restrictions that say how much there is room for. */
    private List<Restriction> sizes() {
        return all.stream().filter(Diagnosis::isSize).toList();
    }

    private static boolean isSize(Restriction restriction) {
        return restriction.kind().isLimit() || restriction.kind() == Restriction.Kind.EXCLUDED;
    }
}
