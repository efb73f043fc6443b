package app.backhaul.allocation.diagnosis;

import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.Quantities;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Uncertainty;
import app.backhaul.model.method.GoalBoundRule;
import app.backhaul.ranking.Rankings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Collectors;

/**
 * Looks for small changes that give a plan, and tries each. A change that only just gave one would leave everyone at full
 * stretch, so each goes far enough for a plan within stated limits, where it can.
 */
final class Remedies {
    private static final int MOST_OFFERED = 4;
    private static final int MOST_TRIED = 8;
    private static final int MOST_LIFTED_SINGLY = 40;
    private static final int LEVEL_STEPS = 5;

    private final Project project;
    private final Rankings rankings;
    private final Trials trials;
    private final Room room;
    private final List<Remedy> found = new ArrayList<>();

    Remedies(Project project, Rankings rankings, Trials trials, Room room) {
        this.project = project;
        this.rankings = rankings;
        this.trials = trials;
        this.room = room;
    }

    static Remedy switchingGoalBounds(Project project) {
        return new Remedy(new Remedy.SwitchGoalBounds(), true, withDefaultGoalBounds(project));
    }

    /** {@code roomOf} is the problem by which to tell how many returns would fit. */
    List<Remedy> find(List<Restriction> conflict, List<Restriction> all, AllocationProblem roomOf) {
        conflict.stream().filter(r -> !r.kind().isLimit()).limit(MOST_TRIED).forEach(this::ease);
        if (conflict.stream().anyMatch(r -> r.kind().isLimit())) {
            raiseUncertainty();
        }
        planForFewer(roomOf);
        if (found.isEmpty()) {
            liftSeveral(all);
        }
        return List.copyOf(found);
    }

    private void ease(Restriction rule) {
        Project lifted = rule.liftedFrom(project);
        if (!allowsSplit(lifted, 0)) {
            return;
        }
        if (rule.kind() == Restriction.Kind.LOCKED || rule.kind() == Restriction.Kind.EXCLUDED) {
            offer(new Remedy.Release(rule), lifted);
            return;
        }
        double level = highestLevel(lifted);
        long amount = switch (rule.kind()) {
            case TOTAL_BUDGET -> leastBudget(lifted, level);
            case MAX_PROVIDERS -> nearest(rule, project.providers().size(), level);
            case MAX_SHARE -> nearest(rule, 100, level);
            default -> nearest(rule, 0, level);
        };
        offer(new Remedy.Ease(rule), rule.withAmount(project, amount));
    }

    /** Of a project that has a split: 1 if it has one within stated limits, else about its tightest level. */
    private double highestLevel(Project changed) {
        double works = allowsSplit(changed, 1) ? 1 : 0;
        for (int step = 1; step <= LEVEL_STEPS && works < 1; step++) {
            double higher = works + Math.pow(0.5, step);
            works = allowsSplit(changed, higher) ? higher : works;
        }
        return works;
    }

    private long leastBudget(Project unbudgeted, double level) {
        AllocationProblem problem = AllocationProblem.of(unbudgeted, rankings).heldAt(level);
        Quantities cheapest = trials.cheapest(problem);
        return cheapest == null ? 0 : (long) Math.ceil(problem.totalCost(cheapest));
    }

    private void raiseUncertainty() {
        Uncertainty now = project.uncertainty();
        LongFunction<Project> raised = percent -> project.withUncertainty(
                new Uncertainty(Math.max(now.capacity(), percent / 100.0), Math.max(now.budget(), percent / 100.0)));
        if (allowsSplit(raised.apply(100), 0)) {
            long percent = nearest(0, 100, raised, 0);
            offer(new Remedy.RaiseUncertainty(percent), raised.apply(percent));
        }
    }

    private void planForFewer(AllocationProblem roomOf) {
        Project stated = fitted(roomOf.heldAt(1));
        Project fitted = stated.returns() > 0 && allowsSplit(stated, 1) ? stated : fitted(roomOf);
        if (fitted.returns() > 0
                && fitted.returns() < project.returns()
                && fitted(roomOf).returns() < project.returns()) {
            offer(
                    new Remedy.FewerReturns(fitted.lots().stream()
                            .filter(lot -> !project.lots().contains(lot))
                            .toList()),
                    fitted);
        }
    }

    private Project fitted(AllocationProblem roomOf) {
        Map<String, Long> fitting = room.comfortable(roomOf).stream().collect(Collectors.toMap(Lot::id, Lot::returns));
        return project.withEachLot(lot -> lot.withReturns(fitting.getOrDefault(lot.id(), 0L)));
    }

    /** For several conflicts at once: lifts restrictions in order until there is a split, then puts back all it can. */
    private void liftSeveral(List<Restriction> all) {
        long needed = nearest(0, all.size(), count -> lifted(all.subList(0, (int) count)), 0);
        List<Restriction> lifted = new ArrayList<>(all.subList(0, (int) needed));
        List<List<Restriction>> groups = lifted.size() <= MOST_LIFTED_SINGLY
                ? lifted.stream().map(List::of).toList()
                : List.copyOf(lifted.stream()
                        .collect(Collectors.groupingBy(Restriction::kind, TreeMap::new, Collectors.toList()))
                        .values());
        for (List<Restriction> group : groups) {
            List<Restriction> fewer = new ArrayList<>(lifted);
            fewer.removeAll(new HashSet<>(group));
            if (allowsSplit(lifted(fewer), 0)) {
                lifted = fewer;
            }
        }
        offer(new Remedy.Remove(lifted), lifted(lifted));
    }

    private Project lifted(List<Restriction> restrictions) {
        Project changed = project;
        for (Restriction restriction : restrictions) {
            changed = restriction.liftedFrom(changed);
        }
        return changed;
    }

    private long nearest(Restriction rule, long loosest, double level) {
        return nearest((long) rule.amount(project), loosest, value -> rule.withAmount(project, value), level);
    }

    /** The amount closest to one that fails, on the way to one that works at this level. */
    private long nearest(long failing, long working, LongFunction<Project> changed, double level) {
        long fails = failing;
        long works = working;
        while (Math.abs(works - fails) > 1 && !trials.areOver()) {
            long middle = (works + fails) / 2;
            if (allowsSplit(changed.apply(middle), level)) {
                works = middle;
            } else {
                fails = middle;
            }
        }
        return works;
    }

    private void offer(Remedy.Change change, Project changed) {
        if (found.size() == MOST_OFFERED || !allowsSplit(changed, 0)) {
            return;
        }
        // Only these goal bounds can rule out every split that the limits and rules allow.
        boolean switches = changed.method().goalBounds() == GoalBoundRule.STATED_VS_STRETCHED
                && !trials.hasPlan(AllocationProblem.of(changed, rankings));
        found.add(new Remedy(change, switches, switches ? withDefaultGoalBounds(changed) : changed));
    }

    private boolean allowsSplit(Project changed, double level) {
        return !trials.areOver()
                && trials.anySplit(AllocationProblem.of(changed, rankings).heldAt(level)) != null;
    }

    private static Project withDefaultGoalBounds(Project project) {
        return project.withMethod(project.method().withGoalBounds(GoalBoundRule.PAYOFF));
    }
}
