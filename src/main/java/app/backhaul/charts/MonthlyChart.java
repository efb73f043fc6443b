package app.backhaul.charts;

import app.backhaul.text.Numbers;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** One figure month by month, with a line for each provider. A point that rests on few orders is hollow. */
public final class MonthlyChart {
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);
    private static final double PERCENT_MARGIN = 4;

    public record Point(YearMonth month, double value, int orders, boolean isFew) {}

    /** Its points are in the order of their months. */
    public record Line(String name, Color colour, List<Point> points) {}

    private MonthlyChart() {}

    /** How many of so many providers there is room for. */
    public static int linesFor(int providers) {
        return ChartTheme.seriesToName(providers);
    }

    /** Percentages have an axis from 0 to 100. */
    public static JFreeChart of(List<Line> lines, String heading, boolean inPercent, ChartTheme theme) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer() {
            @Override
            public Paint getItemFillPaint(int series, int item) {
                return lines.get(series).points().get(item).isFew()
                        ? theme.background()
                        : lines.get(series).colour();
            }
        };
        renderer.setUseFillPaint(true);
        for (Line line : lines) {
            XYSeries series = new XYSeries(data.getSeriesCount());
            line.points().forEach(point -> series.add(index(point.month()), point.value()));
            ChartTheme.styleLine(renderer, data.getSeriesCount(), line.colour(), 7);
            renderer.setSeriesFillPaint(data.getSeriesCount(), line.colour());
            renderer.setSeriesOutlineStroke(data.getSeriesCount(), new BasicStroke(1.5f));
            data.addSeries(series);
        }
        renderer.setLegendItemLabelGenerator(
                (d, series) -> ChartTheme.shorten(lines.get(series).name()));
        renderer.setDefaultToolTipGenerator((d, series, item) -> {
            Point point = lines.get(series).points().get(item);
            return lines.get(series).name() + ", " + MONTH.format(point.month()) + ": " + Numbers.brief(point.value())
                    + (inPercent ? " %" : "") + ", from " + Numbers.count(point.orders(), "order");
        });
        List<Point> points =
                lines.stream().flatMap(line -> line.points().stream()).toList();
        IntSummaryStatistics span =
                points.stream().mapToInt(point -> index(point.month())).summaryStatistics();
        NumberAxis months =
                ChartTheme.axis(null, at -> MONTH.format(YearMonth.of(0, 1).plusMonths(Math.round(at))));
        months.setStandardTickUnits(monthSteps());
        months.setVisible(!points.isEmpty());
        if (!points.isEmpty()) {
            double margin = Math.max(0.45, 0.06 * (span.getMax() - span.getMin()));
            months.setRange(span.getMin() - margin, span.getMax() + margin);
        }
        NumberAxis values = ChartTheme.axis(heading, Numbers::brief);
        values.setAutoRangeIncludesZero(true);
        if (inPercent && points.stream().allMatch(point -> point.value() >= 0 && point.value() <= 100)) {
            values.setRange(-PERCENT_MARGIN, 100 + PERCENT_MARGIN);
        }
        XYPlot plot = new XYPlot(data, months, values, renderer);
        // Room for half of the last month's label.
        plot.setInsets(new RectangleInsets(6, 4, 2, 26));
        return theme.chart(plot, true);
    }

    private static TickUnits monthSteps() {
        TickUnits steps = new TickUnits();
        IntStream.of(1, 2, 3, 6, 12, 24, 60, 120, 600).forEach(step -> steps.add(new NumberTickUnit(step)));
        return steps;
    }

    private static int index(YearMonth month) {
        return 12 * month.getYear() + month.getMonthValue() - 1;
    }
}
