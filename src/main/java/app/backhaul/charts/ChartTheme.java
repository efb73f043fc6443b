package app.backhaul.charts;

import app.backhaul.model.criteria.Grade;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/** Dresses charts in the window's colours and font. */
public record ChartTheme(Color background, Color text, Color muted, Color grid) {
    public static final ChartTheme LIGHT =
            new ChartTheme(Color.WHITE, new Color(0x24292F), new Color(0x57606A), new Color(0xE4E8EC));
    public static final ChartTheme DARK =
            new ChartTheme(new Color(0x0D1117), new Color(0xC9D1D9), new Color(0x8B949E), new Color(0x262C34));

    static final int MOST_SERIES = 8;
    private static final int LONGEST_NAME = 24;
    /** Long names often differ only at their ends. */
    private static final int NAME_ENDING = 8;

    /** The pale form of a range's colour, on which text stays readable. */
    public Color wash(Grade grade) {
        return Palette.wash(grade, background);
    }

    /** A chart of this plot, with the plot, its axes and its legend styled. */
    JFreeChart chart(XYPlot plot, boolean withLegend) {
        style(plot);
        JFreeChart chart = new JFreeChart(null, Typeface.BOLD.font(14), plot, withLegend);
        chart.setBackgroundPaint(background);
        LegendTitle legend = chart.getLegend();
        if (legend != null) {
            legend.setFrame(BlockBorder.NONE);
            legend.setBackgroundPaint(background);
            legend.setItemFont(Typeface.REGULAR.font(12));
            legend.setItemPaint(text);
            legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
        }
        return chart;
    }

    void style(XYPlot plot) {
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(grid);
        plot.setRangeGridlineStroke(new BasicStroke(1));
        Stream.of(plot.getDomainAxis(), plot.getRangeAxis())
                .filter(Objects::nonNull)
                .forEach(this::style);
    }

    /** How many of so many providers get a series of their own. One alone is never grouped as "others". */
    static int seriesToName(int providers) {
        return providers <= MOST_SERIES + 1 ? providers : MOST_SERIES;
    }

    static String shorten(String name) {
        return name.codePointCount(0, name.length()) <= LONGEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - NAME_ENDING - 1))
                                .strip() + "…" + name.substring(name.offsetByCodePoints(name.length(), -NAME_ENDING));
    }

    static NumberAxis axis(@Nullable String label, DoubleFunction<String> format) {
        NumberAxis axis = new NumberAxis(label);
        axis.setAutoRangeIncludesZero(false);
        axis.setNumberFormatOverride(new TextFormat(format));
        axis.setTickLabelInsets(new RectangleInsets(3, 8, 3, 6));
        return axis;
    }

    static Ellipse2D dot(double size) {
        return new Ellipse2D.Double(-size / 2, -size / 2, size, size);
    }

    static void styleBars(XYBarRenderer renderer) {
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setDefaultLegendShape(new Rectangle2D.Double(-5, -5, 10, 10));
    }

    static void styleLine(XYLineAndShapeRenderer renderer, int series, Color colour, double dotSize) {
        renderer.setSeriesPaint(series, colour);
        renderer.setSeriesStroke(series, new BasicStroke(2));
        renderer.setSeriesShape(series, dot(dotSize));
    }

    private void style(Axis axis) {
        axis.setLabelFont(Typeface.REGULAR.font(12));
        axis.setLabelPaint(muted);
        axis.setTickLabelFont(Typeface.REGULAR.font(12));
        axis.setTickLabelPaint(muted);
        axis.setAxisLinePaint(grid);
        axis.setTickMarkPaint(grid);
    }
}
