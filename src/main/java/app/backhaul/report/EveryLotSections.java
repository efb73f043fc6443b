package app.backhaul.report;

import app.backhaul.analysis.Job;
import app.backhaul.analysis.ranks.Duel;
import app.backhaul.analysis.ranks.Firmness;
import app.backhaul.analysis.ranks.History;
import app.backhaul.analysis.ranks.WhatItTakes;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.criteria.LotLimits;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Rankings;
import app.backhaul.ranking.Standing;
import app.backhaul.report.wording.LeaderWords;
import app.backhaul.report.wording.Phrases;
import app.backhaul.report.wording.RankWords;
import app.backhaul.text.Numbers;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The questions about a rank, answered for all of a tender's lots at once. */
public final class EveryLotSections {
    private static final String ONE_LOT = " Choose a lot for the details.";

    private EveryLotSections() {}

    public static Section duel(Rankings rankings, Provider first, Provider second) {
        Function<Ranking, Optional<Duel>> duel = lot -> lot.standing(first.id())
                .filter(Standing::isRanked)
                .flatMap(one ->
                        lot.standing(second.id()).filter(Standing::isRanked).map(other -> new Duel(lot, one, other)));
        List<Duel> duels =
                rankings.lots().stream().map(duel).flatMap(Optional::stream).toList();
        return Section.of(
                "Why this rank",
                duels.isEmpty()
                        ? "There is no lot in which both " + first.name() + " and " + second.name() + " have a rank."
                        : LeaderWords.duels(duels) + ONE_LOT,
                Table.of(rankings.lots().stream()
                                .filter(lot -> Stream.of(first, second)
                                        .anyMatch(p -> lot.standing(p.id()).isPresent()))
                                .toList())
                        .column("Lot", lot -> Cell.lot(lot.lot()))
                        .column(first.name(), lot -> place(lot.standing(first.id())))
                        .column(second.name(), lot -> place(lot.standing(second.id())))
                        .text(
                                "What counts most",
                                lot -> duel.apply(lot).map(RankWords::decider).orElse(""))
                        .build());
    }

    public static Section whatItTakes(Project project, Rankings rankings, Provider provider, Job job) {
        List<WhatItTakes> all = job.map(
                rankings.lots().stream()
                        .flatMap(lot -> lot.standing(provider.id()).stream())
                        .toList(),
                standing -> WhatItTakes.of(project, rankings.of(standing.lot().id()), standing));
        long led = all.stream().filter(takes -> takes.standing().rank() == 1).count();
        return Section.of(
                "What it would take",
                provider.name() + " is first in " + Numbers.whole(led) + " of the " + Numbers.count(all.size(), "lot")
                        + " that it bids for."
                        + (led == all.size()
                                ? ""
                                : " Elsewhere, this is the least change that would lift it a place, or make it acceptable."
                                        + ONE_LOT),
                Table.of(all)
                        .column("Lot", takes -> Cell.lot(takes.standing().lot()))
                        .column("Rank", takes -> place(Optional.of(takes.standing())))
                        .text(
                                "Criterion",
                                takes -> takes.easiest()
                                        .map(lever -> lever.criterion().heading())
                                        .orElse(takes.levers().isEmpty() ? "" : "No one criterion is enough"))
                        .ifAny(
                                "Now",
                                takes -> takes.easiest()
                                        .map(lever -> Cell.value(lever.criterion(), lever.now()))
                                        .orElse(Cell.BLANK))
                        .ifAny(
                                "To move up",
                                takes -> takes.easiest()
                                        .map(lever -> RankingSections.target(lever, lever.next()))
                                        .orElse(Cell.BLANK))
                        .build());
    }

    /** For each lot, the limit that comes closest to changing who is first; the least firm lot first. */
    public static Section firmness(Project project, Rankings rankings, Job job) {
        record Closest(Ranking lot, Optional<Firmness> limit) {
            Cell cell(Function<Firmness, Cell> figure) {
                return limit.map(figure).orElse(Cell.BLANK);
            }
        }
        List<Ranking> led =
                rankings.lots().stream().filter(lot -> !lot.ranked().isEmpty()).toList();
        List<Closest> lots = IntStream.range(0, led.size())
                .mapToObj(i -> new Closest(
                        led.get(i),
                        Firmness.closest(project, led.get(i), job.part(i, led.size())).stream()
                                .findFirst()))
                .sorted(Comparator.comparingDouble(
                        lot -> lot.limit().map(Firmness::closeness).orElse(Double.POSITIVE_INFINITY)))
                .toList();
        return Section.of(
                "How firm the ranking is",
                lots.stream()
                        .findFirst()
                        .map(least -> least.limit()
                                .map(limit -> "The lead is least firm in "
                                        + least.lot().lot().name() + ". " + RankWords.closest(limit))
                                .orElse("No move of one limit changes who is first in any lot."))
                        .orElse(LeaderWords.headline(rankings)),
                Table.of(lots)
                        .column("Lot", lot -> Cell.lot(lot.lot().lot()))
                        .column("First", lot -> Cell.name(lot.lot().ranked().get(0)))
                        .text(
                                "Closest limit",
                                lot -> lot.limit()
                                        .map(f -> f.criterion().name() + ", "
                                                + f.criterion().nameOf(f.position()))
                                        .orElse("None changes who is first"))
                        .ifAny("Now", lot -> lot.cell(f -> Cell.of(Cell.Format.PLAIN, f.now())))
                        .ifAny(
                                "Holds to",
                                lot -> lot.cell(f -> Cell.of(
                                        Cell.Format.PLAIN,
                                        f.nearestChange().orElseThrow().value())))
                        .ifAny(
                                "Then first",
                                lot -> lot.cell(f -> Cell.text(
                                        RankWords.leaderBeyond(f.nearestChange().orElseThrow()))))
                        .build());
    }

    /** Who was first in each lot at each snapshot, by today's limits. */
    public static Section history(Project project, Job job) {
        List<Lot> lots = project.lots();
        List<History> histories = History.ofEveryLot(project, job);
        Table.Builder<Integer> table = Table.of(
                        IntStream.range(0, lots.size()).boxed().toList())
                .column("Lot", lot -> Cell.lot(lots.get(lot)));
        List<History.Period> periods = histories.get(0).periods();
        IntStream.range(0, periods.size())
                .forEach(period -> table.text(
                        RankWords.nameOf(periods.get(period)),
                        lot -> leaders(histories.get(lot).periods().get(period))));
        long changed = histories.stream()
                .filter(lot -> !leaders(lot.periods().get(0)).equals(leaders(lot.now())))
                .count();
        return Section.of(
                "Standing over time",
                "By today's limits, first place has changed hands in " + Numbers.whole(changed) + " of the "
                        + Numbers.count(lots.size(), "lot") + " since \"" + RankWords.nameOf(periods.get(0)) + "\".",
                table.build());
    }

    /** Lots without limits of their own share their weights, so one of them stands for all. */
    public static Section weights(Project project, Rankings rankings) {
        Section first = MathsSections.weights(project, rankings.first());
        Set<Map<String, LotLimits>> seen = new HashSet<>();
        List<Ranking> distinct = rankings.lots().stream()
                .filter(ranking -> seen.add(ranking.lot().limits()))
                .toList();
        return distinct.size() == 1
                ? first
                : Section.of(
                        first.title(),
                        first.sentence() + " Other lots have the weights of the one here that has their limits.",
                        Table.byLot(
                                distinct,
                                ranking ->
                                        MathsSections.weights(project, ranking).table()));
    }

    public static Section deviations(Rankings rankings, Provider provider) {
        return Section.of(
                "Deviations",
                "d2 to d5 are how far the values of " + provider.name()
                        + " lie past the first four limits; times the weights, they add up to its score in each lot.",
                Table.byLot(
                        rankings.lots().stream()
                                .filter(lot -> lot.standing(provider.id())
                                        .filter(Standing::isRanked)
                                        .isPresent())
                                .toList(),
                        lot -> MathsSections.deviations(
                                        lot, lot.standing(provider.id()).orElseThrow())
                                .table()));
    }

    public static Section scores(Rankings rankings) {
        return MathsSections.scores(rankings.first())
                .withTable(Table.byLot(
                        rankings.lots(), lot -> MathsSections.scores(lot).table()));
    }

    private static Cell place(Optional<Standing> standing) {
        return standing.map(s -> s.isRanked()
                        ? Cell.whole(s.rank())
                        : Cell.text(s.status().key()))
                .orElse(Cell.text("no bid"));
    }

    private static String leaders(History.Period period) {
        return Phrases.list(period.ranking().ranked().stream()
                .filter(s -> s.rank() == 1)
                .map(Standing::name)
                .toList());
    }
}
