package app.backhaul.charts;

import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.Side;
import app.backhaul.ranking.ClassFunction;
import app.backhaul.ranking.Ranking;
import app.backhaul.text.Numbers;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;

/** One criterion's class function over its coloured ranges, with each provider marked on the curve. */
public final class ClassFunctionChart {
    /** The data area starts and ends this far from the chart's edges, so that a slider can line up with it. */
    public static final int LEFT_MARGIN = 64;

    public static final int RIGHT_MARGIN = 28;

    private static final int TITLE_HEIGHT = 16;
    /** The last limit is drawn at most this many times as high as the second. */
    private static final double STEEPEST = 14;

    private static final double TOP = 1.36;
    private static final double CLIFF = 1.12;

    private final ClassFunction function;
    private final Criterion criterion;
    private final double[] limits;
    private final double[] heights;
    private final boolean compressed;

    private ClassFunctionChart(ClassFunction function) {
        this.function = function;
        this.criterion = function.criterion();
        limits = criterion.positions().stream().mapToDouble(criterion::limit).toArray();
        DoubleSummaryStatistics rises = Arrays.stream(limits)
                .map(function::at)
                .filter(score -> score > 0)
                .summaryStatistics();
        double exponent = Math.min(1, Math.log(STEEPEST) / Math.log(rises.getMax() / rises.getMin()));
        heights = Arrays.stream(limits)
                .map(limit -> Math.pow(function.at(limit) / rises.getMax(), exponent))
                .toArray();
        compressed = exponent < 1;
    }

    /** An axis that shows every limit and, unless they are far out, the providers. */
    public static Range axisFor(Criterion criterion, double[] values) {
        double low = criterion.limit(criterion.positions().get(0));
        double span = criterion.span();
        DoubleSummaryStatistics near = DoubleStream.concat(
                        DoubleStream.of(low, low + span),
                        Arrays.stream(values).filter(value -> value > low - span && value < low + 2 * span))
                .summaryStatistics();
        return new Range(
                Math.min(low - 0.16 * span, near.getMin() - 0.05 * span),
                Math.max(low + 1.16 * span, near.getMax() + 0.05 * span));
    }

    /** {@code index} is the criterion's place in the ranking's project; the function may be newer than the ranking. */
    public static JFreeChart of(ClassFunction function, Ranking ranking, int index, Range axis, ChartTheme theme) {
        return of(function, List.of(ranking), index, axis, theme);
    }

    /** With the quotes of several lots. Those in lots with limits of their own are rings along the foot. */
    public static JFreeChart of(ClassFunction function, List<Ranking> lots, int index, Range axis, ChartTheme theme) {
        return new ClassFunctionChart(function).build(lots, index, axis, theme);
    }

    private JFreeChart build(List<Ranking> lots, int index, Range axis, ChartTheme theme) {
        NumberAxis x = new NumberAxis();
        x.setRange(axis);
        x.setNumberFormatOverride(new TextFormat(Numbers::plain));
        XYPlot plot = new XYPlot(curve(axis), x, scoreAxis(), new XYLineAndShapeRenderer(true, false));
        plot.getRenderer().setSeriesPaint(0, theme.text());
        plot.getRenderer().setSeriesStroke(0, new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        addRanges(plot, axis, theme);
        new QuoteDots(criterion, this::heightAt, axis).addTo(plot, lots, index, theme);
        AxisSpace space = new AxisSpace();
        space.setLeft(LEFT_MARGIN);
        space.setRight(RIGHT_MARGIN);
        plot.setFixedRangeAxisSpace(space);
        plot.setInsets(new RectangleInsets(4, 0, 0, 0));
        JFreeChart chart = theme.chart(plot, false);
        plot.setRangeGridlinesVisible(false);
        chart.addSubtitle(scoreTitle(theme));
        return chart;
    }

    /** Level and unmeasured: turning or wrapping it would be work on every frame of a drag. */
    private TextTitle scoreTitle(ChartTheme theme) {
        return new TextTitle(
                "Height: how much a value counts against a provider" + (compressed ? " (not to scale)" : "")) {
            @Override
            public Size2D arrange(Graphics2D g2, RectangleConstraint room) {
                return new Size2D(room.getWidth(), TITLE_HEIGHT);
            }

            @Override
            public @Nullable Object draw(Graphics2D g2, Rectangle2D area, Object parameters) {
                g2.setFont(Typeface.REGULAR.font(12));
                g2.setPaint(theme.muted());
                g2.drawString(getText(), LEFT_MARGIN, (int) area.getMaxY() - 3);
                return null;
            }
        };
    }

    private XYSeriesCollection curve(Range axis) {
        XYSeries curve = new XYSeries("curve", false);
        if (!criterion.preference().has(Side.LOWER)) {
            curve.add(Math.min(axis.getLowerBound(), limits[0]), 0);
        }
        for (int i = 0; i < limits.length; i++) {
            curve.add(limits[i], heights[i]);
        }
        if (!criterion.preference().has(Side.UPPER)) {
            curve.add(Math.max(axis.getUpperBound(), limits[limits.length - 1]), 0);
        }
        return new XYSeriesCollection(curve);
    }

    /** Ticks at the limits' own scores, which stay true however the scale between them is squeezed. */
    private NumberAxis scoreAxis() {
        Map<Double, String> ticks = new TreeMap<>();
        for (int i = 0; i < limits.length; i++) {
            double height = heights[i];
            if (ticks.keySet().stream().noneMatch(other -> Math.abs(other - height) < 0.06)) {
                ticks.put(height, TextFormat.compact(function.at(limits[i])));
            }
        }
        NumberAxis axis = new LabelledAxis("", ticks);
        axis.setRange(-0.06, TOP);
        return axis;
    }

    private void addRanges(XYPlot plot, Range axis, ChartTheme theme) {
        List<RangeCaptions.Caption> captions = new ArrayList<>();
        for (int i = 0; i <= limits.length; i++) {
            double from = i == 0 ? Math.min(axis.getLowerBound(), limits[0] - criterion.span()) : limits[i - 1];
            double to = i == limits.length ? Math.max(axis.getUpperBound(), from + criterion.span()) : limits[i];
            Grade grade = criterion.grade((from + to) / 2);
            plot.addDomainMarker(
                    new IntervalMarker(from, to, theme.wash(grade), new BasicStroke(), null, null, 1),
                    Layer.BACKGROUND);
            captions.add(new RangeCaptions.Caption(axis.constrain(from), axis.constrain(to), grade));
        }
        plot.addAnnotation(new RangeCaptions(captions, theme));
    }

    private double heightAt(double value) {
        if (criterion.grade(value) == Grade.UNACCEPTABLE) {
            return CLIFF;
        }
        for (int i = 1; i < limits.length; i++) {
            if (value <= limits[i] || i == limits.length - 1) {
                double along = Math.max(0, Math.min(1, (value - limits[i - 1]) / (limits[i] - limits[i - 1])));
                return heights[i - 1] + along * (heights[i] - heights[i - 1]);
            }
        }
        return 0;
    }
}
