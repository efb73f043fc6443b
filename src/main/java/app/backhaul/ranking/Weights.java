package app.backhaul.ranking;

import app.backhaul.arithmetic.Tolerance;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.criteria.Side;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;

/** The two ways from limits to weights; docs/method.md has the maths. */
final class Weights {
    private static final double FIRST_RISE = 0.1;
    private static final double STANDARD_MARGIN = 1.1;
    private static final double FIRST_BETA_HUNDREDTHS = 110;
    private static final double LEAST_PUBLISHED_WEIGHT = 0.01;

    private Weights() {}

    /** The least r that suits these limits. A project has the greatest of its lots'. */
    static double standardRatio(List<Criterion> criteria) {
        double steepest = Math.max(
                1, criteria.stream().filter(c -> c.preference().isScored()).count() - 1);
        for (Criterion criterion : criteria) {
            for (Side side : criterion.preference().sides()) {
                double[] lengths = lengths(criterion.limits(side).values());
                for (int s = 1; s < lengths.length; s++) {
                    steepest = Math.max(steepest, lengths[s] / lengths[s - 1]);
                }
            }
        }
        return STANDARD_MARGIN * steepest;
    }

    static List<ClassFunction> standard(List<Criterion> criteria, double ratio) {
        return criteria.stream()
                .map(c -> new ClassFunction(
                        c, ratio, side -> increments(lengths(c.limits(side).values()), ratio)))
                .toList();
    }

    static List<ClassFunction> published(List<Criterion> criteria) {
        Map<Preference, Double> ratios = criteria.stream()
                .collect(Collectors.groupingBy(
                        Criterion::preference,
                        Collectors.collectingAndThen(Collectors.toList(), Weights::publishedRatio)));
        return criteria.stream()
                .map(c -> {
                    double ratio = Objects.requireNonNull(ratios.get(c.preference()));
                    return new ClassFunction(
                            c, ratio, side -> normalized(increments(ascendingLengths(c, side), ratio)));
                })
                .toList();
    }

    /** Bisects on beta's hundredths: once a weight is large enough, it stays so for every larger beta. */
    private static double publishedRatio(List<Criterion> group) {
        List<double[]> sides = group.stream()
                .flatMap(c -> c.preference().sides().stream().map(side -> ascendingLengths(c, side)))
                .toList();
        int others = Math.max(1, group.size() - 1);
        DoublePredicate suffices = hundredths -> sides.stream()
                .flatMapToDouble(lengths -> Arrays.stream(increments(lengths, hundredths / 100 * others))
                        .skip(1))
                .noneMatch(weight -> Tolerance.exceeds(LEAST_PUBLISHED_WEIGHT, weight));
        double tooSmall = FIRST_BETA_HUNDREDTHS - 1;
        double enough = FIRST_BETA_HUNDREDTHS;
        while (!suffices.test(enough)) {
            tooSmall = enough;
            enough *= 2;
        }
        while (enough - tooSmall > Math.max(1, 2 * Math.ulp(enough))) {
            double middle = Math.floor((tooSmall + enough) / 2);
            if (suffices.test(middle)) {
                enough = middle;
            } else {
                tooSmall = middle;
            }
        }
        return enough / 100 * others;
    }

    /** The paper measures a lower side from its worst end; its Table 5 depends on that. */
    private static double[] ascendingLengths(Criterion criterion, Side side) {
        return lengths(criterion.limits(side).values().stream().sorted().toList());
    }

    private static double[] lengths(List<Double> limits) {
        double[] lengths = new double[ClassFunction.RANGES];
        Arrays.setAll(lengths, s -> Math.abs(limits.get(s + 1) - limits.get(s)));
        return lengths;
    }

    private static double[] increments(double[] lengths, double ratio) {
        double[] increments = new double[lengths.length];
        double rise = FIRST_RISE;
        double previousSlope = 0;
        for (int s = 0; s < lengths.length; s++) {
            double slope = rise / lengths[s];
            increments[s] = slope - previousSlope;
            previousSlope = slope;
            rise *= ratio;
        }
        return increments;
    }

    private static double[] normalized(double[] weights) {
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }
}
