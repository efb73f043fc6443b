package app.backhaul.report;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Scope;
import app.backhaul.analysis.ranks.Duel;
import app.backhaul.analysis.ranks.Firmness;
import app.backhaul.analysis.ranks.History;
import app.backhaul.analysis.ranks.WhatItTakes;
import app.backhaul.analysis.whatif.Scenario;
import app.backhaul.analysis.whatif.StatedPlan;
import app.backhaul.analysis.whatif.Sweep;
import app.backhaul.analysis.whatif.Variable;
import app.backhaul.model.Project;
import app.backhaul.model.method.Method;
import app.backhaul.ranking.Ranking;
import app.backhaul.report.wording.PlanWords;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Everything that goes to the boss, in reading order: the decision, why, what if, the inputs and the method. */
public record Report(Evaluation evaluation, Section plan, List<String> planNotes, List<Chapter> chapters) {

    public record Chapter(String title, List<Section> sections) {}

    /** Answers that take a search for each provider are given for this many. */
    private static final int MOST_ANSWERED = 40;

    private static final int MOST_LIMITS = 12;
    private static final int PARTS = 9;

    public static Report of(Evaluation evaluation, Job job) {
        Project project = evaluation.project();
        StatedPlan stated = StatedPlan.of(evaluation, job);
        List<String> notes = Stream.concat(
                        Stream.of(
                                PlanWords.withinStatedLimits(stated),
                                (PlanWords.satisfaction(evaluation) + " " + PlanWords.unproven(evaluation)).strip()),
                        PlanSections.influences(evaluation).stream())
                .filter(note -> !note.isEmpty())
                .toList();
        return new Report(
                evaluation,
                PlanSections.plan(evaluation),
                notes,
                List.of(
                        new Chapter("Why", why(evaluation, job.part(0, PARTS))),
                        new Chapter("What if", whatIf(stated, job)),
                        new Chapter(
                                "Inputs",
                                List.of(
                                        InputSections.settings(project),
                                        InputSections.criteria(project),
                                        InputSections.providers(project, evaluation.ranking()))),
                        new Chapter(
                                "Method",
                                List.of(
                                        method(project),
                                        MathsSections.weights(project, evaluation.ranking()),
                                        MathsSections.goals(evaluation)))));
    }

    private static List<Section> why(Evaluation evaluation, Job job) {
        Ranking ranking = evaluation.ranking();
        List<Section> sections = new ArrayList<>(List.of(RankingSections.ranking(ranking)));
        if (ranking.ranked().size() > 1) {
            sections.add(RankingSections.duel(
                    new Duel(ranking, ranking.ranked().get(0), ranking.ranked().get(1))));
        }
        sections.add(RankingSections.firmness(
                ranking,
                Firmness.closest(evaluation.project(), ranking, job).stream()
                        .limit(MOST_LIMITS)
                        .toList()));
        sections.add(RankingSections.whatItTakes(
                ranking.inOrder().stream()
                        .limit(MOST_ANSWERED)
                        .map(s -> WhatItTakes.of(evaluation.project(), ranking, s))
                        .toList(),
                ranking.standings().size() > MOST_ANSWERED
                        ? " This looks at the first " + MOST_ANSWERED + " providers."
                        : ""));
        return sections;
    }

    private static List<Section> whatIf(StatedPlan stated, Job job) {
        Evaluation evaluation = stated.stretched();
        Project project = evaluation.project();
        List<Section> sections = new ArrayList<>();
        int part = 1;
        if (evaluation.plan() != null) {
            sections.add(PlanSections.withinStatedLimits(stated));
            sections.add(WhatIfSections.dropOuts(evaluation, Scope.ALL, MOST_ANSWERED, job.part(part++, PARTS)));
            sections.add(WhatIfSections.priceOfQuality(evaluation, Scope.ALL, job.part(part++, PARTS)));
        }
        for (Variable variable : Variable.values()) {
            if (variable.matters(project)) {
                sections.add(WhatIfSections.sweep(Sweep.run(project, variable, job.part(part++, PARTS))));
            }
        }
        sections.add(WhatIfSections.equalLimits(evaluation, Scope.ALL, job.part(part++, PARTS)));
        if (!project.snapshots().isEmpty()) {
            Job last = job.part(part, PARTS);
            sections.add(WhatIfSections.comparison(Scenario.of(project.snapshots(), last.part(0, 2)), evaluation));
            sections.add(WhatIfSections.history(
                    History.of(project, project.lots().get(0).id(), last.part(1, 2))));
        }
        return sections;
    }

    private static Section method(Project project) {
        Method method = project.method();
        return Section.note(
                "How the plan was made",
                "Providers are ranked by linear physical programming: five limits on each criterion mark what is ideal, tolerable and unacceptable, "
                        + "and the weights follow from those limits. The returns are then split by fuzzy integer programming, which finds the whole "
                        + "quantities that leave the least satisfied of cost, score, capacities and budgets as satisfied as it can be. Satisfaction is relative "
                        + "to each project's own best and worst, so it does not say that one scenario is better than another.\n"
                        + "Weights: " + method.weights().label() + ". "
                        + method.weights().explanation() + "\n"
                        + "Goals: " + method.goalBounds().label() + ". "
                        + method.goalBounds().explanation() + "\n"
                        + "The method follows Ilgin (2022), Journal of Environmental Informatics 39(1), 11-21, doi:10.3808/jei.202100466.");
    }
}
