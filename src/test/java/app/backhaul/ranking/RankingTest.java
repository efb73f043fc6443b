package app.backhaul.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.Cases;
import app.backhaul.editing.ProjectCheck;
import app.backhaul.model.Project;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.report.wording.StandingWords;
import java.util.List;
import org.junit.jupiter.api.Test;

class RankingTest {
    private static final Project EXAMPLE = Cases.load("published");

    @Test
    void thePublishedWeightsDependOnUnits() {
        Criterion perHour =
                EXAMPLE.criteria().get(2).withPreference(Preference.SMALLER, Limits.of(12, 24, 48, 66, 90), null);
        Standing third = Ranking.of(EXAMPLE.withCriterion(perHour)
                        .withEachProvider(
                                p -> p.withValue("rate", 60 * p.values().get("rate"))))
                .standings()
                .get(2);
        assertThat(third.rank()).isEqualTo(3);
        assertThat(third.score()).isCloseTo(6.364, within(0.0005));
    }

    @Test
    void aValueOnALimitBelongsToTheBetterRange() {
        Criterion criterion = Criterion.unscored("a", "A", "")
                .withPreference(Preference.SMALLER, Limits.of(0, 0.1, 0.2, 0.25, 0.3), null);
        assertThat(criterion.grade(0.1 + 0.2)).isEqualTo(Grade.HIGHLY_UNDESIRABLE);
        assertThat(criterion.grade(0.1 + 0.2 - 0.3)).isEqualTo(Grade.IDEAL);
        assertThat(criterion.grade(0.300001)).isEqualTo(Grade.UNACCEPTABLE);
        assertThat(criterion.withRequirement(0.1, 0.3).grade(0.1 + 0.2)).isEqualTo(Grade.IDEAL);
    }

    @Test
    void aLimitOfZeroIsExactBesideFarLargerOnes() {
        Criterion criterion = Criterion.unscored("a", "A", "")
                .withPreference(Preference.SMALLER, Limits.of(0, 0.001, 1000, 1e6, 1e9), null);
        assertThat(ProjectCheck.check(Project.blank().withCriteria(List.of(criterion)))
                        .criteria()
                        .get(0)
                        .grade(0.0005))
                .isEqualTo(Grade.DESIRABLE);
    }

    @Test
    void equalScoresShareARank() {
        Project twins = EXAMPLE.withProvider(
                new ProviderId(0), p -> EXAMPLE.providers().get(2).withName("Twin"));
        assertThat(Ranking.of(twins).standings()).map(Standing::rank).containsExactly(1, 3, 1);
    }

    @Test
    void veryWideRangesStillHaveABeta() {
        Criterion wide = Criterion.unscored("a", "A", "")
                .withPreference(Preference.SMALLER, Limits.of(0, 1e9, 2e9, 3e9, 4e9), null);
        // With equal lengths L, the second weight is 0.1 (r - 1) / L, which reaches 0.01 at r = 1 + L / 10.
        assertThat(Weights.published(List.of(wide)).get(0).ratio()).isCloseTo(1e8 + 1, within(0.2));
    }

    @Test
    void thoseWithoutARankAreToldWhy() {
        Project project = EXAMPLE.withProvider(new ProviderId(0), p -> p.withValue("sa1", null))
                .withProvider(new ProviderId(1), p -> p.withValue("onTime", 0.4))
                .withProvider(new ProviderId(2), p -> p.withUnreadable(Term.CAPACITY, "lots"));
        assertThat(Ranking.of(project).standings())
                .map(StandingWords::verdict)
                .containsExactly(
                        "Incomplete. No value for Subassembly 1.",
                        "Unacceptable. On-time delivery is 0.4 ratio, below the last acceptable 0.5.",
                        "Incomplete. Capacity is \"lots\", which is not a usable number.");
    }

    @Test
    void anUnreadableEntryIsJudgedByWhatItsCriterionTakes() {
        Project garbled = EXAMPLE.withProvider(new ProviderId(0), p -> p.withUnreadable("onTime", "soon"));
        assertThat(List.of("yes/no", "0 Poor, 1 Fair, 2 Good"))
                .map(unit -> garbled.withCriteria(garbled.criteria().stream()
                        .map(c -> c.id().equals("onTime") ? c.withUnit(unit) : c)
                        .toList()))
                .map(project ->
                        StandingWords.reason(Ranking.of(project).standings().get(0)))
                .containsExactly(
                        "On-time delivery is \"soon\", which is neither yes nor no.",
                        "On-time delivery is \"soon\", which is not on the scale from 0 Poor to 2 Good.");
    }

    @Test
    void aDivisionByZeroMakesOnlyThatProviderIncomplete() {
        assertThat(Ranking.of(EXAMPLE.withUnitCost("1 / (collection - 15)")).standings())
                .map(StandingWords::verdict)
                .containsExactly("", "Incomplete. The formula of Unit cost divides by zero.", "");
    }
}
