package app.backhaul.ui.summary;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Workload;
import app.backhaul.analysis.shares.Why;
import app.backhaul.model.Provider;
import app.backhaul.model.Term;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.report.wording.ShareWords;
import app.backhaul.report.wording.StandingWords;
import app.backhaul.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One provider in the side panel. Its words are made only when it is drawn, as there may be thousands.
 *
 * @param standing null where it stands for the provider's total over several lots
 * @param largest the quantity of a full bar
 */
record StandingRow(Provider provider, @Nullable Standing standing, Evaluation evaluation, long quantity, long largest) {
    /** Those who get work first; each group in order of rank. */
    static List<StandingRow> ofLot(Ranking ranking, Evaluation evaluation) {
        long largest = evaluation.quantities().byQuote().values().stream()
                .max(Long::compare)
                .orElse(1L);
        return ranking.inOrder().stream()
                .map(s -> new StandingRow(
                        s.provider(), s, evaluation, s.isRanked() ? evaluation.quantity(s) : 0, largest))
                .sorted(Comparator.comparing(row -> row.quantity() == 0))
                .toList();
    }

    /** The most work first. */
    static List<StandingRow> ofProviders(Evaluation evaluation) {
        long largest = Math.max(
                1,
                evaluation.workloads().stream()
                        .mapToLong(Workload::quantity)
                        .max()
                        .orElse(0));
        return evaluation.workloads().stream()
                .map(w -> new StandingRow(w.provider(), null, evaluation, w.quantity(), largest))
                .sorted(Comparator.comparingLong(StandingRow::quantity).reversed())
                .toList();
    }

    /** Empty for a total, as ranks are within a lot. */
    String rank() {
        return standing == null ? "" : standing.isRanked() ? Numbers.whole(standing.rank()) : "–";
    }

    String returns() {
        return evaluation.plan() == null || (standing != null && !standing.isRanked()) ? "" : Numbers.whole(quantity);
    }

    String note() {
        if (standing != null && !standing.isRanked()) {
            return StandingWords.verdict(standing);
        }
        if (standing == null ? provider.excluded() : standing.isExcluded()) {
            return ShareWords.brief(Why.EXCLUDED);
        }
        return workload()
                .map(own -> PlanWords.stretch(List.of(own), evaluation.project().currency()))
                .orElse("");
    }

    boolean isStretched() {
        return workload().filter(Workload::isStretched).isPresent();
    }

    /** The part of its returns that lies above its stated capacity. */
    double aboveCapacity() {
        return workload().stream()
                .flatMap(own -> own.overruns().stream())
                .filter(overrun -> overrun.limit() == Term.CAPACITY)
                .mapToDouble(overrun -> 1 - overrun.stated() / overrun.used())
                .max()
                .orElse(0);
    }

    private Optional<Workload> workload() {
        return quantity == 0 ? Optional.empty() : Optional.of(evaluation.workload(provider.id()));
    }
}
