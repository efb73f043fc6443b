package app.backhaul.charts;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Workload;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import java.awt.BasicStroke;
import java.awt.Paint;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StackedXYBarRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.CategoryTableXYDataset;

/** Charts with one horizontal bar for each of the providers that matter most. */
public final class BarCharts {
    private static final int MOST_BARS = 12;

    private BarCharts() {}

    /** Each provider's quantity, with the part above its stated capacity paler. */
    public static JFreeChart plan(Evaluation evaluation, ChartTheme theme) {
        List<Workload> awards = evaluation.winners().stream()
                .sorted(Comparator.comparingLong(Workload::quantity).reversed())
                .limit(MOST_BARS)
                .toList();
        CategoryTableXYDataset data = new CategoryTableXYDataset();
        for (int i = 0; i < awards.size(); i++) {
            data.add(
                    i,
                    (double)
                            Math.max(0, awards.get(i).quantity() - awards.get(i).aboveCapacity()),
                    "Within stated capacity");
            data.add(
                    i,
                    (double) Math.min(awards.get(i).quantity(), awards.get(i).aboveCapacity()),
                    "Above stated capacity");
        }
        StackedXYBarRenderer renderer = new StackedXYBarRenderer() {
            @Override
            public Paint getItemPaint(int series, int item) {
                return Palette.tint(Palette.of(awards.get(item).provider()), theme.background(), series == 0 ? 1 : 0.4);
            }
        };
        String label = (awards.stream().anyMatch(award -> award.aboveCapacity() > 0)
                        ? "Returns (pale: above stated capacity)"
                        : "Returns")
                + part(awards.size(), evaluation.winners().size(), "largest");
        return bars(awards.stream().map(Workload::name).toList(), data, renderer, label, theme, false);
    }

    /** What each criterion adds to the leading providers' scores. */
    public static JFreeChart scores(Ranking ranking, ChartTheme theme) {
        List<Standing> shown = ranking.ranked().stream().limit(MOST_BARS).toList();
        List<Integer> scored = ranking.scored();
        ScoreScale scale = ScoreScale.of(shown);
        CategoryTableXYDataset data = new CategoryTableXYDataset();
        StackedXYBarRenderer renderer = new StackedXYBarRenderer();
        for (int series = 0; series < scored.size(); series++) {
            renderer.setSeriesPaint(series, Palette.criterion(series));
            for (int i = 0; i < shown.size(); i++) {
                double score = shown.get(i).score();
                double shortening = scale.shortens(score) ? scale.drawnAs(score) / score : 1;
                data.add(i, shortening * ranking.contribution(shown.get(i), scored.get(series)), "#" + series);
            }
        }
        renderer.setLegendItemLabelGenerator((d, series) -> ChartTheme.shorten(
                ranking.functions().get(scored.get(series)).criterion().name()));
        String label =
                "Score (lower is better)" + part(shown.size(), ranking.ranked().size(), "best");
        JFreeChart chart = bars(
                shown.stream().map(Standing::name).toList(),
                data,
                renderer,
                label,
                theme,
                scored.size() <= 2 * MOST_BARS);
        if (scale.shortens(scale.worst())) {
            markShortened(chart.getXYPlot(), shown, scale, theme);
        }
        return chart;
    }

    /** Each gets a gap and its true score, and the axis has no ticks where they would not hold. */
    private static void markShortened(XYPlot plot, List<Standing> shown, ScoreScale scale, ChartTheme theme) {
        NumberAxis axis = (NumberAxis) plot.getRangeAxis();
        axis.setRange(0, 1.3 * scale.drawnAs(scale.worst()));
        axis.setNumberFormatOverride(new TextFormat(score -> scale.shortens(score) ? "" : Numbers.plain(score)));
        plot.setRangeGridlinesVisible(false);
        for (int i = 0; i < shown.size(); i++) {
            double score = shown.get(i).score();
            if (scale.shortens(score)) {
                plot.addAnnotation(new XYLineAnnotation(
                        i - 0.4,
                        scale.reach() * 0.99,
                        i + 0.4,
                        scale.reach() * 0.97,
                        new BasicStroke(4),
                        theme.background()));
                XYTextAnnotation text =
                        new XYTextAnnotation("  " + Numbers.score(score) + " (shortened)", i, scale.drawnAs(score));
                text.setTextAnchor(TextAnchor.CENTER_LEFT);
                text.setFont(Typeface.REGULAR.font(12));
                text.setPaint(theme.text());
                plot.addAnnotation(text);
            }
        }
    }

    private static String part(int shown, int all, String which) {
        return shown == all ? "" : ": the " + shown + " " + which + " of " + Numbers.whole(all);
    }

    private static JFreeChart bars(
            List<String> names,
            CategoryTableXYDataset data,
            StackedXYBarRenderer renderer,
            String label,
            ChartTheme theme,
            boolean withLegend) {
        data.setAutoWidth(false);
        data.setIntervalWidth(0.66);
        ChartTheme.styleBars(renderer);
        Map<Double, String> ticks = new TreeMap<>();
        names.forEach(name -> ticks.put((double) ticks.size(), ChartTheme.shorten(name)));
        NumberAxis providers = new LabelledAxis("", ticks);
        providers.setRange(-0.6, names.size() - 0.4);
        providers.setInverted(true);
        NumberAxis amounts = ChartTheme.axis(label, Numbers::plain);
        amounts.setAutoRangeIncludesZero(true);
        XYPlot plot = new XYPlot(data, providers, amounts, renderer);
        // Room for the last label of the axis, which is centred on its end.
        plot.setInsets(new RectangleInsets(4, 8, 4, 28));
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        return theme.chart(plot, withLegend);
    }
}
