package app.backhaul.charts;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.shares.Reasons;
import app.backhaul.analysis.shares.ValueLine;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.ranking.Standing;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.junit.jupiter.api.Test;

class ValueAndScoreChartsTest {
    @Test
    void oneFarWorseProviderDoesNotShrinkTheRest() {
        List<Standing> ranked = scoring(0, 1, 2, 3, 50, 5000);
        ScoreScale scale = ScoreScale.of(ranked);
        assertThat(scale.length(1)).isEqualTo(0.25);
        assertThat(scale.length(2)).isEqualTo(0.5);
        assertThat(scale.length(5000)).isEqualTo(1);
        assertThat(ranked).map(s -> scale.length(s.score())).isSorted().doesNotHaveDuplicates();
        assertThat(ranked).map(s -> scale.shortens(s.score())).containsExactly(false, false, false, false, true, true);
    }

    @Test
    void likeScoresAreAllToScale() {
        ScoreScale scale = ScoreScale.of(scoring(1, 2, 8));
        assertThat(scale.length(2)).isEqualTo(0.25);
        assertThat(scale.shortens(8)).isFalse();
        assertThat(ScoreScale.of(scoring(0, 0)).length(0)).isZero();
    }

    @Test
    void exactlyTheWinnersAreFilledIn() {
        Evaluation evaluation = Evaluation.of(Cases.load("priority-mostly-cost"));
        XYPlot plot = ValueChart.of(
                        evaluation,
                        evaluation.ranking(),
                        Reasons.of(evaluation).line(evaluation.ranking()),
                        ChartTheme.LIGHT)
                .getXYPlot();
        XYLineAndShapeRenderer dots = (XYLineAndShapeRenderer) plot.getRenderer();
        assertThat(IntStream.range(0, 8)
                        .filter(item -> !dots.getItemShapeFilled(0, item))
                        .mapToObj(item -> Math.round(100 * plot.getDataset().getYValue(0, item))))
                .containsExactly(3964L, 3274L);
        assertThat(dots.getAnnotations().toArray()).hasSize(1);
    }

    @Test
    void aLoneProviderAndALevelOrUprightLineCanBeDrawn() {
        Project project = Cases.load("no-limits");
        Evaluation lone =
                Evaluation.of(project.withProviders(project.providers().subList(0, 1)));
        Standing only = lone.ranking().ranked().get(0);
        for (ValueLine.Line line :
                List.of(new ValueLine.Line(1, 0, only.unitCost()), new ValueLine.Line(0, 1, only.score()))) {
            JFreeChart chart = ValueChart.of(lone, lone.ranking(), Optional.of(line), ChartTheme.DARK);
            assertThat(ChartImage.of(chart, 400, 300).getWidth()).isPositive();
            assertThat(chart.getXYPlot().getRangeAxis().getRange().contains(only.unitCost()))
                    .isTrue();
        }
    }

    private static List<Standing> scoring(double... scores) {
        return Arrays.stream(scores)
                .mapToObj(score -> new Standing(Provider.named("A"), Lot.sole(0), null, List.of(), score, 0, 1))
                .toList();
    }
}
