package app.backhaul.io.importing;

import app.backhaul.analysis.Job;
import app.backhaul.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a name in a table is among the names that a project has.
 *
 * @param same the one from which it differs in case and spacing at most
 * @param near those that it may be, where there is no such one, or only itself
 */
public record NameMatch(String name, @Nullable String same, List<String> near) {
    private static final int MOST_NEAR = 3;
    private static final int MOST_COMPARED = 500;
    private static final Set<String> LEGAL_FORMS = Set.of(
            "the",
            "and",
            "ltd",
            "limited",
            "inc",
            "llc",
            "co",
            "corp",
            "corporation",
            "company",
            "plc",
            "gmbh",
            "ag",
            "kg",
            "sa",
            "sas",
            "sarl",
            "srl",
            "spa",
            "bv",
            "nv",
            "ab",
            "oy",
            "ltda",
            "pty",
            "group");
    private static final Pattern MIXED_CASE_FORM = Pattern.compile("\\b(?:g?GmbH|mbH|SpA|SrL|KGaA|oHG)\\b");
    private static final Pattern NOT_A_DIGIT = Pattern.compile("\\D");

    /** A name without its punctuation and legal form. */
    private record Core(String name, Set<String> words, String letters, String digits, String initials) {
        static Core of(String name) {
            // A capital inside a word starts a new one, which would cut "GmbH" in two.
            String whole = MIXED_CASE_FORM.matcher(name.replace(".", "")).replaceAll("");
            List<String> words = Stream.of(Headings.plain(whole).split(" ", -1))
                    .filter(word -> !LEGAL_FORMS.contains(word) && !word.isEmpty())
                    .toList();
            return new Core(
                    name,
                    Set.copyOf(words),
                    String.join("", words),
                    NOT_A_DIGIT.matcher(name).replaceAll(""),
                    words.stream().map(word -> word.substring(0, 1)).collect(Collectors.joining()));
        }

        /** "Depot 1" is not "Depot 2", however alike they look. */
        boolean isNear(Core other) {
            int shorter = Math.min(letters.length(), other.letters.length());
            return shorter > 0
                    && (digits.equals(other.digits) || digits.isEmpty() || other.digits.isEmpty())
                    && (letters.equals(other.letters)
                            || words.containsAll(other.words)
                            || other.words.containsAll(words)
                            || (shorter >= 3 && (letters.equals(other.initials) || initials.equals(other.letters)))
                            || (shorter >= 5
                                    && (letters.startsWith(other.letters)
                                            || other.letters.startsWith(letters)
                                            || isWithin(shorter >= 9 ? 2 : 1, letters, 0, other.letters, 0))));
        }
    }

    /** One for each name, in their order. */
    public static List<NameMatch> of(List<String> names, List<String> known, Job job) {
        Map<String, String> byKey =
                known.stream().collect(Collectors.toMap(NameMatch::key, name -> name, (first, second) -> first));
        Set<String> exact = Set.copyOf(known);
        List<Core> cores = known.stream().map(Core::of).toList();
        return names.stream()
                .map(name -> {
                    job.checkRunning();
                    String same = exact.contains(name) ? name : byKey.get(key(name));
                    Core core = Core.of(name);
                    return new NameMatch(
                            name,
                            same,
                            same != null
                                    ? List.of()
                                    : cores.stream()
                                            .filter(core::isNear)
                                            .map(Core::name)
                                            .limit(MOST_NEAR)
                                            .toList());
                })
                .toList();
    }

    /** For a log on its own: each name against those before it. So many names that this would be slow are not compared. */
    public static List<NameMatch> among(List<String> names) {
        List<Core> cores = names.stream().map(Core::of).toList();
        return IntStream.range(0, names.size())
                .mapToObj(i -> new NameMatch(
                        names.get(i),
                        names.get(i),
                        cores.stream()
                                .limit(names.size() > MOST_COMPARED ? 0 : i)
                                .filter(cores.get(i)::isNear)
                                .map(Core::name)
                                .limit(MOST_NEAR)
                                .toList()))
                .toList();
    }

    /** What names share that differ in case and spacing at most. */
    public static String key(String name) {
        return Words.identity(name).replace(" ", "");
    }

    /** In any order and case, and without punctuation. */
    public static Set<String> wordsOf(String name) {
        return Core.of(name).words();
    }

    /** Whether so many slips of typing turn the rest of one text into the rest of the other. */
    private static boolean isWithin(int slips, String one, int from, String other, int otherFrom) {
        int i = from;
        int j = otherFrom;
        while (i < one.length() && j < other.length() && one.charAt(i) == other.charAt(j)) {
            i++;
            j++;
        }
        int left = one.length() - i;
        int otherLeft = other.length() - j;
        if (left == 0 || otherLeft == 0 || slips == 0 || Math.abs(left - otherLeft) > slips) {
            return Math.max(left, otherLeft) <= slips;
        }
        boolean swapped = left > 1
                && otherLeft > 1
                && one.charAt(i) == other.charAt(j + 1)
                && one.charAt(i + 1) == other.charAt(j);
        return isWithin(slips - 1, one, i + 1, other, j + 1)
                || isWithin(slips - 1, one, i + 1, other, j)
                || isWithin(slips - 1, one, i, other, j + 1)
                || (swapped && isWithin(slips - 1, one, i + 2, other, j + 2));
    }
}
