package app.backhaul.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.MadeUp;
import app.backhaul.analysis.Award;
import app.backhaul.analysis.Evaluation;
import app.backhaul.editing.LimitSuggestion;
import app.backhaul.editing.ProjectCheck;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.criteria.Side;
import app.backhaul.model.method.Method;
import app.backhaul.model.method.WeightMethod;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RankingProperties {
    @Property(tries = 60, seed = "11", shrinking = ShrinkingMode.OFF)
    void standardGivesTheSameResultInAnyUnits(@ForAll long seed) {
        Project project = MadeUp.market(seed, 6, false);
        Random random = new Random(seed);
        Project converted = project;
        for (Criterion criterion : project.criteria().subList(1, 9)) {
            double factor = Math.pow(10, 8 * random.nextDouble() - 4);
            UnaryOperator<Limits> scale = limits -> limits == null
                    ? null
                    : new Limits(limits.values().stream()
                            .map(limit -> factor * (limit + 32))
                            .toList());
            converted = converted
                    .withCriterion(criterion.withPreference(
                            criterion.preference(), scale.apply(criterion.upper()), scale.apply(criterion.lower())))
                    .withEachProvider(p ->
                            p.withValue(criterion.id(), factor * (p.values().get(criterion.id()) + 32)));
        }
        Evaluation before = Evaluation.of(project);
        Evaluation after = Evaluation.of(converted);
        assertThat(after.ranking().standings())
                .zipSatisfy(
                        before.ranking().standings(),
                        (a, b) -> assertThat(a.score()).isCloseTo(b.score(), within(1e-9 * (1 + b.score()))));
        assertThat(after.awards())
                .map(Award::quantity)
                .isEqualTo(before.awards().stream().map(Award::quantity).toList());
    }

    @Property(tries = 120, seed = "12", shrinking = ShrinkingMode.OFF)
    void rowOrderChangesNothingAndNorDoesRunningAgain(
            @ForAll long seed, @ForAll boolean large, @ForAll boolean withRules) {
        Project project = large ? MadeUp.market(seed, 25, withRules) : MadeUp.tiny(seed, withRules);
        List<Provider> shuffled = new ArrayList<>(project.providers());
        Collections.shuffle(shuffled, new Random(seed));
        assertThat(byName(project.withProviders(shuffled)))
                .isEqualTo(byName(project))
                .isEqualTo(byName(project));
    }

    @Property(tries = 200, seed = "13", shrinking = ShrinkingMode.OFF)
    void improvingAValueNeverWorsensTheScore(@ForAll long seed, @ForAll WeightMethod weights) {
        Project project = MadeUp.market(seed, 2, false).withMethod(Method.DEFAULT.withWeights(weights));
        Random random = new Random(seed);
        Criterion criterion = project.criteria().get(1 + random.nextInt(8));
        double now = project.providers().get(0).values().get(criterion.id());
        double ideal = criterion.limits(criterion.preference().sides().get(0)).get(0);
        Project improved = project.withProvider(
                new ProviderId(0), p -> p.withValue(criterion.id(), now + random.nextDouble() * (ideal - now)));
        assertThat(Ranking.of(improved).standings().get(0).score())
                .isLessThanOrEqualTo(Ranking.of(project).standings().get(0).score());
    }

    @Property(tries = 200, seed = "14", shrinking = ShrinkingMode.OFF)
    void everyClassFunctionIsConvex(@ForAll long seed, @ForAll WeightMethod weights) {
        Random random = new Random(seed);
        for (ClassFunction function : ClassFunction.of(
                MadeUp.market(seed, 1, false).withMethod(Method.DEFAULT.withWeights(weights)), Lot.SOLE)) {
            double a = 200 * random.nextDouble();
            double b = 200 * random.nextDouble();
            assertThat(function.at((a + b) / 2))
                    .isLessThanOrEqualTo((function.at(a) + function.at(b)) / 2 * (1 + 1e-12));
            for (Side side : function.criterion().preference().sides()) {
                assertThat(IntStream.range(0, 4).mapToDouble(s -> function.weight(side, s)))
                        .allMatch(weight -> weight > 0);
            }
        }
    }

    @Property(tries = 300, seed = "15", shrinking = ShrinkingMode.OFF)
    void suggestedLimitsAreSoundAndRuleNobodyOut(@ForAll long seed, @ForAll Preference preference) {
        Random random = new Random(seed);
        double scale = Math.pow(10, random.nextInt(14) - 6);
        double offset = random.nextInt(3) * 50 - 50;
        double[] values = random.doubles(random.nextInt(6))
                .map(v -> scale * (offset + (seed % 3 == 0 ? 0 : v)))
                .toArray();
        Criterion criterion = LimitSuggestion.suggest(Criterion.unscored("a", "A", ""), preference, values);
        ProjectCheck.check(Project.blank().withCriteria(List.of(criterion)));
        boolean mustBeYes =
                preference == Preference.REQUIREMENT && Arrays.stream(values).allMatch(v -> v == 0 || v == 1);
        Arrays.stream(values)
                .forEach(v ->
                        assertThat(criterion.grade(v) == Grade.UNACCEPTABLE).isEqualTo(mustBeYes && v == 0));
    }

    private static Map<String, String> byName(Project project) {
        Evaluation evaluation = Evaluation.of(project);
        return evaluation.ranking().standings().stream()
                .collect(Collectors.toMap(
                        Standing::name, s -> s.rank() + " " + s.normalizedScore() + " " + evaluation.quantity(s)));
    }
}
