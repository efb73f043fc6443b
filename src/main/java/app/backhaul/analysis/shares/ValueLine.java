package app.backhaul.analysis.shares;

import app.backhaul.arithmetic.Tolerance;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Without award rules, a lot is filled in order of unit cost plus a rate times score. This finds that trade-off from the
 * plan: the blends of the two under which nobody who could give up a return is dearer than anyone who could take it.
 */
public final class ValueLine {
    /** The quotes whose unit cost × {@code perCost} + score × {@code perScore} is below {@code limit} get work. */
    public record Line(double perCost, double perScore, double limit) {}

    private static final int NARROWINGS = 60;
    private static final int SAMPLES = 32;

    /** As a share of the spread of costs and scores. Whole quantities let near-equals swap a return or two. */
    private static final double NEARLY = 0.01;

    private final List<Standing> givers;
    private final List<Standing> takers;
    private final double costSpread;
    private final double scoreSpread;
    private final double best;
    private final List<Line> fitting = new ArrayList<>();

    /** {@code givers} is not empty. */
    ValueLine(Ranking ranking, List<Standing> givers, List<Standing> takers) {
        this.givers = givers;
        this.takers = takers;
        costSpread = spread(ranking, Standing::unitCost);
        scoreSpread = spread(ranking, Standing::score);
        double low = 0;
        double high = 1;
        // The overlap is convex in the blend.
        for (int step = 0; step < NARROWINGS; step++) {
            double third = (high - low) / 3;
            if (overlap(low + third) <= overlap(high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        best = low;
        double allowed = Math.max(0, overlap(best)) + Tolerance.RELATIVE;
        DoubleStream.concat(
                        DoubleStream.of(best),
                        IntStream.rangeClosed(0, SAMPLES).mapToDouble(i -> Math.pow((double) i / SAMPLES, 2)))
                .filter(blend -> overlap(blend) <= allowed)
                .forEach(blend -> fitting.add(line(blend)));
    }

    /** The line through the dearest winner; empty where no straight line has the winners on one side. */
    Optional<Line> separating() {
        return overlap(best) <= NEARLY ? Optional.of(line(best)) : Optional.empty();
    }

    /** Whether it is better value than some winner under every blend that fits the plan. */
    boolean isGoodValue(Standing standing) {
        return fitting.stream()
                .allMatch(line -> price(line.perCost(), line.perScore(), standing) < line.limit() - Tolerance.RELATIVE);
    }

    private Line line(double blend) {
        double perCost = (1 - blend) / costSpread;
        double perScore = blend / scoreSpread;
        return new Line(
                perCost,
                perScore,
                givers.stream()
                        .mapToDouble(s -> price(perCost, perScore, s))
                        .max()
                        .orElseThrow());
    }

    private double overlap(double blend) {
        Line line = line(blend);
        return line.limit()
                - takers.stream()
                        .mapToDouble(s -> price(line.perCost(), line.perScore(), s))
                        .min()
                        .orElse(line.limit());
    }

    private static double price(double perCost, double perScore, Standing standing) {
        return perCost * standing.unitCost() + perScore * standing.score();
    }

    private static double spread(Ranking ranking, ToDoubleFunction<Standing> figure) {
        DoubleSummaryStatistics figures =
                ranking.ranked().stream().mapToDouble(figure).summaryStatistics();
        return figures.getMax() > figures.getMin() ? figures.getMax() - figures.getMin() : 1;
    }
}
