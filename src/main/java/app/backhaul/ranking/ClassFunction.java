package app.backhaul.ranking;

import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Side;
import java.util.List;
import java.util.function.Function;

/** What one criterion adds to a score: zero while ideal, then ever steeper from limit to limit. */
public final class ClassFunction {
    /** The ranges that have a weight: desirable to highly undesirable. */
    public static final int RANGES = Limits.COUNT - 1;

    private final Criterion criterion;
    private final double[] upperWeights;
    private final double[] lowerWeights;
    private final double ratio;

    ClassFunction(Criterion criterion, double ratio, Function<Side, double[]> weightsOfSide) {
        this.criterion = criterion;
        this.ratio = ratio;
        this.upperWeights = criterion.preference().has(Side.UPPER) ? weightsOfSide.apply(Side.UPPER) : new double[0];
        this.lowerWeights = criterion.preference().has(Side.LOWER) ? weightsOfSide.apply(Side.LOWER) : new double[0];
    }

    /** One function for each criterion, in order; that of a criterion which is not scored is always 0. */
    public static List<ClassFunction> of(Project project, String lot) {
        return byLot(project).apply(project.lot(lot).orElse(project.lots().get(0)));
    }

    static Function<Lot, List<ClassFunction>> byLot(Project project) {
        return switch (project.method().weights()) {
            case STANDARD -> {
                double ratio = project.lots().stream()
                        .map(project::criteriaIn)
                        .mapToDouble(Weights::standardRatio)
                        .max()
                        .orElseThrow();
                yield lot -> Weights.standard(project.criteriaIn(lot), ratio);
            }
            case ILGIN_2022 -> lot -> Weights.published(project.criteriaIn(lot));
        };
    }

    public Criterion criterion() {
        return criterion;
    }

    /** The method's r: how many times as much each range rises as the one before. */
    public double ratio() {
        return ratio;
    }

    /** The incremental weight on the deviation past the limit of this index, 0 to 3. */
    public double weight(Side side, int limit) {
        return (side == Side.UPPER ? upperWeights : lowerWeights)[limit];
    }

    public double at(double value) {
        return along(Side.UPPER, upperWeights, value) + along(Side.LOWER, lowerWeights, value);
    }

    private double along(Side side, double[] weights, double value) {
        double sum = 0;
        for (int limit = 0; limit < weights.length; limit++) {
            sum += weights[limit] * criterion.limits(side).deviation(side, limit, value);
        }
        return sum;
    }
}
