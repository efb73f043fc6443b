package app.backhaul.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormatSymbols;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * The decimal and thousands marks of Windows' regional settings, which Excel follows and Java does not. Java's HOST
 * locale provider is no cure: it would also change {@code Locale.US}, in which files are written.
 *
 * @param settings the values under the registry key, by name
 */
record WindowsMarks(Map<String, String> settings) {
    static final WindowsMarks NONE = new WindowsMarks(Map.of());

    private static final String KEY = "HKCU\\Control Panel\\International";
    private static final Pattern VALUE = Pattern.compile("(?m)^ +(\\w+) +REG_SZ(?: {1,4}([^\\r\\n]*))?");
    private static final int PATIENCE_SECONDS = 2;

    /** None on other systems, or where Windows will not say. */
    static WindowsMarks ofThisComputer() {
        String windows = System.getenv("SystemRoot");
        if (windows == null || !System.getProperty("os.name", "").startsWith("Windows")) {
            return NONE;
        }
        try {
            Process query = new ProcessBuilder(windows + "\\System32\\reg.exe", "query", KEY)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .execute(query::destroy);
            try (InputStream out = query.getInputStream()) {
                return parse(new String(out.readAllBytes(), StandardCharsets.ISO_8859_1));
            }
        } catch (IOException e) {
            return NONE;
        }
    }

    /** From what {@code reg query} prints. */
    static WindowsMarks parse(String listing) {
        Map<String, String> settings = new HashMap<>();
        VALUE.matcher(listing)
                .results()
                .forEach(value -> settings.put(value.group(1), Objects.requireNonNullElse(value.group(2), "")));
        return new WindowsMarks(settings);
    }

    /** Leaves the symbols alone unless they are those of the locale that Windows is set to. */
    void applyTo(DecimalFormatSymbols symbols, Locale locale) {
        Locale own = Locale.forLanguageTag(settings.getOrDefault("LocaleName", "und"));
        String decimal = settings.getOrDefault("sDecimal", "");
        if (!own.getLanguage().equals(locale.getLanguage())
                || !own.getCountry().equals(locale.getCountry())
                || !Set.of(".", ",").contains(decimal)) {
            return;
        }
        String thousands = settings.getOrDefault("sThousand", "");
        // Whatever is not ASCII arrives in the console's code page, and is a space or an apostrophe of some kind.
        char grouping = Set.of(".", ",", "'").contains(thousands) && !thousands.equals(decimal)
                ? thousands.charAt(0)
                : symbols.getGroupingSeparator() == '’' ? '’' : '\u00A0';
        symbols.setDecimalSeparator(decimal.charAt(0));
        symbols.setMonetaryDecimalSeparator(decimal.charAt(0));
        symbols.setGroupingSeparator(grouping);
        symbols.setMonetaryGroupingSeparator(grouping);
    }
}
