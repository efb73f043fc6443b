package app.backhaul.allocation;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.MadeUp;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Workload;
import app.backhaul.editing.Steering;
import app.backhaul.model.Project;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Term;
import app.backhaul.model.method.Adjustment;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Priority, total budget, smallest award and fewest moves, on one lot. */
class SteeringProperties {
    @Property(tries = 1200, seed = "21", shrinking = ShrinkingMode.OFF)
    void anyPriorityMatchesEnumeration(@ForAll long seed, @ForAll boolean withRules) {
        BruteForceProperties.matchesEnumeration(withSomePriority(MadeUp.tiny(seed, withRules), seed));
    }

    @Property(tries = 1200, seed = "22", shrinking = ShrinkingMode.OFF)
    void aTotalBudgetMatchesEnumeration(@ForAll long seed, @ForAll boolean withRules) {
        Project project = withSomePriority(MadeUp.tiny(seed, withRules), seed);
        Plan free = Evaluation.of(project).plan();
        if (BruteForceProperties.counts(free != null, 450)) {
            double budget = Math.floor(free.totalCost() * (0.8 + 0.25 * new Random(seed).nextDouble()));
            BruteForceProperties.matchesEnumeration(
                    project.withRules(project.rules().withMaxTotalCost(budget)));
        }
    }

    @Property(tries = 1000, seed = "23", shrinking = ShrinkingMode.OFF)
    void aSmallestAwardMatchesEnumeration(@ForAll long seed, @ForAll boolean withRules) {
        Project project = MadeUp.tiny(seed, withRules);
        BruteForceProperties.matchesEnumeration(project.withRules(
                project.rules().withMinAward(Math.floorMod(seed, 2 + project.returns() / 2))));
    }

    @Property(tries = 2000, seed = "24", shrinking = ShrinkingMode.OFF)
    void theFewestMovesMatchEnumeration(@ForAll long seed) {
        Project open = fewestMoves(withSomePriority(MadeUp.tiny(seed, false), seed));
        Random random = new Random(~seed);
        Project project = open.withEachProvider(p -> switch (random.nextInt(6)) {
            case 0 -> p.withExcluded(true);
            case 1 -> p.withTerm(Term.LOCKED, (double) random.nextInt(1 + (int) open.returns() / 2));
            default -> p;
        });
        Evaluation evaluation = Evaluation.of(project);
        BruteForce.Answer expected = new BruteForce(project).best().orElse(null);
        BruteForceProperties.matches(evaluation, expected);
        long moved = evaluation.allocation().moved().orElse(-1);
        assertThat(moved).isEqualTo(expected == null ? -1 : expected.moved());
        BruteForceProperties.counts(moved > 0, 150);
    }

    @Property(tries = 40, seed = "25", shrinking = ShrinkingMode.OFF)
    void whatThePlanAlreadyKeepsChangesNothing(@ForAll long seed, @ForAll boolean withRules) {
        Project project = fewestMoves(withSomePriority(MadeUp.market(seed, 14, withRules), seed));
        Evaluation open = Evaluation.of(project);
        if (!BruteForceProperties.counts(open.plan() != null, 30)) {
            return;
        }
        List<Project> changed = new ArrayList<>(List.of(
                project.withRules(project.rules().withMaxTotalCost(open.plan().totalCost()))));
        for (Workload workload : open.workloads()) {
            ProviderId id = workload.provider().id();
            changed.add(
                    workload.quantity() == 0
                            ? Steering.exclude(project, id, true)
                            : Steering.lock(project, id, workload.quantity()));
        }
        assertThat(changed).map(Evaluation::of).allMatch(same -> same.plan().equals(open.plan()));
    }

    private static Project fewestMoves(Project project) {
        return project.withMethod(project.method().withAdjustment(Adjustment.FEWEST_MOVES));
    }

    private static Project withSomePriority(Project project, long seed) {
        return project.withMethod(project.method().withPriority(Math.floorMod(seed / 7, 9) / 8.0));
    }
}
