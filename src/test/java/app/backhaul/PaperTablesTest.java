package app.backhaul;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Plan;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Scope;
import app.backhaul.analysis.whatif.EqualLimits;
import app.backhaul.analysis.whatif.Variable;
import app.backhaul.model.Project;
import app.backhaul.model.criteria.Side;
import app.backhaul.ranking.ClassFunction;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.report.Cell;
import app.backhaul.report.MathsSections;
import app.backhaul.ui.document.Starter;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures printed in Ilgin (2022), J. Environ. Inform. 39(1) 11-21. */
class PaperTablesTest {
    private static final Project EXAMPLE = Starter.PUBLISHED.load();
    private static final Ranking RANKING = Ranking.of(EXAMPLE);

    @ParameterizedTest
    @CsvSource({
        "0,.046,.045,.125,.784",
        "1,.042,.050,.363,.545",
        "2,.056,.036,.312,.596",
        "3,.028,.018,.106,.848",
        "4,.285,.004,.150,.561",
        "5,.142,.074,.003,.781"
    })
    void table5Weights(int criterion, double w2, double w3, double w4, double w5) {
        ClassFunction function = RANKING.functions().get(criterion);
        Side side = criterion < 4 ? Side.UPPER : Side.LOWER;
        // To one in the last printed digit: the paper makes each row add up to 1.
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(s -> function.weight(side, s))
                        .toArray())
                .containsExactly(new double[] {w2, w3, w4, w5}, within(0.001));
        assertThat(function.ratio()).isCloseTo(criterion < 4 ? 3 * 1.10 : 1.52, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "0,15 12 7 0  5 3 0 0  0 0 0 0  0 0 0 0  .25 .15 0 0  .15 .10 0 0",
        "1,5 2 0 0  9 7 4 2  .4 .2 0 0  .1 0 0 0  .4 .3 .15 0  .2 .15 0 0",
        "2,10 7 2 0  6 4 1 0  .8 .6 .2 0  .4 .3 .1 0  .1 0 0 0  .05 0 0 0"
    })
    void tables6To8Deviations(int provider, String printed) {
        double[] shown = MathsSections.deviations(RANKING, RANKING.standings().get(provider)).table().rows().stream()
                .flatMap(row -> row.subList(2, 6).stream())
                .mapToDouble(Cell::number)
                .toArray();
        assertThat(shown)
                .containsExactly(
                        Pattern.compile(" +")
                                .splitAsStream(printed)
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0,2.573,.306,2,28", "1,3.800,.452,3,25.4", "2,2.036,.242,1,36"})
    void tables9And10RankingAndUnitCosts(int provider, double score, double normalized, int rank, double unitCost) {
        Standing standing = RANKING.standings().get(provider);
        assertThat(new double[] {standing.score(), standing.normalizedScore(), standing.rank(), standing.unitCost()})
                .containsExactly(new double[] {score, normalized, rank, unitCost}, within(0.0005));
    }

    @Test
    void table11AndThePlan() {
        Allocation allocation = Evaluation.of(EXAMPLE).allocation();
        GoalBounds goals = allocation.goalBounds();
        Plan plan = allocation.plan();
        assertThat(Cases.quantities(Evaluation.of(EXAMPLE))).containsExactly(837L, 200L, 1213L);
        assertThat(new double[] {
                    goals.score().worst(),
                    goals.score().best(),
                    goals.cost().worst(),
                    goals.cost().best(),
                    plan.satisfaction(),
                    plan.totalScore(),
                    plan.totalCost()
                })
                .containsExactly(new double[] {641.5, 588.3, 72_220, 70_464, 0.017, 640.59, 72_184}, within(0.0005));
    }

    /** From 60 % the printed plans are not optimal in the paper's own model; these are its optima, by enumeration. */
    @ParameterizedTest
    @CsvSource({
        ".2,837,200,1213",
        ".3,896,167,1187",
        ".4,955,136,1159",
        ".5,1014,106,1130",
        ".6,1071,77,1102",
        ".7,1128,49,1073",
        ".8,1185,23,1042"
    })
    void table12Uncertainty(double level, long first, long second, long third) {
        assertThat(Cases.quantities(Evaluation.of(Variable.UNCERTAINTY.apply(EXAMPLE, level))))
                .containsExactly(first, second, third);
    }

    @ParameterizedTest
    @CsvSource({".9,824,226,1200", ".95,837,200,1213", "1.05,837,200,1213", "1.1,837,200,1213"})
    void table13Budgets(double factor, long first, long second, long third) {
        assertThat(Cases.quantities(Evaluation.of(Variable.BUDGET.apply(EXAMPLE, factor))))
                .containsExactly(first, second, third);
    }

    @Test
    void table14EqualCapacitiesAndBudgets() {
        assertThat(Cases.quantities(EqualLimits.of(Evaluation.of(EXAMPLE), Scope.ALL, Job.UNATTENDED)
                        .equalShares()))
                .containsExactly(882L, 679L, 689L);
    }
}
