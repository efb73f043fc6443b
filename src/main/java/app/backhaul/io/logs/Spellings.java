package app.backhaul.io.logs;

import app.backhaul.io.importing.NameMatch;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Gathers the ways in which a log spells each name, where they differ only in case or spacing. */
final class Spellings {
    /** How many times as often a name must be all in capitals, or all without, for that to be its spelling. */
    private static final int PLAIN_CASE = 4;

    private final Map<String, Integer> counts = new LinkedHashMap<>();

    void add(String name) {
        counts.merge(name, 1, Integer::sum);
    }

    /** From each spelling to the one that stands for it: the commonest. */
    Map<String, String> usual() {
        Map<String, String> best = new HashMap<>();
        counts.keySet()
                .forEach(name -> best.merge(
                        NameMatch.key(name), name, (one, other) -> weight(other) > weight(one) ? other : one));
        return counts.keySet().stream()
                .collect(Collectors.toMap(name -> name, name -> best.getOrDefault(NameMatch.key(name), name)));
    }

    private long weight(String name) {
        boolean mixed = !name.equals(name.toUpperCase(Locale.ROOT)) && !name.equals(name.toLowerCase(Locale.ROOT));
        return (long) counts.getOrDefault(name, 0) * (mixed ? PLAIN_CASE : 1);
    }
}
