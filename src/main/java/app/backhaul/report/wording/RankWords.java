package app.backhaul.report.wording;

import app.backhaul.analysis.ranks.Duel;
import app.backhaul.analysis.ranks.Firmness;
import app.backhaul.analysis.ranks.History;
import app.backhaul.analysis.ranks.WhatItTakes;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** The answers that defend a ranking, each in a sentence. */
public final class RankWords {
    private RankWords() {}

    public static String duel(Duel duel) {
        if (duel.decider() < 0) {
            return duel.first().name() + " and " + duel.second().name() + " have the same score, and share rank "
                    + duel.first().rank() + ".";
        }
        return duel.ahead().name() + " is ahead of " + duel.behind().name() + ", and "
                + duel.ranking().criterion(duel.decider()).name()
                + (duel.isDecidedByOne() ? " decides it: " : " counts most: ") + valueOfDecider(duel, duel.ahead())
                + " against " + valueOfDecider(duel, duel.behind()) + ".";
    }

    /** For a row of a table: the first's value, then the second's. */
    public static String decider(Duel duel) {
        return duel.decider() < 0
                ? "They have the same score"
                : duel.ranking().criterion(duel.decider()).name() + ": " + valueOfDecider(duel, duel.first())
                        + " against " + valueOfDecider(duel, duel.second());
    }

    /** The limit can change the leader. */
    public static String closest(Firmness firmness) {
        Firmness.End end = firmness.nearestChange().orElseThrow();
        String limit = firmness.criterion().nameOf(firmness.position());
        String now = Numbers.plain(firmness.now());
        String last = Numbers.plain(end.value());
        String move = now.equals(last)
                ? (end.equals(firmness.low()) ? "lower" : "raise") + " its " + limit + " of " + now + " at all"
                : "move its " + limit + " from " + now + " past " + last;
        return firmness.leader() + " comes closest to losing first place on "
                + firmness.criterion().name() + ": " + move + " and " + leaderBeyond(end) + " leads.";
    }

    public static String firmness(Firmness firmness) {
        Firmness.End low = firmness.low();
        Firmness.End high = firmness.high();
        Criterion criterion = firmness.criterion();
        String stays = firmness.leader() + " stays first ";
        if (low.change() == null && high.change() == null) {
            return stays + "with this limit anywhere from " + ValueWords.bare(criterion, low.value()) + " to "
                    + ValueWords.of(criterion, high.value()) + ".";
        }
        if (low.change() != null && high.change() != null) {
            return stays + "while this limit is between " + Numbers.plain(low.value()) + " and "
                    + ValueWords.of(criterion, high.value()) + ".";
        }
        Firmness.End end = firmness.nearestChange().orElseThrow();
        return stays + "while this limit is at " + (low.change() != null ? "least " : "most ")
                + ValueWords.of(criterion, end.value()) + "; beyond that, " + leaderBeyond(end) + " leads.";
    }

    public static String leaderBeyond(Firmness.End end) {
        return Optional.ofNullable(end.change()).map(Firmness.Change::leader).orElse("nobody");
    }

    public static String whatItTakes(WhatItTakes takes) {
        Standing standing = takes.standing();
        if (takes.levers().isEmpty()) {
            return standing.name()
                    + (standing.isRanked()
                            ? " is already first."
                            : " cannot be ranked yet. " + StandingWords.reason(standing));
        }
        String aim = standing.isRanked() ? "move up from rank " + standing.rank() : "become acceptable";
        return takes.easiest()
                .map(lever -> standing.name() + " would " + aim + " with "
                        + lever.criterion().name() + " at "
                        + ValueWords.of(lever.criterion(), Objects.requireNonNull(lever.next())) + " in place of "
                        + ValueWords.of(lever.criterion(), lever.now()) + ".")
                .orElse("No change to one criterion alone would make " + standing.name() + " " + aim + ".");
    }

    public static String history(History history) {
        History.Period first = history.periods().get(0);
        return history.greatestMover()
                .map(s -> "By today's limits, " + s.name() + " has moved most since \"" + nameOf(first)
                        + "\": from rank " + first.rankOf(s.name()).orElseThrow() + " to " + s.rank() + ".")
                .orElse("By today's limits, no provider ranked both then and now has changed rank since \""
                        + nameOf(first) + "\".");
    }

    public static String nameOf(History.Period period) {
        return period.snapshot() == null ? "Now" : period.snapshot().name();
    }

    private static String valueOfDecider(Duel duel, Standing standing) {
        Criterion criterion = duel.ranking().criterion(duel.decider());
        double value = standing.figures().value(duel.decider());
        return ValueWords.of(criterion, value) + " ("
                + criterion.grade(value).label().toLowerCase(Locale.ROOT) + ")";
    }
}
