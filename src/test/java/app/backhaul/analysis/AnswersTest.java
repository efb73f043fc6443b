package app.backhaul.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.Cases;
import app.backhaul.MadeUp;
import app.backhaul.editing.ProjectCheck;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Snapshot;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.LimitPosition;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.ui.document.Starter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each answer is applied to the project, and must come true. */
class AnswersTest {
    static Stream<Project> projects() {
        Project strict =
                Cases.load("default-method").withProvider(new ProviderId(1), p -> p.withValue("collection", 31.0));
        return Stream.of(
                Starter.REALISTIC.load(),
                Cases.load("published"),
                strict,
                Cases.load("size-10"),
                MadeUp.market(5, 8, false));
    }

    @ParameterizedTest
    @MethodSource("projects")
    void atTheValueTheRankChangesAndJustShortOfItDoesNot(Project project) {
        Ranking ranking = Ranking.of(project);
        int tried = 0;
        for (Standing standing : ranking.standings()) {
            int rankNow = standing.isRanked() ? standing.rank() : Integer.MAX_VALUE;
            for (WhatItTakes.Lever lever :
                    WhatItTakes.of(project, ranking, standing).levers()) {
                tried += comesTrue(project, standing, lever, lever.next(), rank -> rank < rankNow)
                        + comesTrue(project, standing, lever, lever.first(), rank -> rank == 1);
            }
        }
        assertThat(tried).isPositive();
    }

    private static int comesTrue(
            Project project, Standing standing, WhatItTakes.Lever lever, Double value, IntPredicate wanted) {
        Criterion criterion = lever.criterion();
        DoublePredicate does = supposed -> {
            // The only derived criterion here is the sum of the steps.
            String id = criterion.isDerived() ? project.steps().get(0).id() : criterion.id();
            Standing after = Ranking.of(project.withProvider(
                            standing.provider().id(),
                            p -> p.withValue(id, p.values().get(id) + supposed - lever.now())))
                    .standings()
                    .get(standing.index());
            return after.isRanked() && wanted.test(after.rank());
        };
        if (value == null) {
            double ideal = criterion.preference().isScored()
                    ? criterion.limits(criterion.preference().sides().get(0)).get(0)
                    : criterion.min();
            assertThat(does.test(ideal))
                    .as("%s on %s", standing.name(), criterion.name())
                    .isFalse();
            return 0;
        }
        double step = criterion.preference().isScored() ? criterion.span() / 1000 : 0.001;
        assertThat(does.test(value)).isTrue();
        assertThat(does.test(value + Math.signum(lever.now() - value) * step)).isFalse();
        return 1;
    }

    @ParameterizedTest
    @MethodSource("projects")
    void insideTheIntervalTheLeaderHoldsAndJustOutsideItDoesNot(Project project) {
        Ranking ranking = Ranking.of(project);
        int leader = ranking.ranked().get(0).index();
        List<Firmness> changing = new ArrayList<>();
        for (Criterion criterion : project.criteria()) {
            for (LimitPosition position : criterion.positions()) {
                Firmness firmness =
                        Firmness.of(project, ranking, criterion, position).orElseThrow();
                DoubleFunction<Ranking> at = value ->
                        Ranking.of(ProjectCheck.check(project.withCriterion(criterion.withLimit(position, value))));
                for (int i = 0; i <= 12; i++) {
                    assertThat(at.apply(firmness.low().value()
                                            + i
                                                    * (firmness.high().value()
                                                            - firmness.low().value())
                                                    / 12)
                                    .standings()
                                    .get(leader)
                                    .rank())
                            .isEqualTo(1);
                }
                Map.of(-1, firmness.low(), 1, firmness.high()).forEach((direction, end) -> {
                    if (end.change() != null) {
                        Ranking beyond = at.apply(end.value()
                                + direction * GridWalk.gridOf(criterion).step());
                        assertThat(beyond.standings().get(leader).rank()).isNotEqualTo(1);
                        assertThat(beyond.ranked().stream()
                                        .map(Standing::name)
                                        .findFirst()
                                        .orElse("nobody"))
                                .isEqualTo(end.change());
                    }
                });
                firmness.nearestChange().ifPresent(end -> changing.add(firmness));
            }
        }
        assertThat(Firmness.closest(project, ranking, Job.UNATTENDED))
                .containsExactlyInAnyOrderElementsOf(changing)
                .isSortedAccordingTo(Comparator.comparingDouble(Firmness::closeness));
    }

    @ParameterizedTest
    @MethodSource("projects")
    void aDropOutEqualsExcludingThatProvider(Project project) {
        Evaluation before = Evaluation.of(project);
        List<DropOut> dropOuts = DropOut.of(before, 100, Job.UNATTENDED);
        assertThat(dropOuts).hasSameSizeAs(before.awards());
        for (DropOut dropOut : dropOuts) {
            Evaluation after = Evaluation.of(
                    project.withProvider(dropOut.award().standing().provider().id(), p -> p.withExcluded(true)));
            assertThat(dropOut.extraCost())
                    .isEqualTo(
                            after.plan() == null
                                    ? null
                                    : after.plan().totalCost() - before.plan().totalCost());
            for (DropOut.Taker taker : dropOut.takers()) {
                int index = project.providers().stream()
                        .map(Provider::name)
                        .toList()
                        .indexOf(taker.name());
                assertThat(after.quantity(index)).isEqualTo(before.quantity(index) + taker.extra());
            }
        }
    }

    @Test
    void theShortfallIsWhatTheOthersCannotTakeAtFullStretch() {
        assertThat(DropOut.of(Evaluation.of(Cases.load("default-method")), 3, Job.UNATTENDED))
                .map(d -> d.award().name() + " " + d.shortfall())
                .containsExactly("3PRLP3 " + (2250 - 840 - 360), "3PRLP1 " + (2250 - 1560 - 360), "3PRLP2 0");
    }

    @Test
    void totalScoresAreComparedOnlyUnderTheSameLimits() {
        Evaluation free = Evaluation.of(Cases.load("default-method"));
        // The cases have 567.543 and 563.949.
        assertThat(Evaluation.of(Cases.load("rules-locked")).scoreAgainst(free)).contains("0.6 % worse");
        assertThat(Evaluation.of(Cases.load("on-the-last-limit")).scoreAgainst(free))
                .isEmpty();
    }

    @Test
    void theDuelNamesTheCriterionThatDecides() {
        Ranking ranking = Ranking.of(Cases.load("published"));
        assertThat(new Duel(
                                ranking,
                                ranking.standings().get(1),
                                ranking.standings().get(2))
                        .sentence())
                .isEqualTo(
                        "3PRLP3 is ahead of 3PRLP2, and Disassembly time decides it: 11 min (undesirable) against 14 min (highly undesirable).");
    }

    @Test
    void thePriceOfQualityFallsFromTheBestScoreThroughThePlan() {
        PriceOfQuality price = PriceOfQuality.of(Evaluation.of(Cases.load("no-limits")), Job.UNATTENDED)
                .orElseThrow();
        assertThat(price.bestScoring().quantities()).containsExactly(2250L, 0L, 0L);
        assertThat(price.cheapest().quantities()).containsExactly(0L, 2250L, 0L);
        assertThat(price.curve())
                .contains(price.plan())
                .isSortedAccordingTo(Comparator.comparingDouble(point -> -point.totalCost()));
    }

    @Test
    void thePlanWithinStatedLimitsIsThePlanWithNoUncertainty() {
        StatedPlan both = StatedPlan.of(Evaluation.of(Cases.load("default-method")), Job.UNATTENDED);
        assertThat(both.sentence())
                .startsWith("Within stated limits the plan would cost $72,485. With the stretch it costs $213.20 more");
        assertThat(StatedPlan.of(Evaluation.of(Cases.load("needs-stretch")), Job.UNATTENDED)
                        .sentence())
                .startsWith("There is no plan within stated limits: ");
    }

    @Test
    void pastPeriodsAreScoredByTodaysLimits() {
        Project today = Cases.load("default-method");
        Project then = today.withMethod(Cases.load("published").method())
                .withProvider(new ProviderId(0), p -> p.withValue("collection", 30.0))
                .withCriterion(
                        today.criteria().get(0).withPreference(Preference.SMALLER, Limits.of(1, 2, 3, 4, 5), null));
        History history = History.of(
                today.withSnapshots(List.of(new Snapshot("Q1", LocalDate.of(2026, 3, 31), then))), Job.UNATTENDED);
        // The last range adds 0.1 * 5.5^3 = 16.6 to a score of 5.4, and the others have 8.7 and 19.9.
        assertThat(history.periods())
                .map(period -> period.rankOf("3PRLP1").getAsInt())
                .containsExactly(3, 1);
        assertThat(Inputs.changed(List.of(then, today)))
                .contains(new Inputs.Change("3PRLP1: Collection cost", List.of("30", "25")));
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
