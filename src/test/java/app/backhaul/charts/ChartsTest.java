package app.backhaul.charts;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.whatif.Sweep;
import app.backhaul.analysis.whatif.Variable;
import app.backhaul.model.Project;
import app.backhaul.ranking.ClassFunction;
import app.backhaul.ranking.Ranking;
import java.awt.Font;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;

class ChartsTest {
    private static final Evaluation EXAMPLE = Evaluation.of(Cases.load("published"));

    @Test
    void thePlansBarsSetTheStretchApartInEachProvidersColour() {
        XYPlot plot = BarCharts.plan(EXAMPLE, ChartTheme.LIGHT).getXYPlot();
        assertThat(values(plot.getDataset(), 0)).containsExactly(1213, 700, 200);
        assertThat(values(plot.getDataset(), 1)).containsExactly(0, 137, 0);
        assertThat(plot.getRenderer().getItemPaint(0, 0))
                .isEqualTo(Palette.of(EXAMPLE.project().providers().get(2)));
    }

    @Test
    void aProviderKeepsItsColourWhenAnotherIsDeleted() {
        Project project = EXAMPLE.project();
        assertThat(Palette.of(project.withProviders(project.providers().subList(1, 3))
                        .providers()
                        .get(0)))
                .isEqualTo(Palette.of(project.providers().get(1)));
    }

    @Test
    void theCurveRisesThroughEveryLimitAndEachProviderSitsAtItsValue() {
        Ranking ranking = EXAMPLE.ranking();
        ClassFunction function = ranking.functions().get(0);
        XYPlot plot = ClassFunctionChart.of(
                        function,
                        ranking,
                        0,
                        ClassFunctionChart.axisFor(function.criterion(), ranking.values(0)),
                        ChartTheme.DARK)
                .getXYPlot();
        assertThat(places(plot.getDataset(0))).endsWith(10, 13, 18, 25, 30);
        assertThat(values(plot.getDataset(0), 0)).isSorted();
        assertThat(places(plot.getDataset(1))).containsExactlyInAnyOrder(25, 15, 20);
    }

    @Test
    void aSweepStacksThePublishedQuantities() {
        Sweep sweep = Sweep.run(
                EXAMPLE.project(), Variable.UNCERTAINTY, List.of(0.2, 0.3, 0.4), Job.UNATTENDED, partial -> {});
        assertThat(values(SweepChart.small(sweep, ChartTheme.LIGHT).getXYPlot().getDataset(), 0))
                .containsExactly(837, 896, 955);
    }

    @Test
    void aChartsFontHasEveryScriptThatTheComputerHas() {
        String names = "שלום شركة Łódź Москва";
        int lacking = new Font(Font.DIALOG, Font.PLAIN, 12).canDisplayUpTo(names);
        assertThat(Typeface.REGULAR.font(12).canDisplayUpTo(names)).isEqualTo(lacking);
        assertThat(Typeface.REGULAR.font(12).getFamily()).isEqualTo(Typeface.FAMILY);
    }

    private static double[] values(XYDataset data, int series) {
        return IntStream.range(0, data.getItemCount(series))
                .mapToDouble(item -> data.getYValue(series, item))
                .toArray();
    }

    private static double[] places(XYDataset data) {
        return IntStream.range(0, data.getItemCount(0))
                .mapToDouble(item -> data.getXValue(0, item))
                .toArray();
    }
}
