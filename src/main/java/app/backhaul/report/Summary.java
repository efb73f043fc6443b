package app.backhaul.report;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Workload;
import app.backhaul.analysis.shares.Crumbs;
import app.backhaul.analysis.shares.Moves;
import app.backhaul.analysis.shares.NearBreak;
import app.backhaul.analysis.shares.TokenAwards;
import app.backhaul.model.Project;
import app.backhaul.model.method.Method;
import app.backhaul.report.wording.DeliveryWords;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.report.wording.RestrictionWords;
import app.backhaul.report.wording.ShareWords;
import app.backhaul.report.wording.StandingWords;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The decision, for someone who reads nothing else: it opens the full report, and is the short one.
 *
 * @param lead the decision and the saving
 * @param notes what to confirm, and whatever else the reader must know
 */
public record Summary(
        Evaluation evaluation, List<String> lead, List<String> notes, Section plan, List<Section> details) {
    private static final int MOST_OF_A_KIND = 3;

    public static Summary of(Evaluation evaluation) {
        Section plan = PlanSections.plan(evaluation);
        List<Section> details = new ArrayList<>();
        if (evaluation.plan() != null) {
            details.add(PlanSections.delivers(evaluation));
            if (evaluation.project().lots().size() > 1) {
                details.add(LotSections.awards(evaluation));
            }
        }
        details.removeIf(section -> section.table().rows().isEmpty());
        return new Summary(
                evaluation,
                Stream.of(plan.sentence(), DeliveryWords.againstToday(evaluation))
                        .filter(line -> !line.isEmpty())
                        .toList(),
                notes(evaluation),
                plan,
                details);
    }

    /** With no table longer than about this many rows, and no more notes than that. */
    public Summary shortened(int rows) {
        return new Summary(
                evaluation,
                lead,
                notes.stream().limit(rows).toList(),
                plan.withTable(plan.table().first(rows)),
                details.stream()
                        .map(section -> section.withTable(section.table().first(rows)))
                        .toList());
    }

    /** The most pressing first. */
    public static List<String> notes(Evaluation evaluation) {
        Project project = evaluation.project();
        List<Workload> stretched =
                evaluation.winners().stream().filter(Workload::isStretched).toList();
        List<String> notes = new ArrayList<>();
        if (evaluation.plan() != null) {
            notes.add(
                    stretched.isEmpty()
                            ? "Nothing needs confirming: the plan keeps within every stated capacity and budget."
                            : "Confirm with " + Numbers.count(stretched.size(), "provider")
                                    + " before you commit: in all, the plan is "
                                    + PlanWords.stretch(stretched, project.currency()) + ".");
            notes.add(PlanWords.unproven(evaluation));
            notes.add(StandingWords.incomplete(evaluation.rankings()));
            notes.add(steering(project)
                    + (evaluation.allocation().moved().orElse(0) > 0
                            ? " Only as few returns as possible were then moved, to keep the locks and exclusions."
                            : ""));
            notes.add(DeliveryWords.todaysPrices(evaluation));
            notes.add(ShareWords.withoutWork(evaluation));
            notes.addAll(StandingWords.unacceptable(evaluation.rankings(), MOST_OF_A_KIND));
            String rules = RestrictionWords.rulesInForce(evaluation);
            notes.add(rules.isEmpty() ? "" : "Award rules in force: " + rules + ".");
        }
        Moves.of(evaluation)
                .filter(moves -> moves.moved() > 0)
                .ifPresent(moves -> notes.add(ShareWords.costOfMoves(moves, project.currency())));
        PlanWords.warnings(evaluation).stream().limit(MOST_OF_A_KIND).forEach(notes::add);
        TokenAwards.of(evaluation).stream()
                .limit(MOST_OF_A_KIND)
                .map(ShareWords::tokenAwards)
                .forEach(notes::add);
        Crumbs.of(evaluation).map(ShareWords::crumbs).ifPresent(notes::add);
        NearBreak.of(evaluation).stream()
                .limit(MOST_OF_A_KIND)
                .forEach(near -> notes.add(ShareWords.nearBreak(near, project.currency())));
        return notes.stream().filter(note -> !note.isEmpty()).toList();
    }

    private static String steering(Project project) {
        double priority = project.method().priority();
        Double budget = project.rules().maxTotalCost();
        String aim = priority == 0
                ? "The plan is made to be cheap, whatever the quality"
                : priority == 1
                        ? "The plan is made for the best quality"
                        : priority == Method.EVEN_PRIORITY
                                ? "The plan weighs cost and quality alike"
                                : priority < Method.EVEN_PRIORITY
                                        ? "The plan weighs cost more than quality"
                                        : "The plan weighs quality more than cost";
        return aim
                + (budget == null
                        ? "."
                        : ", within a total budget of " + Numbers.money(budget, project.currency()) + ".");
    }
}
