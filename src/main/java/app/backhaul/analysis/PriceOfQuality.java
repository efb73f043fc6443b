package app.backhaul.analysis;

import app.backhaul.allocation.Frontier;
import app.backhaul.allocation.Plan;
import app.backhaul.allocation.Search;
import app.backhaul.arithmetic.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What each total score costs, with limits stretched no further than the plan's. The curve runs from best score to cheapest. */
public record PriceOfQuality(String currency, Frontier.Point plan, List<Frontier.Point> curve) {

    /** Empty without a plan. */
    public static Optional<PriceOfQuality> of(Evaluation evaluation, Job job) {
        Plan plan = evaluation.plan();
        if (plan == null) {
            return Optional.empty();
        }
        Frontier.Point own = new Frontier.Point(plan.totalScore(), plan.totalCost(), plan.quantities());
        List<Frontier.Point> curve = new ArrayList<>(Frontier.at(
                plan.satisfaction(),
                evaluation.project(),
                evaluation.ranking(),
                Search.until(job.stop()),
                job.progress()));
        job.checkRunning();
        curve.removeIf(point -> !Tolerance.exceeds(own.totalScore(), point.totalScore())
                && !Tolerance.exceeds(own.totalCost(), point.totalCost()));
        curve.add(own);
        curve.sort(Comparator.comparingDouble(Frontier.Point::totalScore));
        return Optional.of(new PriceOfQuality(evaluation.project().currency(), own, curve));
    }

    public Frontier.Point bestScoring() {
        return curve.get(0);
    }

    public Frontier.Point cheapest() {
        return curve.stream()
                .min(Comparator.comparingDouble(Frontier.Point::totalCost))
                .orElseThrow();
    }

    public String sentence() {
        if (curve.size() == 1) {
            return "There is nothing to trade: the plan is both the cheapest and the best-scoring.";
        }
        return "With the same stretch allowed, the best-scoring plan " + against(bestScoring()) + "; the cheapest "
                + against(cheapest()) + ".";
    }

    private String against(Frontier.Point point) {
        return point.equals(plan)
                ? "is this one"
                : "costs " + Wording.moreOrLess(point.totalCost() - plan.totalCost(), currency) + " and scores "
                        + Wording.betterOrWorse(point.totalScore(), plan.totalScore());
    }
}
