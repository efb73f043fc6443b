package app.backhaul.ui.plan;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Scope;
import app.backhaul.analysis.shares.Reasons;
import app.backhaul.analysis.shares.ValueLine;
import app.backhaul.charts.ValueChart;
import app.backhaul.ranking.Ranking;
import app.backhaul.report.PlanSections;
import app.backhaul.report.RankingSections;
import app.backhaul.report.Section;
import app.backhaul.report.wording.LeaderWords;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.ChosenLot;
import app.backhaul.ui.results.PlanWatch;
import java.util.Optional;
import java.util.function.Function;

/** The plot of unit cost against quality, which is the picture of why the winners win. */
final class ValueController {
    private static final String TITLE = "Cost against quality";

    private final Workbench bench;
    private final PlanWatch watch;

    ValueController(Workbench bench, PlanWatch watch) {
        this.bench = bench;
        this.watch = watch;
    }

    Function<Job, Section> question() {
        Evaluation evaluation = watch.shown().get().evaluation();
        if (ChosenLot.isOverview(evaluation.project(), ChosenLot.scope(bench))) {
            return job -> ofEveryLot(evaluation);
        }
        String lot = bench.lotOrFirst().id();
        return job -> {
            Ranking ranking = evaluation.rankings().of(lot);
            if (ranking.ranked().isEmpty()) {
                return ChosenLot.naming(
                        evaluation.project(), ranking.lot(), Section.note(TITLE, RankingSections.headline(ranking)));
            }
            Optional<ValueLine.Line> line = evaluation.plan() == null
                    ? Optional.empty()
                    : Reasons.of(evaluation).line(ranking);
            return ChosenLot.naming(
                    evaluation.project(),
                    ranking.lot(),
                    new Section(
                            TITLE,
                            sentence(evaluation, line.isPresent()),
                            theme -> ValueChart.of(evaluation, ranking, line, theme),
                            PlanSections.everyProvider(new Scope(lot).of(evaluation))));
        };
    }

    private static Section ofEveryLot(Evaluation evaluation) {
        return !evaluation.rankings().anyRanked()
                ? Section.note(TITLE, LeaderWords.headline(evaluation.rankings()))
                : new Section(
                        TITLE,
                        "Each dot is a quote, set against the best of its own lot. The best value is at the lower right.",
                        theme -> ValueChart.ofEveryLot(evaluation, theme),
                        PlanSections.everyProvider(evaluation));
    }

    private static String sentence(Evaluation evaluation, boolean hasLine) {
        if (evaluation.plan() == null) {
            return "The best value is at the lower right: cheap and good.";
        }
        return hasLine
                ? "Work goes to those on or below the line. Above it, a provider is dearer than its quality is worth."
                : "The best value is at the lower right. Rules, locks or shared limits shape this split too, so no one line parts the winners from the rest.";
    }
}
