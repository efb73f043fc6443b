package app.backhaul.ui.plan;

import app.backhaul.analysis.Averages;
import app.backhaul.analysis.Baseline;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Scope;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Preference;
import app.backhaul.report.PlanSections;
import app.backhaul.report.wording.DeliveryWords;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.report.wording.ValueWords;
import app.backhaul.text.Numbers;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.ChosenLot;
import app.backhaul.ui.results.PlanWatch;
import app.backhaul.ui.results.Reading;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;

/** What the plan comes to: its cost, its saving, and what it delivers beside today's. */
final class OutcomeController {
    /** @param today empty where there is none to compare with */
    record Average(String criterion, String planned, String today, Trend trend) {}

    enum Trend {
        BETTER,
        WORSE,
        NEITHER
    }

    /** @param cost empty without a plan, and then the headline says why */
    record Outcome(
            String cost,
            String headline,
            String saving,
            Trend trend,
            String moved,
            List<Average> averages,
            boolean lacksToday) {
        static Outcome without(String headline) {
            return new Outcome("", headline, "", Trend.NEITHER, "", List.of(), false);
        }
    }

    private final Workbench bench;
    private final PlanWatch watch;
    private final Reading<Outcome> outcome;

    OutcomeController(Workbench bench, PlanWatch watch) {
        this.bench = bench;
        this.watch = watch;
        outcome = new Reading<>(bench, Outcome.without(""));
    }

    ReadOnlyObjectProperty<Outcome> outcome() {
        return outcome.property();
    }

    void refresh() {
        PlanWatch.Shown shown = watch.shown().get();
        Scope scope = ChosenLot.scope(bench);
        if (shown.isSearched()) {
            outcome.update(job -> shown.evaluation().plan() != null
                    ? of(scope.of(shown.evaluation()))
                    : Outcome.without(withoutPlan(shown.evaluation())));
        } else {
            outcome.set(Outcome.without(shown.caveat()));
        }
    }

    private static String withoutPlan(Evaluation evaluation) {
        return evaluation.project().providers().isEmpty()
                        || evaluation.project().returns() == 0
                ? "The plan shows here once there are providers and returns."
                : PlanSections.headline(evaluation);
    }

    private static Outcome of(Evaluation evaluation) {
        Optional<Baseline> today = Baseline.of(evaluation);
        Optional<Baseline> known = today.filter(Baseline::isKnown);
        Averages planned = Averages.of(evaluation);
        Averages before = today.filter(baseline -> baseline.unshared().isEmpty())
                .map(Baseline::averages)
                .orElse(new Averages(Map.of()));
        return new Outcome(
                PlanWords.cost(evaluation),
                "for " + Numbers.count(evaluation.project().returns(), "return") + " to "
                        + Numbers.count(evaluation.winners().size(), "provider"),
                today.map(DeliveryWords::saving).orElse(""),
                known.map(baseline -> Math.abs(baseline.saving()) < 0.005
                                ? Trend.NEITHER
                                : baseline.saving() > 0 ? Trend.BETTER : Trend.WORSE)
                        .orElse(Trend.NEITHER),
                known.map(DeliveryWords::moved).orElse(""),
                Averages.mostTelling(evaluation.project()).stream()
                        .filter(criterion -> !Double.isNaN(planned.of(criterion)))
                        .map(criterion -> average(
                                DeliveryWords.asAveraged(evaluation, criterion),
                                planned.of(criterion),
                                before.of(criterion)))
                        .toList(),
                today.isEmpty());
    }

    private static Average average(Criterion criterion, double planned, double today) {
        String words = DeliveryWords.average(criterion, planned);
        if (Double.isNaN(today)) {
            return new Average(criterion.name(), words, "", Trend.NEITHER);
        }
        double rise = DeliveryWords.rounded(criterion, planned) - DeliveryWords.rounded(criterion, today);
        // Where both too much and too little are bad, a mean says nothing of better or worse.
        Trend trend = rise == 0 || criterion.preference().sides().size() > 1
                ? Trend.NEITHER
                : (rise > 0) == (criterion.preference() == Preference.LARGER) ? Trend.BETTER : Trend.WORSE;
        return new Average(
                criterion.name(),
                words,
                "today " + ValueWords.bare(criterion, DeliveryWords.rounded(criterion, today)),
                trend);
    }
}
