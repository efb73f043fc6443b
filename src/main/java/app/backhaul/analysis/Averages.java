package app.backhaul.analysis;

import app.backhaul.allocation.Quantities;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Project;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.ranking.Standing;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a split delivers: each scored criterion's mean, weighted by quantity.
 *
 * @param byCriterion in the project's order, without those for which someone who has work has no value
 */
public record Averages(Map<Criterion, Double> byCriterion) {
    public static Averages of(Evaluation evaluation) {
        return of(evaluation, evaluation.quantities());
    }

    static Averages of(Evaluation evaluation, Quantities quantities) {
        List<Standing> working = evaluation
                .rankings()
                .standings()
                .filter(standing -> quantities.of(standing.id()) > 0)
                .toList();
        long total = working.stream()
                .mapToLong(standing -> quantities.of(standing.id()))
                .sum();
        Map<Criterion, Double> means = new LinkedHashMap<>();
        for (int index : evaluation.ranking().scored()) {
            double mean = working.stream()
                            .mapToDouble(standing -> standing.figures().value(index) * quantities.of(standing.id()))
                            .sum()
                    / total;
            if (!Double.isNaN(mean)) {
                means.put(evaluation.project().criteria().get(index), mean);
            }
        }
        return new Averages(means);
    }

    /** The scored criteria, with those last that only repeat what the cost says. */
    public static List<Criterion> mostTelling(Project project) {
        Formulas formulas = new Formulas(project);
        return project.criteria().stream()
                .filter(c -> c.preference().isScored())
                .sorted(Comparator.comparing(c -> formulas.isPartOfUnitCost(c.id())))
                .toList();
    }

    /** By id, so that the criterion may be another version's. NaN where there is none. */
    public double of(Criterion criterion) {
        return byCriterion.entrySet().stream()
                .filter(mean -> mean.getKey().id().equals(criterion.id()))
                .mapToDouble(Map.Entry::getValue)
                .findFirst()
                .orElse(Double.NaN);
    }
}
