package app.backhaul.allocation;

import app.backhaul.model.Project;
import app.backhaul.model.Uncertainty;
import app.backhaul.model.method.GoalBoundRule;
import app.backhaul.ranking.Ranking;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Collectors;

/** Looks for small changes that give a plan. Each one offered has been tried. */
final class Remedies {
    private static final int MOST_OFFERED = 4;
    private static final int MOST_TRIED = 8;
    private static final int MOST_LIFTED_SINGLY = 40;

    private final Project project;
    private final Ranking ranking;
    private final Deadline deadline;
    private final List<Allocation.Remedy> found = new ArrayList<>();

    Remedies(Project project, Ranking ranking, Deadline deadline) {
        this.project = project;
        this.ranking = ranking;
        this.deadline = deadline;
    }

    static Project balanced(Project project) {
        return project.withMethod(project.method().withGoalBounds(GoalBoundRule.PAYOFF));
    }

    /** {@code coverage} is the most that the providers can take as things are. */
    List<Allocation.Remedy> find(List<Restriction> conflict, List<Restriction> all, long coverage) {
        List<Restriction> rules =
                conflict.stream().filter(r -> !r.kind().isLimit()).toList();
        rules.stream().limit(MOST_TRIED).forEach(this::ease);
        if (conflict.stream().anyMatch(r -> r.kind().isLimit())) {
            raiseUncertainty();
        }
        if (coverage > 0 && coverage < project.returns() && allowsSplit(project.withReturns(coverage))) {
            offer("Plan for " + Numbers.count(coverage, "return"), project.withReturns(coverage));
        }
        if (found.isEmpty()) {
            liftSeveral(all);
        }
        return List.copyOf(found);
    }

    private void ease(Restriction rule) {
        if (!allowsSplit(rule.liftedFrom(project))) {
            return;
        }
        String name = rule.provider() < 0
                ? ""
                : project.providers().get(rule.provider()).name();
        if (rule.kind() == Restriction.Kind.LOCKED || rule.kind() == Restriction.Kind.EXCLUDED) {
            offer(
                    rule.kind() == Restriction.Kind.LOCKED ? "Unlock " + name : "Include " + name + " again",
                    rule.liftedFrom(project));
            return;
        }
        long loosest = switch (rule.kind()) {
            case MAX_PROVIDERS -> project.providers().size();
            case MAX_SHARE -> 100;
            default -> 0;
        };
        long amount = nearest((long) rule.amount(project), loosest, value -> rule.withAmount(project, value));
        String description = switch (rule.kind()) {
            case MAX_PROVIDERS -> "Allow " + Numbers.count(amount, "provider");
            case MIN_PROVIDERS -> "Ask for at least " + Numbers.count(amount, "provider");
            case MAX_SHARE -> "Raise the largest share to " + amount + " %";
            case COMMITTED -> "Lower the commitment to " + name + " to " + Numbers.whole(amount);
            default -> "Lower the minimum order at " + name + " to " + Numbers.whole(amount);
        };
        offer(description, rule.withAmount(project, amount));
    }

    private void raiseUncertainty() {
        Uncertainty now = project.uncertainty();
        LongFunction<Project> raised = percent -> project.withUncertainty(
                new Uncertainty(Math.max(now.capacity(), percent / 100.0), Math.max(now.budget(), percent / 100.0)));
        if (allowsSplit(raised.apply(100))) {
            long percent = nearest(0, 100, raised);
            offer("Raise the uncertainty to " + percent + " %", raised.apply(percent));
        }
    }

    /** For several conflicts at once: lifts restrictions in order until there is a split, then puts back all it can. */
    private void liftSeveral(List<Restriction> all) {
        long needed = nearest(0, all.size(), count -> lifted(all.subList(0, (int) count)));
        List<Restriction> lifted = new ArrayList<>(all.subList(0, (int) needed));
        List<List<Restriction>> groups = lifted.size() <= MOST_LIFTED_SINGLY
                ? lifted.stream().map(List::of).toList()
                : List.copyOf(lifted.stream()
                        .collect(Collectors.groupingBy(Restriction::kind, TreeMap::new, Collectors.toList()))
                        .values());
        for (List<Restriction> group : groups) {
            List<Restriction> fewer = new ArrayList<>(lifted);
            fewer.removeAll(new HashSet<>(group));
            if (allowsSplit(lifted(fewer))) {
                lifted = fewer;
            }
        }
        offer("Remove " + Restriction.list(project, lifted), lifted(lifted));
    }

    private Project lifted(List<Restriction> restrictions) {
        Project changed = project;
        for (Restriction restriction : restrictions) {
            changed = restriction.liftedFrom(changed);
        }
        return changed;
    }

    /** The amount closest to one that fails, on the way to one that works. */
    private long nearest(long failing, long working, LongFunction<Project> changed) {
        long fails = failing;
        long works = working;
        while (Math.abs(works - fails) > 1 && !deadline.isUp()) {
            long middle = (works + fails) / 2;
            if (allowsSplit(changed.apply(middle))) {
                works = middle;
            } else {
                fails = middle;
            }
        }
        return works;
    }

    private void offer(String description, Project changed) {
        if (found.size() == MOST_OFFERED || !allowsSplit(changed)) {
            return;
        }
        found.add(
                new Allocator(changed, rankingOf(changed)).hasPlan(deadline)
                        ? new Allocation.Remedy(description, changed)
                        : new Allocation.Remedy(
                                description + ", and switch to the " + GoalBoundRule.PAYOFF.label() + " method",
                                balanced(changed)));
    }

    private boolean allowsSplit(Project changed) {
        return !deadline.isUp()
                && new Market(changed, rankingOf(changed)).find(0, deadline).split() != null;
    }

    private Ranking rankingOf(Project changed) {
        return changed.providers().equals(project.providers()) ? ranking : Ranking.of(changed);
    }
}
