package app.backhaul.charts;

import app.backhaul.analysis.ranks.History;
import app.backhaul.model.Snapshot;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The ranks of today's leading providers over the snapshots. */
public final class HistoryChart {
    private HistoryChart() {}

    public static JFreeChart of(History history, Function<History.Period, String> name, ChartTheme theme) {
        List<Standing> ranked = history.now().ranking().ranked();
        List<Standing> shown = ranked.subList(0, ChartTheme.seriesToName(ranked.size()));
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        for (Standing standing : shown) {
            XYSeries series = new XYSeries(standing.name());
            for (History.Period period : history.periods()) {
                OptionalInt rank = period.rankOf(standing.name());
                series.add(series.getItemCount(), rank.isPresent() ? rank.getAsInt() : null);
            }
            ChartTheme.styleLine(
                    renderer,
                    data.getSeriesCount(),
                    Palette.of(standing.provider()),
                    7
                            + 3.0
                                    * shown.stream()
                                            .takeWhile(s -> !s.equals(standing))
                                            .filter(s -> s.rank() == standing.rank())
                                            .count());
            data.addSeries(series);
        }
        renderer.setLegendItemLabelGenerator(
                (d, series) -> ChartTheme.shorten(shown.get(series).name()));
        renderer.setDefaultToolTipGenerator(
                (d, series, item) -> shown.get(series).name() + ": rank " + Numbers.plain(d.getYValue(series, item))
                        + " in " + name.apply(history.periods().get(item)));
        boolean datesDiffer = history.periods().stream()
                        .map(period -> Optional.ofNullable(period.snapshot()).map(Snapshot::date))
                        .distinct()
                        .count()
                == history.periods().size();
        NumberAxis dates = ChartTheme.axis(null, at -> {
            History.Period period = history.periods().get((int)
                    Math.max(0, Math.min(history.periods().size() - 1, Math.round(at))));
            return period.snapshot() == null || !datesDiffer
                    ? ChartTheme.shorten(name.apply(period))
                    : Numbers.date(period.snapshot().date());
        });
        dates.setRange(-0.3, history.periods().size() - 0.7);
        NumberAxis ranks = ChartTheme.axis(
                shown.size() == ranked.size() ? "Rank" : "Rank of today's best " + shown.size(), Numbers::plain);
        ranks.setInverted(true);
        Stream.of(dates, ranks).forEach(axis -> axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits()));
        return theme.chart(new XYPlot(data, dates, ranks, renderer), true);
    }
}
