package app.backhaul.analysis.whatif;

import app.backhaul.allocation.Plan;
import app.backhaul.allocation.Quantities;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Scope;
import app.backhaul.model.Project;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The plans that the priority gives, from the cheapest to the best quality. Each can be adopted by taking its priority.
 *
 * @param curve no two of them alike, and the present plan among them
 */
public record PriceOfQuality(Evaluation now, List<Evaluation> curve) {
    private static final int STEPS = 10;

    /** Empty without a plan. */
    public static Optional<PriceOfQuality> of(Evaluation now, Scope scope, Job job) {
        if (now.plan() == null) {
            return Optional.empty();
        }
        Project project = now.project();
        List<Double> others = IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> (double) step / STEPS)
                .filter(p -> p != project.method().priority())
                .toList();
        Evaluation shown = scope.of(now);
        Map<Quantities, Evaluation> distinct = new LinkedHashMap<>(Map.of(shown.quantities(), shown));
        List<Evaluation> points = job
                .map(
                        others,
                        priority ->
                                job.evaluate(project.withMethod(project.method().withPriority(priority))))
                .stream()
                .filter(point -> point.plan() != null)
                .toList();
        points.stream()
                .filter(point -> points.stream().noneMatch(other -> beats(planOf(other), planOf(point))))
                .map(scope::of)
                .forEach(point -> distinct.putIfAbsent(point.quantities(), point));
        return Optional.of(new PriceOfQuality(
                shown,
                distinct.values().stream()
                        .sorted(Comparator.comparingDouble(
                                point -> point.project().method().priority()))
                        .toList()));
    }

    public Evaluation cheapest() {
        return Collections.min(
                curve, Comparator.comparingDouble(point -> planOf(point).totalCost()));
    }

    public Evaluation bestQuality() {
        return Collections.min(
                curve, Comparator.comparingDouble(point -> planOf(point).totalScore()));
    }

    /** From 0 for the poorest quality on the curve to 1 for the best. */
    public double quality(Evaluation point) {
        DoubleSummaryStatistics scores =
                curve.stream().mapToDouble(each -> planOf(each).totalScore()).summaryStatistics();
        return scores.getMax() == scores.getMin()
                ? 1
                : (scores.getMax() - planOf(point).totalScore()) / (scores.getMax() - scores.getMin());
    }

    /** Every point has one. */
    public static Plan planOf(Evaluation point) {
        return Objects.requireNonNull(point.plan());
    }

    /** A search that is cut short, or ends within its gap, can give a plan that another priority betters on both counts. */
    private static boolean beats(Plan plan, Plan other) {
        return plan.totalCost() < other.totalCost() && plan.totalScore() < other.totalScore();
    }
}
