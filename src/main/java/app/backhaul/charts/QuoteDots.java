package app.backhaul.charts;

import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import java.awt.BasicStroke;
import java.awt.Paint;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;

/** Marks quotes on a class function's plot, and names those that matter. */
final class QuoteDots {
    private static final int MOST_NAMED = 12;
    private static final int PLACES = 110;

    /** A provider's value, and the limits that judge it where they are not the plot's. */
    private record Spot(
            ProviderId provider, double value, @Nullable Criterion own) {}

    /** @param quotes all that are at its spot */
    private record Dot(Spot spot, List<Standing> quotes, boolean isColoured) {
        Provider provider() {
            return quotes.get(0).provider();
        }
    }

    private final Criterion criterion;
    private final DoubleUnaryOperator height;
    private final Range axis;

    QuoteDots(Criterion criterion, DoubleUnaryOperator height, Range axis) {
        this.criterion = criterion;
        this.height = height;
        this.axis = axis;
    }

    void addTo(XYPlot plot, List<Ranking> lots, int index, ChartTheme theme) {
        List<Dot> shown = dots(spots(lots, index));
        XYSeries points = new XYSeries("providers", false);
        // Drawn from the last to the first, so that the leaders end up on top.
        IntFunction<Dot> dot = item -> shown.get(shown.size() - 1 - item);
        IntStream.range(0, shown.size())
                .mapToObj(dot)
                .forEach(one -> points.add(axis.constrain(one.spot().value()), y(one.spot())));
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true) {
            @Override
            public Paint getItemPaint(int series, int item) {
                return dot.apply(item).isColoured() ? Palette.of(dot.apply(item).provider()) : Palette.OTHERS;
            }

            @Override
            public Shape getItemShape(int series, int item) {
                Dot one = dot.apply(item);
                return one.spot().own() != null
                        ? new BasicStroke(1.6f).createStrokedShape(ChartTheme.dot(one.isColoured() ? 8 : 5))
                        : ChartTheme.dot(one.isColoured() ? 11 : 6);
            }
        };
        renderer.setDrawOutlines(false);
        renderer.setDefaultToolTipGenerator((data, series, item) -> tooltip(dot.apply(item), lots.size() > 1));
        plot.setDataset(1, new XYSeriesCollection(points));
        plot.setRenderer(1, renderer);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.addAnnotation(new PointLabels(labels(shown), theme));
    }

    /** The best ranked first. A provider that has one value in several lots is there once. */
    private static Map<Spot, List<Standing>> spots(List<Ranking> lots, int index) {
        Map<Spot, List<Standing>> spots = new LinkedHashMap<>();
        Map<String, Criterion> own = new HashMap<>();
        lots.stream()
                .filter(lot -> lots.size() > 1
                        && lot.lot().limits().containsKey(lot.criterion(index).id()))
                .forEach(lot -> own.put(lot.lot().id(), lot.criterion(index)));
        lots.stream()
                .flatMap(lot -> lot.inOrder().stream())
                .filter(quote -> !Double.isNaN(quote.figures().value(index)))
                .sorted(Comparator.comparingInt(quote -> quote.isRanked() ? quote.rank() : Integer.MAX_VALUE))
                .forEach(quote -> spots.computeIfAbsent(
                                new Spot(
                                        quote.provider().id(),
                                        quote.figures().value(index),
                                        own.get(quote.lot().id())),
                                spot -> new ArrayList<>(1))
                        .add(quote));
        return spots;
    }

    /** One dot stands for all the unnamed providers that it would cover anyway. */
    private List<Dot> dots(Map<Spot, List<Standing>> spots) {
        List<ProviderId> providers =
                spots.keySet().stream().map(Spot::provider).distinct().toList();
        Set<ProviderId> named =
                Set.copyOf(providers.size() <= MOST_NAMED ? providers : providers.subList(0, ChartTheme.MOST_SERIES));
        boolean isCrowded = spots.keySet().stream()
                        .filter(spot -> named.contains(spot.provider()))
                        .count()
                > 4 * MOST_NAMED;
        Set<ProviderId> seen = new HashSet<>();
        Set<Long> onCurve = new HashSet<>();
        Set<Long> atFoot = new HashSet<>();
        List<Dot> dots = new ArrayList<>();
        spots.forEach((spot, quotes) -> {
            long place = Math.round(axis.constrain(spot.value()) / axis.getLength() * PLACES);
            boolean isColoured = named.contains(spot.provider()) && (seen.add(spot.provider()) || !isCrowded);
            if (isColoured || (spot.own() == null ? onCurve : atFoot).add(place)) {
                dots.add(new Dot(spot, quotes, isColoured));
            }
        });
        dots.sort(Comparator.comparing(dot -> !dot.isColoured()));
        return dots;
    }

    /** Each provider is named once, on the curve if it is there. */
    private List<PointLabels.Label> labels(List<Dot> dots) {
        Set<ProviderId> seen = new HashSet<>();
        List<PointLabels.Label> labels = new ArrayList<>();
        for (Dot dot : dots.stream()
                .sorted(Comparator.comparing(one -> one.spot().own() != null))
                .toList()) {
            double value = dot.spot().value();
            double x = axis.constrain(value);
            if (dot.isColoured() && seen.add(dot.spot().provider())) {
                String text = ChartTheme.shorten(dot.provider().name())
                        + (x == value ? "" : " (" + Numbers.brief(value) + ")");
                labels.add(new PointLabels.Label(x, y(dot.spot()), text, Palette.of(dot.provider())));
            }
        }
        return labels;
    }

    private double y(Spot spot) {
        return spot.own() == null ? height.applyAsDouble(spot.value()) : -0.03;
    }

    private String tooltip(Dot dot, boolean namesLots) {
        Spot spot = dot.spot();
        String where = !namesLots
                ? ""
                : dot.quotes().size() == 1
                        ? " in " + dot.quotes().get(0).lot().name()
                        : " in " + dot.quotes().size() + " lots";
        return dot.provider().name() + where + ": " + criterion.describe(spot.value()) + ", "
                + Objects.requireNonNullElse(spot.own(), criterion)
                        .grade(spot.value())
                        .label()
                        .toLowerCase(Locale.ROOT)
                + (spot.own() == null ? "" : " by the limits there");
    }
}
