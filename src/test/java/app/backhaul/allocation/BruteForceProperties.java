package app.backhaul.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.Cases;
import app.backhaul.MadeUp;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.analysis.Evaluation;
import app.backhaul.model.Project;
import app.backhaul.report.wording.ObstacleWords;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

public class BruteForceProperties {
    @Property(tries = 1500, seed = "1", shrinking = ShrinkingMode.OFF)
    void matchesEnumerationWithoutRules(@ForAll long seed) {
        matchesEnumeration(MadeUp.tiny(seed, false));
    }

    @Property(tries = 3000, seed = "2", shrinking = ShrinkingMode.OFF)
    void matchesEnumerationWithRules(@ForAll long seed) {
        matchesEnumeration(MadeUp.tiny(seed, true));
    }

    /** Fails unless at least this many of a property's tries are ones of which it has something to say. */
    public static boolean counts(boolean applies, int atLeast) {
        Statistics.label("applies")
                .collect(applies)
                .coverage(tries -> tries.check(true).count(count -> count >= atLeast));
        return applies;
    }

    public static void matchesEnumeration(Project project) {
        matches(Evaluation.of(project), new BruteForce(project).best().orElse(null));
    }

    static void matches(Evaluation evaluation, BruteForce.Answer expected) {
        Allocation allocation = evaluation.allocation();
        if (expected == null) {
            assertThat(allocation.status()).isEqualTo(Allocation.Status.NO_PLAN);
            assertThat(ObstacleWords.reason(evaluation)).containsPattern("\\d");
            return;
        }
        assertThat(allocation.status()).as(ObstacleWords.reason(evaluation)).isEqualTo(Allocation.Status.SOLVED);
        GoalBounds goals = allocation.goalBounds();
        assertThat(List.of(
                        goals.score().best(),
                        goals.score().worst(),
                        goals.cost().best(),
                        goals.cost().worst()))
                .zipSatisfy(
                        expected.goalBounds(),
                        (actual, bound) -> assertThat(actual).isCloseTo(bound, within(1e-8)));
        assertThat(allocation.plan().satisfaction()).isCloseTo(expected.satisfaction(), within(1e-8));
        assertThat(Cases.quantities(evaluation)).isEqualTo(expected.quantities());
    }
}
