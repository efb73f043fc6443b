package app.backhaul.report;

import app.backhaul.allocation.planning.Allocation;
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
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Everything that defends a plan, in reading order: the decision, why, what if, the inputs and the method.
 *
 * @param onlyInWorkbook figures that are of use to work with, and not to read
 */
public record Report(Summary summary, List<Chapter> chapters, List<Section> onlyInWorkbook) {
    public record Chapter(String title, List<Section> sections) {}

    /** Answers that take a search for each provider are given for this many. */
    private static final int MOST_ANSWERED = 40;

    /** Each takes a dozen searches. */
    private static final int MOST_PRICED_IN_A_TENDER = 5;

    private static final int MOST_LIMITS = 12;
    private static final int MOST_LOTS_DEFENDED = 12;
    private static final int MOST_IN_EACH_LOT = 3;

    /** A report solves some seventy variations, and one hard tender can take half a minute. */
    private static final Duration EACH_TENDER = Duration.ofSeconds(2);

    private static final int PARTS = 9;

    public static Report of(Evaluation evaluation, Job caller) {
        boolean quick = evaluation.problem().isOneLotAtFlatPrices();
        Job job = quick ? caller : caller.solvingWithin(EACH_TENDER);
        Project project = evaluation.project();
        Job first = job.part(0, PARTS);
        List<Section> why = new ArrayList<>(List.of(PlanSections.reasons(
                evaluation,
                quick
                        ? MOST_ANSWERED
                        : evaluation.allocation().status() == Allocation.Status.SOLVED ? MOST_PRICED_IN_A_TENDER : 0,
                first.part(0, 2))));
        why.addAll(
                project.lots().size() == 1
                        ? ranks(project, evaluation.ranking(), first.part(1, 2))
                        : ranksByLot(evaluation, first.part(1, 2)));
        List<Section> figures = new ArrayList<>(List.of(MathsSections.goals(evaluation)));
        if (project.lots().size() > 1 && evaluation.plan() != null) {
            figures.add(0, LotSections.matrix(evaluation));
        }
        return new Report(
                Summary.of(evaluation),
                List.of(
                        new Chapter("Why", why),
                        new Chapter("What if", whatIf(evaluation, job)),
                        new Chapter("Inputs", inputs(evaluation)),
                        new Chapter(
                                "Method",
                                List.of(method(evaluation), EveryLotSections.weights(project, evaluation.rankings())))),
                figures);
    }

    private static List<Section> ranks(Project project, Ranking ranking, Job job) {
        List<Section> sections = new ArrayList<>(List.of(RankingSections.ranking(ranking)));
        if (ranking.ranked().size() > 1) {
            sections.add(RankingSections.duel(
                    new Duel(ranking, ranking.ranked().get(0), ranking.ranked().get(1))));
        }
        sections.add(firmness(project, ranking, MOST_LIMITS, job));
        sections.add(whatItTakes(project, ranking, MOST_ANSWERED));
        return sections;
    }

    private static List<Section> ranksByLot(Evaluation evaluation, Job job) {
        Project project = evaluation.project();
        List<Ranking> all = evaluation.rankings().lots();
        List<Ranking> defended = all.stream().limit(MOST_LOTS_DEFENDED).toList();
        String which = defended.size() < all.size() ? " This looks at the first " + MOST_LOTS_DEFENDED + " lots." : "";
        return Stream.of(
                        LotSections.leaders(evaluation.rankings()),
                        Section.of(
                                "Ranking",
                                "Every quote's rank in its lot.",
                                Table.byLot(
                                        all,
                                        ranking ->
                                                RankingSections.ranking(ranking).table())),
                        Section.of(
                                "How firm the ranking is",
                                "The least moves of one limit that would change who is first in a lot." + which,
                                Table.byLot(
                                        defended,
                                        ranking -> firmness(
                                                        project,
                                                        ranking,
                                                        MOST_IN_EACH_LOT,
                                                        job.part(defended.indexOf(ranking), defended.size()))
                                                .table())),
                        Section.of(
                                "What it would take",
                                "Each of these values would alone lift a lot's second or third a place." + which,
                                Table.byLot(
                                        defended,
                                        ranking -> RankingSections.whatItTakes(
                                                        ranking.ranked().stream()
                                                                .limit(MOST_IN_EACH_LOT)
                                                                .map(s -> WhatItTakes.of(project, ranking, s))
                                                                .filter(takes -> takes.easiest()
                                                                        .isPresent())
                                                                .toList(),
                                                        "")
                                                .table())))
                .filter(section -> !section.table().rows().isEmpty())
                .toList();
    }

    private static Section firmness(Project project, Ranking ranking, int most, Job job) {
        return RankingSections.firmness(
                ranking,
                Firmness.closest(project, ranking, job).stream().limit(most).toList());
    }

    private static Section whatItTakes(Project project, Ranking ranking, int most) {
        return RankingSections.whatItTakes(
                ranking.inOrder().stream()
                        .limit(most)
                        .map(s -> WhatItTakes.of(project, ranking, s))
                        .toList(),
                ranking.standings().size() > most ? " This looks at the first " + most + " providers." : "");
    }

    private static List<Section> whatIf(Evaluation evaluation, Job job) {
        Project project = evaluation.project();
        List<Section> sections = new ArrayList<>();
        int part = 1;
        if (evaluation.plan() != null) {
            if (!evaluation.overruns().isEmpty()) {
                sections.add(PlanSections.withinStatedLimits(StatedPlan.of(evaluation, job)));
            }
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
            sections.add(
                    project.lots().size() == 1
                            ? WhatIfSections.history(
                                    History.of(project, project.lots().get(0).id(), last.part(1, 2)))
                            : EveryLotSections.history(project, last.part(1, 2)));
        }
        return sections;
    }

    private static List<Section> inputs(Evaluation evaluation) {
        Project project = evaluation.project();
        List<Section> sections = new ArrayList<>(List.of(
                InputSections.settings(project), InputSections.criteria(project), InputSections.providers(evaluation)));
        if (project.isTender()) {
            sections.addAll(List.of(LotSections.lots(project), LotSections.quotes(evaluation)));
        }
        LotSections.tiers(evaluation).ifPresent(sections::add);
        return sections;
    }

    private static Section method(Evaluation evaluation) {
        Method method = evaluation.project().method();
        return Section.note(
                "How the plan was made",
                "Providers are ranked by linear physical programming: five limits on each criterion mark what is ideal, tolerable and unacceptable, "
                        + "and the weights follow from those limits. The returns are then split by fuzzy integer programming, which finds the whole "
                        + "quantities that leave the least satisfied of cost, score, capacities and budgets as satisfied as it can be. Satisfaction is relative "
                        + "to each project's own best and worst, so it does not say that one scenario is better than another.\n"
                        + Stream.concat(
                                        Stream.of(PlanWords.satisfaction(evaluation)),
                                        PlanSections.ties(evaluation).stream())
                                .filter(line -> !line.isEmpty())
                                .map(line -> line + "\n")
                                .collect(Collectors.joining())
                        + "Weights: " + method.weights().label() + ". "
                        + method.weights().explanation() + "\n"
                        + "Goals: " + method.goalBounds().label() + ". "
                        + method.goalBounds().explanation() + "\n"
                        + "The method follows Ilgin (2022), Journal of Environmental Informatics 39(1), 11-21, doi:10.3808/jei.202100466.");
    }
}
