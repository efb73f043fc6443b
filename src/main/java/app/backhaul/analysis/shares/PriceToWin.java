package app.backhaul.analysis.shares;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.editing.Field;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How far one entered figure of a quote with no work must fall for it to get some. It is found by solving again, so the
 * changed project does give it work, and a cent more does not.
 *
 * @param win null where no value of the figure wins work
 * @param keptOutBy then, the reason that is left at the lowest value tried
 */
public record PriceToWin(
        Standing standing,
        Field figure,
        double now,
        @Nullable Win win,
        Why keptOutBy) {
    public record Win(double value, double unitCost, long quantity, Evaluation outcome) {
        public Project changed() {
            return outcome.project();
        }
    }

    private static final BigDecimal CENT = new BigDecimal("0.01");

    /** A win need not last as the price falls, so the walk takes these shares of the way down before it bisects. */
    private static final double[] STRIDES = {0.03, 0.1, 0.25, 0.5, 0.75, 1};

    /** Whether it is ranked, could be given work, and has none in a plan. */
    public static boolean applies(Evaluation evaluation, Standing standing) {
        return evaluation.plan() != null
                && standing.isRanked()
                && !standing.isExcluded()
                && standing.lot().returns() > 0
                && evaluation.quantity(standing) == 0;
    }

    /** The entered figures that its unit cost falls with, the largest part of it first. */
    public static List<Field> figures(Project project, Standing standing) {
        Formulas formulas = new Formulas(project);
        List<String> ids = formulas.unitCostIds();
        ToDoubleFunction<Field> part = field -> {
            double value = value(standing, field);
            double step = Math.max(Math.abs(value), 0.01) / 2;
            Provider lowered = withValue(standing.provider(), standing.lot(), field, value - step);
            return standing.unitCost()
                    - formulas.evaluate(lowered, standing.lot()).unitCost();
        };
        return Field.entered(project).stream()
                .filter(field -> ids.contains(field.key()) && !field.isYesNo() && part.applyAsDouble(field) > 0)
                .sorted(Comparator.comparingDouble(part).reversed())
                .toList();
    }

    /** By the largest part of its unit cost; empty where that rests on no entered figure. */
    public static Optional<PriceToWin> of(Evaluation evaluation, Standing standing, Job job) {
        return figures(evaluation.whole().project(), standing).stream()
                .findFirst()
                .map(figure -> of(evaluation, standing, figure, job));
    }

    public static PriceToWin of(Evaluation evaluation, Standing standing, Field figure, Job job) {
        Project project = evaluation.whole().project();
        double now = value(standing, figure);
        LongToDoubleFunction valueAt = cents -> BigDecimal.valueOf(now)
                .subtract(CENT.multiply(BigDecimal.valueOf(cents)))
                .doubleValue();
        LongFunction<Evaluation> solve = cents -> job.evaluate(project.withProvider(
                standing.provider().id(), p -> withValue(p, standing.lot(), figure, valueAt.applyAsDouble(cents))));
        long farthest = (long) Math.floor(
                100 * room(evaluation.rankings().of(standing.lot().id()), now) + 1e-6);
        long loses = 0;
        Evaluation tried = evaluation.whole();
        for (double stride : STRIDES) {
            long wins = (long) Math.ceil(stride * farthest);
            tried = wins > loses ? solve.apply(wins) : tried;
            if (tried.quantity(standing) == 0) {
                loses = wins;
                continue;
            }
            while (wins - loses > 1) {
                long middle = (wins + loses) / 2;
                Evaluation at = solve.apply(middle);
                if (at.quantity(standing) > 0) {
                    wins = middle;
                    tried = at;
                } else {
                    loses = middle;
                }
            }
            return new PriceToWin(
                    standing,
                    figure,
                    now,
                    new Win(
                            valueAt.applyAsDouble(wins),
                            in(tried, standing).unitCost(),
                            tried.quantity(standing),
                            tried),
                    Why.TOO_DEAR);
        }
        return new PriceToWin(standing, figure, now, null, Reasons.of(tried).of(in(tried, standing)));
    }

    /** Down to nothing, or, where some in the lot pay for returns, well past the best of those. */
    private static double room(Ranking ranking, double now) {
        DoubleSummaryStatistics costs =
                ranking.ranked().stream().mapToDouble(Standing::unitCost).summaryStatistics();
        return Math.max(0, now) + (costs.getMin() < 0 ? 2 * Math.max(-costs.getMin(), costs.getMax()) : 0);
    }

    private static Standing in(Evaluation evaluation, Standing standing) {
        return evaluation
                .rankings()
                .of(standing.lot().id())
                .standing(standing.provider().id())
                .orElseThrow();
    }

    private static double value(Standing standing, Field figure) {
        return Objects.requireNonNullElse(standing.provider().value(standing.quote(), figure.key()), Double.NaN);
    }

    /** In a tender it changes for the one lot. */
    private static Provider withValue(Provider provider, Lot lot, Field figure, double value) {
        return lot.isSole()
                ? provider.withValue(figure.key(), value)
                : provider.withChangedQuote(lot.id(), quote -> quote.withValue(figure.key(), value));
    }
}
