package app.backhaul.report;

import app.backhaul.analysis.ranks.Duel;
import app.backhaul.analysis.ranks.Firmness;
import app.backhaul.analysis.ranks.WhatItTakes;
import app.backhaul.charts.BarCharts;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.Preference;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.report.wording.RankWords;
import app.backhaul.report.wording.StandingWords;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The ranking, and the answers that defend it. */
public final class RankingSections {
    private RankingSections() {}

    public static String headline(Ranking ranking) {
        if (ranking.ranked().isEmpty()) {
            return "No provider can be ranked yet.";
        }
        long leaders = ranking.ranked().stream().filter(s -> s.rank() == 1).count();
        return (leaders > 1
                        ? Numbers.whole(leaders) + " providers share first place"
                        : ranking.ranked().get(0).name() + " suits you best"
                                + (ranking.ranked().get(0).provider().excluded()
                                        ? ", though it is excluded from the plan"
                                        : ""))
                + ". A score adds up how far each value is from ideal, so lower is better.";
    }

    public static Section ranking(Ranking ranking) {
        Table table = Table.of(ranking.inOrder())
                .column("Rank", RankingSections::rank)
                .column("Provider", Cell::name)
                .column("Score", s -> Cell.of(Cell.Format.SCORE, s.score()))
                .text(
                        "Weakest point, or why it has no rank",
                        s -> s.isRanked() ? weakestPoint(ranking, s) : StandingWords.verdict(s))
                .build();
        boolean drawable = ranking.ranked().stream().anyMatch(s -> s.score() > 0);
        return new Section(
                "Ranking", headline(ranking), drawable ? theme -> BarCharts.scores(ranking, theme) : null, table);
    }

    /** Every provider's value of a criterion that is not scored, and for a requirement whether it is met. */
    public static Section values(Ranking ranking, int index) {
        Criterion criterion = ranking.functions().get(index).criterion();
        Table.Builder<Standing> table = Table.of(ranking.standings())
                .column("Provider", Cell::name)
                .column(
                        criterion.heading(),
                        s -> Cell.value(criterion, s.figures().value(index)));
        if (criterion.preference() != Preference.REQUIREMENT) {
            return Section.of(
                    criterion.name(),
                    "These values do not count in the ranking, but formulas can use them.",
                    table.build());
        }
        Predicate<Standing> fails = s -> !Double.isNaN(s.figures().value(index))
                && criterion.grade(s.figures().value(index)) == Grade.UNACCEPTABLE;
        table.text(
                "Requirement",
                s -> fails.test(s) ? "Not met" : Double.isNaN(s.figures().value(index)) ? "No value yet" : "Met");
        return Section.of(
                criterion.name(),
                "A provider that does not meet this gets no rank and no work. It rules out "
                        + Numbers.count(
                                ranking.standings().stream().filter(fails).count(), "provider") + ".",
                table.build());
    }

    public static Section duel(Duel duel) {
        IntFunction<Criterion> criterion =
                c -> duel.ranking().functions().get(c).criterion();
        int decider = duel.decider();
        Table.Builder<Integer> table = Table.of(duel.ranking().scored())
                .text("Criterion", c -> criterion.apply(c).heading());
        for (Standing standing : List.of(duel.first(), duel.second())) {
            table.column(
                            standing.name(),
                            c -> Cell.value(
                                    criterion.apply(c), standing.figures().value(c)))
                    .column(
                            "Adds",
                            c -> Cell.of(Cell.Format.SCORE, duel.ranking().contribution(standing, c)));
        }
        table.text(
                "Favours",
                c -> Math.abs(duel.difference(c)) < 1e-12
                        ? ""
                        : (c == decider ? "Most of all: " : "")
                                + (duel.difference(c) < 0 ? duel.first() : duel.second()).name());
        return Section.of("Why this rank", RankWords.duel(duel), table.build());
    }

    public static Section whatItTakes(WhatItTakes takes) {
        return Section.of(
                "What it would take",
                RankWords.whatItTakes(takes),
                Table.of(takes.levers())
                        .text("Criterion", lever -> lever.criterion().heading())
                        .column("Now", lever -> Cell.value(lever.criterion(), lever.now()))
                        .column(
                                takes.standing().isRanked() ? "To move up a place" : "To be acceptable",
                                lever -> target(lever, lever.next()))
                        .column("To be first", lever -> target(lever, lever.first()))
                        .build());
    }

    /** For several providers in one table, with only the changes that would do it. */
    static Section whatItTakes(List<WhatItTakes> all, String scope) {
        List<List<Cell>> rows = new ArrayList<>();
        for (WhatItTakes takes : all) {
            Cell name = Cell.name(takes.standing());
            List<WhatItTakes.Lever> useful = takes.levers().stream()
                    .filter(lever -> lever.next() != null)
                    .toList();
            useful.forEach(lever -> rows.add(List.of(
                    name,
                    Cell.text(lever.criterion().heading()),
                    Cell.value(lever.criterion(), lever.now()),
                    target(lever, lever.next()),
                    target(lever, lever.first()))));
            if (useful.isEmpty() && !takes.levers().isEmpty()) {
                rows.add(List.of(name, Cell.text("No one criterion is enough"), Cell.BLANK, Cell.BLANK, Cell.BLANK));
            }
        }
        return Section.of(
                "What it would take",
                "Each of these values would alone lift a provider a place, or make an unacceptable one acceptable."
                        + scope,
                new Table(List.of("Provider", "Criterion", "Now", "To move up", "To be first"), rows));
    }

    public static Section firmness(Ranking ranking, List<Firmness> closest) {
        Function<Firmness, Firmness.End> end = f -> f.nearestChange().orElseThrow();
        String sentence = closest.stream()
                .findFirst()
                .map(RankWords::closest)
                .orElse(
                        ranking.ranked().isEmpty()
                                ? headline(ranking)
                                : "No move of one limit takes first place from "
                                        + ranking.ranked().get(0).name() + ".");
        return Section.of(
                "How firm the ranking is",
                sentence,
                Table.of(closest)
                        .text("Criterion", f -> f.criterion().heading())
                        .text("Limit", f -> f.criterion().nameOf(f.position()))
                        .column("Now", f -> Cell.of(Cell.Format.PLAIN, f.now()))
                        .column(
                                "Holds to",
                                f -> Cell.of(Cell.Format.PLAIN, end.apply(f).value()))
                        .column("Share of scale", f -> Cell.of(Cell.Format.PERCENT, f.closeness()))
                        .text("Then first", f -> RankWords.leaderBeyond(end.apply(f)))
                        .build());
    }

    static Cell rank(Standing standing) {
        return standing.isRanked() ? Cell.whole(standing.rank()) : Cell.BLANK;
    }

    static Cell target(WhatItTakes.Lever lever, @Nullable Double value) {
        return value == null ? Cell.text("not enough") : Cell.value(lever.criterion(), value);
    }

    private static String weakestPoint(Ranking ranking, Standing standing) {
        return ranking.scored().stream()
                .filter(c -> ranking.contribution(standing, c) > 0)
                .max(Comparator.comparingDouble(c -> ranking.contribution(standing, c)))
                .map(c -> {
                    Criterion criterion = ranking.functions().get(c).criterion();
                    double value = standing.figures().value(c);
                    return criterion.name() + ": " + criterion.describe(value) + ", "
                            + criterion.grade(value).label().toLowerCase(Locale.ROOT);
                })
                .orElse("Ideal on every criterion");
    }
}
