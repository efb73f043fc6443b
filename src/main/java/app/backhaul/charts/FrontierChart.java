package app.backhaul.charts;

import app.backhaul.analysis.Evaluation;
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

/** Total cost against quality, with the plan and the two extremes marked. */
public final class FrontierChart {
    private FrontierChart() {}

    public static JFreeChart of(PriceOfQuality price, ChartTheme theme) {
        XYSeries curve = new XYSeries("curve");
        String currency = price.now().project().currency();
        price.curve()
                .forEach(point -> curve.add(
                        price.quality(point), PriceOfQuality.planOf(point).totalCost()));
        XYSeriesCollection data = new XYSeriesCollection(curve);
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        ChartTheme.styleLine(renderer, 0, theme.muted(), 8);
        List<PointLabels.Label> labels = new ArrayList<>();
        BiConsumer<String, Evaluation> mark = (name, point) -> {
            double total = PriceOfQuality.planOf(point).totalCost();
            XYSeries series = new XYSeries(name);
            series.add(price.quality(point), total);
            ChartTheme.styleLine(
                    renderer,
                    data.getSeriesCount(),
                    labels.isEmpty() ? Palette.of(Grade.IDEAL) : theme.text(),
                    labels.isEmpty() ? 14 : 9);
            data.addSeries(series);
            labels.add(new PointLabels.Label(
                    price.quality(point), total, name + ": " + Numbers.money(total, currency), theme.muted()));
        };
        mark.accept("This plan", price.now());
        if (!price.bestQuality().equals(price.now())) {
            mark.accept("Best quality", price.bestQuality());
        }
        if (!price.cheapest().equals(price.now())) {
            mark.accept("Cheapest", price.cheapest());
        }
        renderer.setDefaultToolTipGenerator((d, series, item) -> Numbers.money(d.getYValue(series, item), currency)
                + ", " + Numbers.percent(d.getXValue(series, item)) + " of the way to the best quality");
        NumberAxis cost = ChartTheme.axis("Total cost", amount -> Numbers.money(amount, currency));
        cost.setUpperMargin(0.2);
        cost.setTickLabelInsets(new RectangleInsets(14, 8, 14, 6));
        cost.setLowerMargin(0.1);
        cost.setAutoRangeMinimumSize(10);
        NumberAxis quality = ChartTheme.axis(
                "Quality, from the cheapest plan's (0 %) to the best you can get (100 %)", Numbers::percent);
        quality.setRange(-0.04, 1.04);
        XYPlot plot = new XYPlot(data, quality, cost, renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.addAnnotation(new PointLabels(labels, theme));
        return theme.chart(plot, false);
    }
}
