package app.backhaul.ui.ranking;

import app.backhaul.analysis.Job;
import app.backhaul.analysis.ranks.Duel;
import app.backhaul.analysis.ranks.Firmness;
import app.backhaul.analysis.ranks.WhatItTakes;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.ProviderId;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Rankings;
import app.backhaul.ranking.Standing;
import app.backhaul.report.EveryLotSections;
import app.backhaul.report.MathsSections;
import app.backhaul.report.RankingSections;
import app.backhaul.report.Section;
import app.backhaul.report.wording.LeaderWords;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.ui.document.LiveResults;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.ChosenLot;
import app.backhaul.ui.results.PlanWatch;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

    /** Of the chosen lot. */
    Ranking ranking() {
        return ranked().rankings().of(bench.lotOrFirst().id());
    }

    boolean isOverview() {
        return ChosenLot.isOverview(ranked().project(), ChosenLot.scope(bench));
    }

    /** Those that a question can be about. Over all lots each provider is there once, and the first two are rivals in one. */
    List<Standing> candidates(boolean rankedOnly) {
        Set<ProviderId> seen = new HashSet<>();
        return (isOverview() ? lots() : List.of(ranking()))
                .stream()
                        .flatMap(lot -> (rankedOnly ? lot.ranked() : lot.inOrder()).stream())
                        .filter(s -> seen.add(s.provider().id()))
                        .toList();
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
        if (first.isEmpty() || second.isEmpty() || first.equals(second)) {
            return job -> Section.note("", "Choose two different providers that have a rank.");
        }
        return about(
                (project, ranking) ->
                        job -> RankingSections.duel(new Duel(ranking, first.orElseThrow(), second.orElseThrow())),
                (project, all) -> job -> EveryLotSections.duel(
                        all,
                        first.orElseThrow().provider(),
                        second.orElseThrow().provider()));
    }

    Function<Job, Section> whatItTakes(Optional<Standing> standing) {
        return standing.map(s -> about(
                        (project, ranking) -> job -> RankingSections.whatItTakes(WhatItTakes.of(project, ranking, s)),
                        (project, all) -> job -> EveryLotSections.whatItTakes(project, all, s.provider(), job)))
                .orElse(job -> Section.note("", "Add providers first."));
    }

    Function<Job, Section> firmness() {
        return about(
                (project, ranking) -> job -> RankingSections.firmness(ranking, Firmness.closest(project, ranking, job)),
                (project, all) -> job -> EveryLotSections.firmness(project, all, job));
    }

    /** The standing is that whose deviations are wanted. */
    Function<Job, Section> maths(Maths part, Optional<Standing> standing) {
        PlanWatch.Shown shown = watch.shown().get();
        return switch (part) {
            case WEIGHTS ->
                about(
                        (project, ranking) -> job -> MathsSections.weights(project, ranking),
                        (project, all) -> job -> EveryLotSections.weights(project, all));
            case DEVIATIONS ->
                about(
                        (project, ranking) -> job -> standing.map(s -> MathsSections.deviations(ranking, s))
                                .orElse(Section.note("", RankingSections.headline(ranking))),
                        (project, all) -> job -> standing.map(s -> EveryLotSections.deviations(all, s.provider()))
                                .orElse(Section.note("", LeaderWords.headline(all))));
            case SCORES ->
                about(
                        (project, ranking) -> job -> MathsSections.scores(ranking),
                        (project, all) -> job -> EveryLotSections.scores(all));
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

    private Function<Job, Section> about(
            BiFunction<Project, Ranking, Function<Job, Section>> ofOne,
            BiFunction<Project, Rankings, Function<Job, Section>> ofAll) {
        Project project = ranked().project();
        if (isOverview()) {
            return ofAll.apply(project, ranked().rankings());
        }
        Ranking ranking = ranking();
        return ofOne.apply(project, ranking).andThen(section -> ChosenLot.naming(project, ranking.lot(), section));
    }

    private LiveResults.Ranked ranked() {
        return bench.results().ranked().get();
    }
}
