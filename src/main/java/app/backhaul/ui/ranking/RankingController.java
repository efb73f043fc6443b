package app.backhaul.ui.ranking;

import app.backhaul.analysis.Job;
import app.backhaul.analysis.ranks.Duel;
import app.backhaul.analysis.ranks.Firmness;
import app.backhaul.analysis.ranks.WhatItTakes;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.report.MathsSections;
import app.backhaul.report.RankingSections;
import app.backhaul.report.Section;
import app.backhaul.report.wording.LeaderWords;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.ui.document.LiveResults;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.ChosenLot;
import app.backhaul.ui.results.PlanWatch;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The ranking of the chosen lot, who leads where, and the questions about a rank. Each answer runs in the background. */
final class RankingController {
    enum Maths {
        WEIGHTS("Weights"),
        DEVIATIONS("Deviations"),
        SCORES("Scores"),
        GOALS("Goals and satisfaction");

        private final String label;

        Maths(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }
    }

    private final Workbench bench;
    private final PlanWatch watch;

    RankingController(Workbench bench, PlanWatch watch) {
        this.bench = bench;
        this.watch = watch;
    }

    /** Of the first lot, while all are chosen. */
    Ranking ranking() {
        return ranked().rankings().of(bench.lotOrFirst().id());
    }

    boolean isOverview() {
        return ChosenLot.isOverview(ranked().project(), ChosenLot.scope(bench));
    }

    List<Ranking> lots() {
        return ranked().rankings().lots();
    }

    void open(Lot lot) {
        bench.chooseLot(Optional.of(lot.id()));
    }

    String headline() {
        return isOverview() ? LeaderWords.headline(ranked().rankings()) : RankingSections.headline(ranking());
    }

    Function<Job, Section> duel(Optional<Standing> first, Optional<Standing> second) {
        return about((project, ranking) -> job -> first.isEmpty() || second.isEmpty() || first.equals(second)
                ? Section.note("", "Choose two different providers that have a rank.")
                : RankingSections.duel(new Duel(ranking, first.orElseThrow(), second.orElseThrow())));
    }

    Function<Job, Section> whatItTakes(Optional<Standing> standing) {
        return about((project, ranking) ->
                job -> standing.map(s -> RankingSections.whatItTakes(WhatItTakes.of(project, ranking, s)))
                        .orElse(Section.note("", "Add providers first.")));
    }

    Function<Job, Section> firmness() {
        return about((project, ranking) ->
                job -> RankingSections.firmness(ranking, Firmness.closest(project, ranking, job)));
    }

    /** The standing is that whose deviations are wanted. */
    Function<Job, Section> maths(Maths part, Optional<Standing> standing) {
        PlanWatch.Shown shown = watch.shown().get();
        return switch (part) {
            case WEIGHTS -> about((project, ranking) -> job -> MathsSections.weights(project, ranking));
            case DEVIATIONS ->
                about((project, ranking) -> job -> standing.map(s -> MathsSections.deviations(ranking, s))
                        .orElse(Section.note("", RankingSections.headline(ranking))));
            case SCORES -> about((project, ranking) -> job -> MathsSections.scores(ranking));
            case GOALS -> job -> goals(shown);
        };
    }

    private static Section goals(PlanWatch.Shown shown) {
        if (!shown.isSearched()) {
            return Section.note("", shown.caveat());
        }
        Section goals = MathsSections.goals(shown.evaluation());
        String sentence = Stream.of(shown.caveat(), PlanWords.satisfaction(shown.evaluation()), goals.sentence())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n"));
        return new Section(goals.title(), sentence, null, goals.table());
    }

    private Function<Job, Section> about(BiFunction<Project, Ranking, Function<Job, Section>> question) {
        Project project = ranked().project();
        Ranking ranking = ranking();
        return question.apply(project, ranking).andThen(section -> ChosenLot.naming(project, ranking.lot(), section));
    }

    private LiveResults.Ranked ranked() {
        return bench.results().ranked().get();
    }
}
