package app.backhaul.charts;

import app.backhaul.model.Provider;
import app.backhaul.text.Numbers;
import java.awt.BasicStroke;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * What a provider charges against how many returns it gets, with the plan's point. A few percent off hardly bend the total,
 * so the cost of each return is drawn beneath it.
 */
public final class CostChart {
    private static final int SAMPLES = 80;
    private static final int PLAN = 0;
    private static final int COST = 1;
    private static final int LIST_PRICE = 2;

    /**
     * The cost from no returns up to {@code most}.
     *
     * @param steps the quantities at which the price changes
     * @param planned -1 where there is no plan
     * @param listPrice of one return without breaks or rebates
     */
    public record Curve(LongToDoubleFunction cost, List<Long> steps, long most, long planned, double listPrice) {}

    private CostChart() {}

    public static JFreeChart of(
            Curve curve, Provider provider, String currency, String quantityLabel, ChartTheme theme) {
        XYPlot total = plot(curve, provider, false, currency, theme);
        XYPlot each = plot(curve, provider, true, currency, theme);
        NumberAxis quantity = ChartTheme.axis(quantityLabel, Numbers::plain);
        quantity.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        quantity.setRange(-0.015 * curve.most(), 1.04 * curve.most());
        CombinedDomainXYPlot both = new CombinedDomainXYPlot(quantity);
        both.setGap(16);
        both.add(total, 3);
        both.add(each, 2);
        JFreeChart chart = theme.chart(both, true);
        Stream.of(total, each).forEach(theme::style);
        return chart;
    }

    private static XYPlot plot(Curve curve, Provider provider, boolean ofEach, String currency, ChartTheme theme) {
        LongToDoubleFunction height = quantity -> curve.cost().applyAsDouble(quantity) / (ofEach ? quantity : 1);
        long least = ofEach ? 1 : 0;
        XYSeries plan = new XYSeries("The plan", false);
        if (curve.planned() >= least) {
            plan.add((double) curve.planned(), height.applyAsDouble(curve.planned()));
        }
        XYSeries costs = new XYSeries("Cost", false);
        LongStream.concat(
                        LongStream.rangeClosed(0, SAMPLES).map(i -> curve.most() * i / SAMPLES),
                        curve.steps().stream().flatMapToLong(step -> LongStream.of(step - 1, step)))
                .map(quantity -> Math.max(least, quantity))
                .distinct()
                .sorted()
                .forEach(quantity -> costs.add((double) quantity, height.applyAsDouble(quantity)));
        XYSeries list = new XYSeries("Without breaks or rebates", false);
        LongStream.of(least, curve.most())
                .forEach(quantity -> list.add((double) quantity, curve.listPrice() * (ofEach ? 1 : quantity)));
        XYSeriesCollection data = new XYSeriesCollection();
        Stream.of(plan, costs, list).forEach(data::addSeries);

        XYLineAndShapeRenderer renderer = renderer(provider, theme);
        renderer.setSeriesVisibleInLegend(PLAN, !ofEach && !plan.isEmpty());
        renderer.setDefaultSeriesVisibleInLegend(!ofEach);
        renderer.setSeriesVisible(LIST_PRICE, !curve.steps().isEmpty());
        DoubleFunction<String> money =
                amount -> ofEach ? Numbers.money(amount, currency, 2) : Numbers.money(amount, currency);
        renderer.setDefaultToolTipGenerator(
                (set, series, item) -> Numbers.count((long) set.getXValue(series, item), "return") + ": "
                        + money.apply(set.getYValue(series, item)) + (ofEach ? " each" : ""));

        NumberAxis cost =
                ChartTheme.axis(ofEach ? "Each" : costs.getMinY() < 0 ? "In all; below 0, a credit" : "In all", money);
        cost.setAutoRangeMinimumSize(ofEach ? Math.max(0.1, Math.abs(curve.listPrice()) / 25) : 10);
        // A margin past 0 too, or the label at the top of a credit's axis is cut.
        cost.setAutoRangeStickyZero(false);
        cost.setLowerMargin(ofEach ? 0.2 : 0.05);
        cost.setUpperMargin(ofEach ? 0.2 : 0.05);
        XYPlot plot = new XYPlot(data, null, cost, renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.REVERSE);
        curve.steps()
                .forEach(step -> plot.addDomainMarker(
                        new ValueMarker(step.doubleValue(), theme.grid(), new BasicStroke(1.5f)), Layer.BACKGROUND));
        return plot;
    }

    private static XYLineAndShapeRenderer renderer(Provider provider, ChartTheme theme) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        ChartTheme.styleLine(renderer, PLAN, theme.text(), 11);
        renderer.setSeriesLinesVisible(PLAN, false);
        renderer.setSeriesShapesVisible(PLAN, true);
        ChartTheme.styleLine(renderer, COST, Palette.of(provider), 0);
        renderer.setSeriesPaint(LIST_PRICE, theme.muted());
        renderer.setSeriesStroke(
                LIST_PRICE, new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {4, 4}, 0));
        return renderer;
    }
}
