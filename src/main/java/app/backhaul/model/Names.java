package app.backhaul.model;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes ids and names that clash with nothing in a project. */
public final class Names {
    private static final Set<String> RESERVED = Set.of(Product.WEIGHT, Product.STEP_TOTAL, "min", "max");
    private static final int LONGEST_ID = 24;

    private Names() {}

    /** An id that formulas can use: "On-time delivery" gives onTimeDelivery. */
    public static String freshId(Project project, String name) {
        StringBuilder stem = new StringBuilder();
        String unaccented = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        Matcher word = Pattern.compile("[a-z0-9]+").matcher(unaccented.toLowerCase(Locale.ROOT));
        while (word.find() && stem.length() < LONGEST_ID) {
            char first = word.group().charAt(0);
            stem.append(stem.isEmpty() ? first : Character.toUpperCase(first))
                    .append(word.group().substring(1));
        }
        if (stem.isEmpty() || Character.isDigit(stem.charAt(0))) {
            stem.insert(0, 'c');
        }
        Set<String> taken = new HashSet<>(RESERVED);
        // Snapshots are scored by today's criteria, so an id that one of them uses must keep its meaning.
        Stream.concat(Stream.of(project), project.snapshots().stream().map(Snapshot::project))
                .forEach(version -> {
                    version.criteria().forEach(c -> taken.add(c.id()));
                    version.steps().forEach(s -> taken.add(s.id()));
                    version.providers().forEach(p -> taken.addAll(p.values().keySet()));
                });
        return fresh(stem.toString(), "", taken);
    }

    /** The name itself if it is free, else with the first number that is: "Delta 2". */
    public static String freshName(String name, Set<String> taken) {
        return fresh(name, " ", taken);
    }

    private static String fresh(String stem, String separator, Set<String> taken) {
        String candidate = stem;
        for (int n = 2; taken.contains(candidate); n++) {
            candidate = stem + separator + n;
        }
        return candidate;
    }
}
