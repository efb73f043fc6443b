package app.backhaul.analysis.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.Cases;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Scope;
import app.backhaul.model.Project;
import app.backhaul.report.PlanSections;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.report.wording.WhatIfWords;
import app.backhaul.ui.document.Starter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class WhatIfAnswersTest {
    @Test
    void aDropOutMovesItsWorkAndNoOther() {
        Evaluation before = Evaluation.of(Starter.REALISTIC.load());
        List<DropOut> dropOuts = DropOut.of(before, Scope.ALL, 100, Job.UNATTENDED);
        assertThat(dropOuts)
                .hasSameSizeAs(before.awards())
                .filteredOn(d -> d.lost().name().startsWith("Ironwood"))
                .singleElement()
                .satisfies(ironwood -> {
                    assertThat(ironwood.extraCost()).isCloseTo(2922, within(0.5));
                    assertThat(WhatIfWords.outcome(ironwood)).matches("Tidewater[^+]* \\+754");
                });
    }

    @Test
    void theShortfallIsWhatTheOthersCannotTakeAtFullStretch() {
        assertThat(DropOut.of(Evaluation.of(Cases.load("default-method")), Scope.ALL, 3, Job.UNATTENDED))
                .map(d -> d.lost().name() + " " + d.after().allocation().shortfall())
                .containsExactly("3PRLP3 " + (2250 - 840 - 360), "3PRLP1 " + (2250 - 1560 - 360), "3PRLP2 0");
    }

    @Test
    void anUndecidedDropOutIsNotCalledCovered() {
        Evaluation before = Evaluation.of(Starter.REALISTIC.load());
        List<DropOut> dropOuts = new ArrayList<>(DropOut.of(before, Scope.ALL, 2, Job.UNATTENDED));
        Allocation stopped = new Allocation(Solution.Proof.UNFINISHED, null, null, null, null, 0, List.of());
        dropOuts.set(
                0,
                new DropOut(
                        dropOuts.get(0).lost(),
                        before,
                        new Evaluation(before.project(), before.rankings(), stopped),
                        null));
        assertThat(WhatIfWords.dropOuts(dropOuts))
                .contains(dropOuts.get(0).lost().name() + " was not found in time")
                .doesNotContain("any one provider");
        assertThat(PlanSections.headline(dropOuts.get(0).after())).startsWith("The search stopped");
    }

    @Test
    void totalScoresAreComparedOnlyUnderTheSameLimits() {
        Evaluation free = Evaluation.of(Cases.load("default-method"));
        assertThat(Evaluation.of(Cases.load("rules-locked")).hasScoresOf(free)).isTrue();
        assertThat(Evaluation.of(Cases.load("on-the-last-limit")).hasScoresOf(free))
                .isFalse();
    }

    @Test
    void thePriceOfQualityRisesFromTheCheapestThroughThePlan() {
        PriceOfQuality price = PriceOfQuality.of(Evaluation.of(Cases.load("no-limits")), Scope.ALL, Job.UNATTENDED)
                .orElseThrow();
        assertThat(Cases.quantities(price.bestQuality())).containsExactly(2250L, 0L, 0L);
        assertThat(Cases.quantities(price.cheapest())).containsExactly(0L, 2250L, 0L);
        assertThat(price.curve())
                .contains(price.now())
                .isSortedAccordingTo(
                        Comparator.comparingDouble(point -> point.plan().totalCost()));
    }

    @Test
    void thePlanWithinStatedLimitsIsThePlanWithNoUncertainty() {
        Function<String, String> sentence =
                name -> PlanWords.withinStatedLimits(StatedPlan.of(Evaluation.of(Cases.load(name)), Job.UNATTENDED));
        assertThat(sentence.apply("default-method"))
                .startsWith("Within stated limits the plan would cost $72,485. With the stretch it costs $213.20 more");
        assertThat(sentence.apply("needs-stretch")).startsWith("There is no plan within stated limits: ");
    }

    @Test
    void aSweepFillsInAndCanBeStopped() {
        List<Integer> sizes = new ArrayList<>();
        Project project = Cases.load("published");
        Sweep.run(
                project,
                Variable.UNCERTAINTY,
                List.of(0.1, 0.2, 0.3),
                Job.UNATTENDED,
                partial -> sizes.add(partial.points().size()));
        assertThat(sizes).containsExactly(1, 2, 3);
        assertThatThrownBy(() -> Sweep.run(project, Variable.BUDGET, new Job(() -> true, done -> {})))
                .isInstanceOf(CancellationException.class);
    }
}
