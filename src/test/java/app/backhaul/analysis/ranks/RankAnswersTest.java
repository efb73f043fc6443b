package app.backhaul.analysis.ranks;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.MadeUp;
import app.backhaul.analysis.Job;
import app.backhaul.editing.ProjectCheck;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Snapshot;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.LimitPosition;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.report.wording.RankWords;
import app.backhaul.ui.document.Starter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each answer is applied to the project, and must come true. */
public class RankAnswersTest {
    public static Stream<Project> projects() {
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
                    .standing(standing.provider().id())
                    .orElseThrow();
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
        boolean counted =
                WhatItTakes.isCounted(Ranking.of(project), project.criteria().indexOf(criterion));
        assertThat(!counted || value == Math.rint(value)).isTrue();
        double step = counted ? 1 : criterion.preference().isScored() ? criterion.span() / 1000 : 0.001;
        assertThat(does.test(value)).isTrue();
        assertThat(does.test(value + Math.signum(lever.now() - value) * step)).isFalse();
        return 1;
    }

    @ParameterizedTest
    @MethodSource("projects")
    void insideTheIntervalTheLeaderHoldsAndJustOutsideItDoesNot(Project project) {
        Ranking ranking = Ranking.of(project);
        int leader = ranking.standings().indexOf(ranking.ranked().get(0));
        List<Firmness> changing = new ArrayList<>();
        for (Criterion criterion : project.criteria()) {
            for (LimitPosition position : criterion.positions()) {
                Firmness firmness = Firmness.of(project, ranking, criterion, position, Job.UNATTENDED)
                        .orElseThrow();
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
                                        .orElse(null))
                                .isEqualTo(end.change().leader());
                    }
                });
                firmness.nearestChange().ifPresent(end -> changing.add(firmness));
            }
        }
        assertThat(Firmness.closest(project, ranking, Job.UNATTENDED))
                .containsExactlyInAnyOrderElementsOf(changing)
                .isSortedAccordingTo(Comparator.comparingDouble(Firmness::closeness));
    }

    @Test
    void theDuelNamesTheCriterionThatDecides() {
        Ranking ranking = Ranking.of(Cases.load("published"));
        assertThat(RankWords.duel(new Duel(
                        ranking, ranking.standings().get(1), ranking.standings().get(2))))
                .isEqualTo(
                        "3PRLP3 is ahead of 3PRLP2, and Disassembly time decides it: 11 min (undesirable) against 14 min (highly undesirable).");
    }

    @Test
    void pastPeriodsAreScoredByTodaysLimits() {
        Project today = Cases.load("default-method");
        Project then = today.withMethod(Cases.load("published").method())
                .withProvider(new ProviderId(0), p -> p.withValue("collection", 30.0))
                .withCriterion(
                        today.criteria().get(0).withPreference(Preference.SMALLER, Limits.of(1, 2, 3, 4, 5), null));
        History history = History.of(
                today.withSnapshots(List.of(new Snapshot("Q1", LocalDate.of(2026, 3, 31), then))),
                Lot.SOLE,
                Job.UNATTENDED);
        // The last range adds 0.1 * 5.5^3 = 16.6 to a score of 5.4, and the others have 8.7 and 19.9.
        assertThat(history.periods())
                .map(period -> period.rankOf("3PRLP1").getAsInt())
                .containsExactly(3, 1);
    }

    @Test
    void aLeadThatHangsOnTheLimitAsItIsSaysWhichWay() {
        Criterion criterion = Cases.load("no-limits").criteria().stream()
                .filter(c -> c.preference().isScored())
                .findFirst()
                .orElseThrow();
        LimitPosition position = criterion.positions().get(1);
        double now = criterion.limit(position);
        Firmness.End lost = new Firmness.End(now, new Firmness.Change("B"));
        assertThat(RankWords.closest(new Firmness(criterion, position, "A", lost, new Firmness.End(now + 1, null))))
                .contains(": lower its ")
                .endsWith(" at all and B leads.");
        assertThat(RankWords.closest(new Firmness(criterion, position, "A", new Firmness.End(now - 1, null), lost)))
                .contains(": raise its ");
    }
}
