package app.backhaul.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The words that stand for numbers, and text with its spelling evened out. */
public final class Words {
    private static final Set<String> YES =
            Set.of("yes", "y", "true", "x", "1", "✓", "✔", "ja", "wahr", "oui", "vrai", "si", "sí", "sim");
    private static final Set<String> NO = Set.of("no", "n", "false", "0", "✗", "nein", "falsch", "non", "faux", "não");
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    /** Joiners shape the letters of some scripts, and stay between those; beside Latin letters they do nothing. */
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\p{Cf}\\p{Cc}\\u034F\\u115F\\u1160\\u2800\\u3164\\uFFA0&&[^\\s\\u200C\\u200D]]"
                    + "|(?<![^\\x00-\\u024F])[\\u200C\\u200D]+|[\\u200C\\u200D]+(?![^\\x00-\\u024F])");

    private static final Pattern SHAPING = Pattern.compile("[\\u200C\\u200D\\uFE00-\\uFE0F\\x{E0100}-\\x{E01EF}]");

    /** Each from the least to the most; words at the same place are joined by a slash. */
    private static final List<String> SCALES = List.of(
            "verypoor/verybad poor/bad/weak fair/average/ok/satisfactory/medium/acceptable good verygood excellent/outstanding",
            "none verylow low medium/moderate/average/mid high veryhigh",
            "never rarely sometimes often/usually always",
            "bronze silver gold platinum",
            "f e d c b a");

    private Words() {}

    public static @Nullable Double yesNo(String text) {
        String word = tidy(text).toLowerCase(Locale.ROOT);
        return YES.contains(word) ? Double.valueOf(1) : NO.contains(word) ? Double.valueOf(0) : null;
    }

    /** Numbers for words that all belong to one well-known scale, in its order; else empty. */
    public static Map<String, Double> guess(Collection<String> words) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        if (words.stream().allMatch(word -> yesNo(word) != null)) {
            words.forEach(word -> numbers.put(word, Objects.requireNonNull(yesNo(word))));
            return numbers;
        }
        for (String scale : SCALES) {
            List<List<String>> steps = Pattern.compile(" ")
                    .splitAsStream(scale)
                    .map(step -> List.of(step.split("/", -1)))
                    .toList();
            ToIntFunction<String> place = word -> IntStream.range(0, steps.size())
                    .filter(i -> steps.get(i).contains(key(word)))
                    .findFirst()
                    .orElse(-1);
            int least = words.stream().mapToInt(place).min().orElse(-1);
            if (least >= 0) {
                words.stream()
                        .sorted(Comparator.comparingInt(place))
                        .forEach(word -> numbers.put(word, place.applyAsInt(word) - least + 1.0));
                break;
            }
        }
        return numbers;
    }

    /** Whether the words say by themselves which is better, as Poor and Good do, and Low and High do not. */
    public static boolean areJudgements(Collection<String> words) {
        return words.stream()
                .map(Words::key)
                .anyMatch(word -> word.matches(".*(?:good|poor|bad)|excellent|outstanding|gold|silver"));
    }

    /** Letters and digits only, in lower case and without accents. */
    public static String key(String text) {
        return NOT_A_LETTER
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** Single ordinary spaces, none at the ends, and nothing invisible. */
    public static String tidy(String text) {
        if (isTidyAscii(text)) {
            return text;
        }
        return SPACES.matcher(INVISIBLE
                        .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                        .replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    /** The same for two names that look the same, apart from case. */
    public static String identity(String name) {
        String plain = isTidyAscii(name)
                ? name
                : tidy(SHAPING.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                        .replaceAll(""));
        return plain.toLowerCase(Locale.ROOT);
    }

    /** "4 days" is "4", and "1 day" is "1", where the unit is days. */
    public static String withoutUnit(String text, String unit) {
        String tidy = text.strip();
        if (unit.isEmpty() || unit.equals("%")) {
            return tidy;
        }
        if (tidy.regionMatches(true, tidy.length() - unit.length(), unit, 0, unit.length())) {
            return tidy.substring(0, tidy.length() - unit.length());
        }
        return unit.length() > 3 && unit.endsWith("s") ? withoutUnit(tidy, unit.substring(0, unit.length() - 1)) : tidy;
    }

    /** Most cells are, and a large table has too many for the patterns. */
    private static boolean isTidyAscii(String text) {
        char last = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || (c == ' ' && last == ' ')) {
                return false;
            }
            last = c;
        }
        return last != ' ' || text.isEmpty();
    }
}
