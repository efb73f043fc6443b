package app.backhaul.text;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words that dates are written with, in the commonest languages and the user's own. All are {@link Words#key}s. */
final class CalendarWords {
    private static final List<Locale> LANGUAGES = Stream.concat(
                    Stream.of("en", "de", "de-AT", "fr", "es", "pt", "it", "nl", "sv", "da", "pl", "tr", "ru")
                            .map(Locale::forLanguageTag),
                    Stream.of(Numbers.locale()))
            .toList();
    private static final List<TextStyle> STYLES = List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.FULL_STANDALONE);
    /** Ordinals' endings, linking words, the marks for year, month and day, and time zones. */
    private static final Pattern FILLER = Pattern.compile(
            "st|nd|rd|th|er|o|of|the|del?|den|le|at|um|a|as|om|t|z|h|uhr|[ap]m|r|г|utc|mes?z|[a-z]{1,3}[sdem]t|feira|tues|thurs?|[年月日時分秒]|"
                    + Words.key("년") + "|" + Words.key("월") + "|" + Words.key("일"));

    private static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("sept", 9, "mrz", 3, "maerz", 3));
    private static final Set<String> WEEKDAYS = new HashSet<>();

    static {
        for (Locale language : LANGUAGES) {
            for (TextStyle style : STYLES) {
                for (Month month : Month.values()) {
                    MONTHS.putIfAbsent(Words.key(month.getDisplayName(style, language)), month.getValue());
                }
                for (DayOfWeek day : DayOfWeek.values()) {
                    WEEKDAYS.add(Words.key(day.getDisplayName(style, language).replace("-feira", "")));
                }
            }
        }
    }

    private CalendarWords() {}

    /** From 1 to 12; 0 for any other word. */
    static int month(String key) {
        return MONTHS.getOrDefault(key, 0);
    }

    /** Whether the word may stand in a date without changing it. */
    static boolean saysNothing(String key) {
        return WEEKDAYS.contains(key) || FILLER.matcher(key).matches();
    }
}
