package app.backhaul.report.wording;

import app.backhaul.analysis.ranks.Duel;
import app.backhaul.ranking.Rankings;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Who leads where in a tender. */
public final class LeaderWords {
    private LeaderWords() {}

    /** Providers who share first place in a lot each lead it. */
    public static String headline(Rankings rankings) {
        Map<String, Long> led = rankings.ranked()
                .filter(standing -> standing.rank() == 1)
                .collect(Collectors.groupingBy(Standing::name, TreeMap::new, Collectors.counting()));
        if (led.isEmpty()) {
            return "No provider can be ranked yet.";
        }
        return "First place in the " + Numbers.count(rankings.lots().size(), "lot") + " goes to "
                + Phrases.list(led.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .map(leader -> leader.getKey() + " (" + Numbers.whole(leader.getValue()) + ")")
                        .toList())
                + ".";
    }

    /** The same two providers in each of at least one lot. */
    public static String duels(List<Duel> duels) {
        long first = duels.stream()
                .filter(duel -> duel.first().rank() < duel.second().rank())
                .count();
        long second = duels.stream()
                .filter(duel -> duel.first().rank() > duel.second().rank())
                .count();
        return "Both have a rank in " + Numbers.count(duels.size(), "lot") + ". "
                + duels.get(0).first().name() + " is ahead in " + Numbers.whole(first) + ", and "
                + duels.get(0).second().name() + " in " + Numbers.whole(second) + ".";
    }
}
