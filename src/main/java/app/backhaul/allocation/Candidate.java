package app.backhaul.allocation;

import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A provider that may get work, in the numbers that the allocation uses. An absent limit is infinite.
 *
 * @param score its normalized score, rounded as the method asks
 */
public record Candidate(
        Standing standing, double score, double unitCost, double fixedCost, SoftLimit capacity, SoftLimit budget) {

    /** A stated amount that may stretch by a fraction of itself. */
    public record SoftLimit(double stated, double uncertainty) {
        public boolean exists() {
            return Double.isFinite(stated);
        }

        /** How far it may be exceeded. */
        public double stretch() {
            return exists() ? stated * uncertainty : 0;
        }

        /** Slightly generous, so that rounding error cannot take a whole unit off a floor. */
        double at(double level) {
            return (stated + stretch() * (1 - level)) * (1 + 1e-13);
        }

        /** 1 up to the stated amount, 0 at full stretch. */
        public double membership(double used) {
            return used <= at(1) || stretch() == 0 ? 1 : Math.max(0, (stated + stretch() - used) / stretch());
        }
    }

    /** The ranked providers that are not excluded, in order of rank. */
    public static List<Candidate> of(Project project, Ranking ranking) {
        return including(project, ranking, standing -> !standing.provider().excluded());
    }

    static List<Candidate> including(Project project, Ranking ranking, Predicate<Standing> wanted) {
        List<Candidate> candidates = new ArrayList<>();
        Integer decimals = project.method().scoreDecimals();
        int rank = 0;
        double score = 0;
        for (Standing standing : ranking.ranked()) {
            // Providers that share a rank share a score exactly, so that noise cannot break their tie.
            if (standing.rank() != rank) {
                rank = standing.rank();
                score = decimals == null ? standing.normalizedScore() : rounded(standing.normalizedScore(), decimals);
            }
            if (wanted.test(standing)) {
                Provider provider = standing.provider();
                Uncertainty uncertainty = provider.uncertainty(project.uncertainty());
                candidates.add(new Candidate(
                        standing,
                        score,
                        standing.unitCost(),
                        provider.termOr(Term.FIXED_COST, 0),
                        new SoftLimit(provider.termOr(Term.CAPACITY, Double.POSITIVE_INFINITY), uncertainty.capacity()),
                        new SoftLimit(provider.termOr(Term.BUDGET, Double.POSITIVE_INFINITY), uncertainty.budget())));
            }
        }
        return candidates;
    }

    public Provider provider() {
        return standing.provider();
    }

    public String name() {
        return standing.name();
    }

    public double spend(long quantity) {
        return quantity == 0 ? 0 : unitCost * quantity + fixedCost;
    }

    /** The lesser membership of its capacity and its budget. */
    public double membership(long quantity) {
        return Math.min(capacity.membership((double) quantity), budget.membership(spend(quantity)));
    }

    private static double rounded(double score, int decimals) {
        return BigDecimal.valueOf(score)
                .round(new MathContext(14))
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }
}
