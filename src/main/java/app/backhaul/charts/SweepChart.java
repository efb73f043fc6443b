package app.backhaul.charts;

import app.backhaul.analysis.Averages;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.whatif.Sweep;
import app.backhaul.analysis.whatif.Variable;
import app.backhaul.model.Provider;
import app.backhaul.text.Numbers;
import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTitleAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.Marker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StackedXYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.CategoryTableXYDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;

/** Who gets how many returns at each point of a sweep. */
public final class SweepChart {
    private final Sweep sweep;
    private final ChartTheme theme;
    private final double step;

    private SweepChart(Sweep sweep, ChartTheme theme) {
        this.sweep = sweep;
        this.theme = theme;
        this.step = sweep.values().size() < 2
                ? 0.1
                : sweep.values().get(1) - sweep.values().get(0);
    }

    /** With the cost beneath, and the average of the criterion that tells most. */
    public static JFreeChart full(Sweep sweep, String heading, ChartTheme theme) {
        SweepChart chart = new SweepChart(sweep, theme);
        String currency = sweep.project().currency();
        CombinedDomainXYPlot plot = new CombinedDomainXYPlot(chart.settingAxis(heading, 1));
        plot.setGap(14);
        plot.add(chart.quantities("Returns", Numbers::plain), 5);
        XYPlot cost = chart.line(
                "Cost",
                point -> Objects.requireNonNull(point.plan()).totalCost(),
                amount -> Numbers.money(amount, currency));
        cost.getRangeAxis().setAutoRangeMinimumSize(10);
        plot.add(cost, 2);
        Averages.mostTelling(sweep.project()).stream().findFirst().ifPresent(criterion -> {
            XYPlot average = chart.line(
                    criterion.name() + ", on average",
                    point -> Averages.of(point).of(criterion),
                    mean -> (Numbers.brief(mean) + " " + (criterion.isOnAScale() ? "" : criterion.unit())).strip());
            average.getRangeAxis().setAutoRangeMinimumSize(criterion.span() / 50);
            plot.add(average, 2);
        });
        return theme.chart(plot, true);
    }

    /** The quantities alone, for a small space. */
    public static JFreeChart small(Sweep sweep, ChartTheme theme) {
        SweepChart chart = new SweepChart(sweep, theme);
        XYPlot plot = chart.quantities(null, TextFormat::compact);
        plot.setDomainAxis(chart.settingAxis(null, 2));
        plot.setInsets(new RectangleInsets(8, 0, 0, 10));
        return theme.chart(plot, false);
    }

    private NumberAxis settingAxis(@Nullable String label, int every) {
        NumberAxis axis = new NumberAxis(label);
        axis.setRange(
                sweep.values().get(0) - step / 2,
                sweep.values().get(sweep.values().size() - 1) + step / 2);
        axis.setTickUnit(new NumberTickUnit(step * every, new TextFormat(Numbers::percent)));
        return axis;
    }

    private XYPlot quantities(@Nullable String label, DoubleFunction<String> format) {
        List<Provider> busiest = sweep.busiest();
        List<Provider> named = busiest.stream()
                .limit(ChartTheme.seriesToName(busiest.size()))
                .sorted(Comparator.comparingInt(p -> p.id().number()))
                .toList();
        IntFunction<String> name = series -> series < named.size()
                ? named.get(series).name()
                : Numbers.whole((long) busiest.size() - named.size()) + " others";
        CategoryTableXYDataset data = new CategoryTableXYDataset();
        data.setAutoWidth(false);
        data.setIntervalWidth(step * 0.78);
        for (Sweep.Point point : sweep.points()) {
            long others = point.evaluation().plan() == null
                    ? 0
                    : point.evaluation().project().returns();
            for (Provider provider : named) {
                data.add(
                        point.value(),
                        point.evaluation().total(provider.id()),
                        "#" + provider.id().number(),
                        false);
                others -= point.evaluation().total(provider.id());
            }
            if (named.size() < busiest.size()) {
                data.add(point.value(), others, "others", false);
            }
        }
        StackedXYBarRenderer renderer = new StackedXYBarRenderer();
        ChartTheme.styleBars(renderer);
        renderer.setLegendItemLabelGenerator((dataset, series) -> ChartTheme.shorten(name.apply(series)));
        renderer.setDefaultToolTipGenerator(
                (dataset, series, item) -> name.apply(series) + ": " + Numbers.plain(dataset.getYValue(series, item))
                        + " (" + Numbers.percent(dataset.getXValue(series, item)) + ")");
        for (int series = 0; series <= named.size(); series++) {
            renderer.setSeriesPaint(series, series < named.size() ? Palette.of(named.get(series)) : Palette.OTHERS);
        }
        NumberAxis axis = ChartTheme.axis(label, format);
        double most = sweep.project().returns()
                * (sweep.variable() == Variable.RETURNS
                        ? sweep.values().get(sweep.values().size() - 1)
                        : 1);
        axis.setRange(0, Math.max(1, most) * (label == null ? 1.25 : 1.12));
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        return marked(new XYPlot(data, null, axis, renderer), true);
    }

    private XYPlot line(String label, ToDoubleFunction<Evaluation> figure, DoubleFunction<String> format) {
        XYSeries series = new XYSeries(label);
        for (Sweep.Point point : sweep.points()) {
            series.add(
                    point.value(), point.evaluation().plan() == null ? null : figure.applyAsDouble(point.evaluation()));
        }
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        ChartTheme.styleLine(renderer, 0, theme.muted(), 6);
        renderer.setDefaultSeriesVisibleInLegend(false);
        renderer.setDefaultToolTipGenerator((data, s, item) -> label + ": " + format.apply(data.getYValue(s, item)));
        NumberAxis axis = ChartTheme.axis(null, format);
        // Room for the title, which would not fit along so short an axis.
        axis.setUpperMargin(0.6);
        axis.setLowerMargin(0.15);
        XYPlot plot = marked(new XYPlot(new XYSeriesCollection(series), null, axis, renderer), false);
        TextTitle title = new TextTitle(label, Typeface.BOLD.font(12));
        title.setPaint(theme.muted());
        title.setBackgroundPaint(theme.background());
        plot.addAnnotation(new XYTitleAnnotation(0.005, 1, title, RectangleAnchor.TOP_LEFT));
        return plot;
    }

    /** Shades the stretches with no plan, and marks the present setting. */
    private XYPlot marked(XYPlot plot, boolean captioned) {
        theme.style(plot);
        IntervalMarker gap = null;
        for (Sweep.Point point : sweep.points()) {
            if (point.evaluation().plan() != null) {
                gap = null;
            } else if (gap != null && gap.getEndValue() > point.value() - step) {
                gap.setEndValue(point.value() + step / 2);
                gap.setLabel(captioned ? "No plan" : "");
            } else {
                gap = new IntervalMarker(
                        point.value() - step / 2,
                        point.value() + step / 2,
                        theme.grid(),
                        new BasicStroke(),
                        null,
                        null,
                        1);
                caption(
                        gap,
                        captioned && plot.getRangeAxis().getLabel() != null ? "No plan" : "",
                        RectangleAnchor.CENTER,
                        TextAnchor.CENTER);
                plot.addDomainMarker(gap, Layer.BACKGROUND);
            }
        }
        List<Double> current = sweep.current();
        for (int i = 0; i < current.size(); i++) {
            ValueMarker now = new ValueMarker(
                    current.get(i),
                    theme.text(),
                    new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {3, 3}, 0));
            boolean rightmost = current.get(i).equals(Collections.max(current));
            String text = current.size() == 1
                    ? " Now "
                    : " Now: " + (current.get(0) > current.get(1) ? "budget, capacity " : "capacity, budget ");
            // On the side that has room for it.
            boolean leftwards =
                    current.get(i) > sweep.values().get(sweep.values().size() / 2);
            caption(
                    now,
                    captioned && rightmost ? text : "",
                    leftwards ? RectangleAnchor.TOP_LEFT : RectangleAnchor.TOP_RIGHT,
                    leftwards ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_LEFT);
            plot.addDomainMarker(now, Layer.FOREGROUND);
        }
        return plot;
    }

    private void caption(Marker marker, String text, RectangleAnchor place, TextAnchor anchor) {
        marker.setLabel(text);
        marker.setLabelFont(Typeface.REGULAR.font(12));
        marker.setLabelPaint(theme.text());
        marker.setLabelBackgroundColor(new Color(0, true));
        marker.setLabelAnchor(place);
        marker.setLabelTextAnchor(anchor);
    }
}
