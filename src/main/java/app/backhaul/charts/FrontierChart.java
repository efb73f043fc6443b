package app.backhaul.charts;

import app.backhaul.allocation.Plan;
import app.backhaul.analysis.whatif.PriceOfQuality;
import app.backhaul.model.criteria.Grade;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Total cost against total score, with the plan and the two extremes marked. */
public final class FrontierChart {
    private FrontierChart() {}

    public static JFreeChart of(PriceOfQuality price, ChartTheme theme) {
        XYSeries curve = new XYSeries("curve");
        String currency = price.now().project().currency();
        price.curve().stream()
                .map(PriceOfQuality::planOf)
                .forEach(point -> curve.add(point.totalScore(), point.totalCost()));
        XYSeriesCollection data = new XYSeriesCollection(curve);
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        ChartTheme.styleLine(renderer, 0, theme.muted(), 4);
        List<PointLabels.Label> labels = new ArrayList<>();
        BiConsumer<String, Plan> mark = (name, point) -> {
            XYSeries series = new XYSeries(name);
            series.add(point.totalScore(), point.totalCost());
            ChartTheme.styleLine(
                    renderer,
                    data.getSeriesCount(),
                    labels.isEmpty() ? Palette.of(Grade.IDEAL) : theme.text(),
                    labels.isEmpty() ? 14 : 9);
            data.addSeries(series);
            labels.add(new PointLabels.Label(
                    point.totalScore(),
                    point.totalCost(),
                    name + ": " + Numbers.money(point.totalCost(), currency),
                    theme.muted()));
        };
        mark.accept("This plan", PriceOfQuality.planOf(price.now()));
        mark.accept("Best quality", PriceOfQuality.planOf(price.bestQuality()));
        mark.accept("Cheapest", PriceOfQuality.planOf(price.cheapest()));
        renderer.setDefaultToolTipGenerator((d, series, item) -> Numbers.money(d.getYValue(series, item), currency)
                + " for a total score of " + Numbers.brief(d.getXValue(series, item)));
        NumberAxis cost = ChartTheme.axis("Total cost", amount -> Numbers.money(amount, currency));
        cost.setUpperMargin(0.2);
        cost.setTickLabelInsets(new RectangleInsets(14, 8, 14, 6));
        XYPlot plot = new XYPlot(
                data,
                ChartTheme.axis(
                        "Total score: each return counts its provider's share of all scores (lower is better)",
                        Numbers::plain),
                cost,
                renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.addAnnotation(new PointLabels(labels, theme));
        return theme.chart(plot, false);
    }
}
