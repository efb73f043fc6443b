package app.backhaul.charts;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.shares.ValueLine;
import app.backhaul.arithmetic.Tolerance;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import java.awt.BasicStroke;
import java.awt.Paint;
import java.awt.Shape;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Quotes by unit cost and quality, with those that get work filled in, and the line that parts them. */
public final class ValueChart {
    private static final int MOST_NAMED = 20;

    /** What a quote's place is measured from. */
    private record Origin(double score, double cost) {
        static Origin bestOf(Ranking lot) {
            return new Origin(
                    lot.ranked().get(0).score(),
                    lot.ranked().stream().mapToDouble(Standing::unitCost).min().orElseThrow());
        }
    }

    private ValueChart() {}

    /** The ranking has someone with a rank. */
    public static JFreeChart of(
            Evaluation evaluation, Ranking ranking, Optional<ValueLine.Line> line, ChartTheme theme) {
        return of(evaluation, List.of(ranking), false, line, theme);
    }

    /** Lots differ in price and in limits, so each quote is measured from its own lot's best score and lowest cost. Someone has a rank. */
    public static JFreeChart ofEveryLot(Evaluation evaluation, ChartTheme theme) {
        return of(
                evaluation,
                evaluation.rankings().lots().stream()
                        .filter(lot -> !lot.ranked().isEmpty())
                        .toList(),
                true,
                Optional.empty(),
                theme);
    }

    private static JFreeChart of(
            Evaluation evaluation,
            List<Ranking> lots,
            boolean several,
            Optional<ValueLine.Line> line,
            ChartTheme theme) {
        String currency = evaluation.project().currency();

        Map<String, Origin> origins = lots.stream()
                .collect(Collectors.toMap(
                        lot -> lot.lot().id(), lot -> several ? Origin.bestOf(lot) : new Origin(0, 0)));
        Function<Standing, Origin> from =
                quote -> Objects.requireNonNull(origins.get(quote.lot().id()));
        ToDoubleFunction<Standing> x =
                quote -> quote.score() - from.apply(quote).score();
        ToDoubleFunction<Standing> y =
                quote -> quote.unitCost() - from.apply(quote).cost();
        List<Standing> quotes = lots.stream()
                .flatMap(lot -> worthShowing(evaluation, lot).stream())
                // Those with work are drawn last, so that a crowd of losers does not cover them.
                .sorted(Comparator.comparing(quote -> evaluation.quantity(quote) > 0))
                .toList();
        long leftOut = lots.stream().mapToLong(lot -> lot.ranked().size()).sum() - quotes.size();
        XYSeries points = new XYSeries("quotes", false);
        quotes.forEach(quote -> points.add(x.applyAsDouble(quote), y.applyAsDouble(quote)));
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true) {
            @Override
            public Paint getItemPaint(int series, int item) {
                return evaluation.quantity(quotes.get(item)) > 0
                        ? Palette.of(quotes.get(item).provider())
                        : theme.muted();
            }

            @Override
            public boolean getItemShapeFilled(int series, int item) {
                return evaluation.quantity(quotes.get(item)) > 0;
            }

            @Override
            public Shape getItemShape(int series, int item) {
                return ChartTheme.dot(getItemShapeFilled(series, item) ? 12 : 8);
            }
        };
        renderer.setUseOutlinePaint(false);
        renderer.setDefaultToolTipGenerator((data, series, item) -> {
            Standing quote = quotes.get(item);
            return quote.name() + (several ? " in " + quote.lot().name() : "") + ", rank " + quote.rank() + ": "
                    + Numbers.money(quote.unitCost(), currency, 2) + " each, "
                    + Numbers.count(evaluation.quantity(quote), "return");
        });
        NumberAxis quality = ChartTheme.axis(
                (several ? "Score behind the lot's best" : "Score")
                        + ": better quality to the right. Filled dots get work."
                        + (leftOut == 0 ? "" : " Not shown: " + Numbers.whole(leftOut) + " far to the left."),
                Numbers::plain);
        quality.setInverted(true);
        spread(quality, quotes, x, 0.04);
        // Room for the names of the best, past which there are no scores to label.
        quality.setLowerBound(
                quality.getLowerBound() - 0.16 * quality.getRange().getLength());
        quality.setNumberFormatOverride(new TextFormat(score -> score < 0 ? "" : Numbers.plain(score)));
        NumberAxis cost = ChartTheme.axis(
                several ? "Unit cost above the lot's lowest" : "Unit cost", amount -> Numbers.money(amount, currency));
        spread(cost, quotes, y, 0.08);
        XYPlot plot = new XYPlot(new XYSeriesCollection(points), quality, cost, renderer);
        line.ifPresent(parting -> renderer.addAnnotation(annotation(parting, quality, cost, theme), Layer.BACKGROUND));
        List<Standing> largestFirst = quotes.stream()
                .sorted(Comparator.comparingLong(evaluation::quantity).reversed())
                .toList();
        plot.addAnnotation(new NameTags(
                IntStream.range(0, quotes.size())
                        .mapToObj(place -> {
                            Standing quote = largestFirst.get(place);
                            return new NameTags.Tag(
                                    x.applyAsDouble(quote),
                                    y.applyAsDouble(quote),
                                    place < MOST_NAMED ? ChartTheme.shorten(quote.name()) : "",
                                    evaluation.quantity(quote) > 0 ? theme.text() : theme.muted());
                        })
                        .toList(),
                theme.background()));
        return theme.chart(plot, false);
    }

    /** Losers that are far worse than everyone else would squeeze the rest into a corner. */
    private static List<Standing> worthShowing(Evaluation evaluation, Ranking ranking) {
        double worstWinner = ranking.ranked().stream()
                .filter(quote -> evaluation.quantity(quote) > 0)
                .mapToDouble(Standing::score)
                .max()
                .orElse(0);
        double reach = 2 * Math.max(worstWinner, ScoreScale.of(ranking.ranked()).reach());
        return ranking.ranked().stream().filter(quote -> quote.score() <= reach).toList();
    }

    private static void spread(
            NumberAxis axis, List<Standing> quotes, ToDoubleFunction<Standing> figure, double margin) {
        DoubleSummaryStatistics all = quotes.stream().mapToDouble(figure).summaryStatistics();
        double room = Tolerance.same(all.getMax(), all.getMin())
                ? Math.max(1, Math.abs(all.getMax()) / 10)
                : margin * (all.getMax() - all.getMin());
        axis.setRange(all.getMin() - room, all.getMax() + room);
    }

    /** Drawn along whichever axis it crosses more gently, so that a level or an upright line does not divide by nothing. */
    private static XYLineAnnotation annotation(ValueLine.Line line, NumberAxis x, NumberAxis y, ChartTheme theme) {
        BasicStroke dashes =
                new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {6, 4}, 0);
        if (line.perCost() * y.getRange().getLength()
                >= line.perScore() * x.getRange().getLength()) {
            DoubleUnaryOperator cost = score -> (line.limit() - line.perScore() * score) / line.perCost();
            return new XYLineAnnotation(
                    x.getLowerBound(),
                    cost.applyAsDouble(x.getLowerBound()),
                    x.getUpperBound(),
                    cost.applyAsDouble(x.getUpperBound()),
                    dashes,
                    theme.muted());
        }
        DoubleUnaryOperator score = cost -> (line.limit() - line.perCost() * cost) / line.perScore();
        return new XYLineAnnotation(
                score.applyAsDouble(y.getLowerBound()),
                y.getLowerBound(),
                score.applyAsDouble(y.getUpperBound()),
                y.getUpperBound(),
                dashes,
                theme.muted());
    }
}
