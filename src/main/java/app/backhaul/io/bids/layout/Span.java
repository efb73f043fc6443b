package app.backhaul.io.bids.layout;

import app.backhaul.io.importing.Headings;
import app.backhaul.io.table.Entry;
import app.backhaul.text.Currencies;
import app.backhaul.text.DecimalMark;
import app.backhaul.text.WrittenNumber;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The quantities for which a price holds, as in "1-499", "500+" or "up to 499". An end that is not said is null. */
public record Span(@Nullable Long from, @Nullable Long to) {
    public static final Span OPEN = new Span(null, null);

    private static final Pattern GROUPING = Pattern.compile("(?<=\\d)[.,'’ ](?=\\d{3}(?!\\d))");
    private static final Pattern NOISE = Pattern.compile(
            "units?|pcs\\.?|pieces|returns|items|stück|stk\\.?|unités|pièces|unidades|uds\\.?|qty|[()\\s]");
    private static final Pattern BETWEEN =
            Pattern.compile("(?:from|von|de)?(\\d{1,12})(?:[-–—]|to|bis|à|al?|\\.{2,3}|tot)(<?)(\\d{1,12})");
    private static final Pattern AT_LEAST = Pattern.compile(
            "(?:>=|≥|from|ab|desde|[aà]partirde|dès|vanaf|da|min\\.?)?(\\d{1,12})(?:\\+|[-–]|ormore|(?:and|&)(?:up|above|over|more)|plus|(?:und|oder)mehr|(?:et|ou)plus|om[aá]s|oumais)?");
    private static final Pattern ABOVE =
            Pattern.compile("(?:>|over|above|morethan|über|plusde|m[aá]sde|acimade|oltre)(\\d{1,12})");
    private static final Pattern AT_MOST =
            Pattern.compile("(?:<=|≤|upto|to|bis|jusqu['’][aà]|hasta|até|finoa|tot|max\\.?)(\\d{1,12})");
    private static final Pattern BELOW = Pattern.compile("(?:<|under|below|lessthan|unter|moinsde|menosde)(\\d{1,12})");

    /** A bare number is a start. Null for what is no span. */
    public static @Nullable Span of(Entry cell) {
        WrittenNumber number = cell.number();
        if (number != null && !number.isAmbiguous() && !cell.text().endsWith("-")) {
            double value = number.under(DecimalMark.POINT).doubleValue();
            return value >= 0
                            && value == Math.rint(value)
                            && !number.percent()
                            && number.currency().isEmpty()
                    ? new Span((long) value, null)
                    : null;
        }
        return cell.fault() == null ? parse(cell.text()) : null;
    }

    /** Of a heading such as "Price 500+". A bare number is more likely a year. */
    public static @Nullable Span inHeading(String heading) {
        String bare = Currencies.isSign(Headings.unit(heading)) ? Headings.name(heading) : heading;
        String rest = BidWords.withoutPrice(bare);
        return rest.matches("[(\\d)]*|.*\\b20[2-4]\\d\\b.*") ? null : parse(rest);
    }

    private static @Nullable Span parse(String written) {
        String text = NOISE.matcher(
                        GROUPING.matcher(written.toLowerCase(Locale.ROOT)).replaceAll(""))
                .replaceAll("");
        Matcher between = BETWEEN.matcher(text);
        if (between.matches()) {
            long from = Long.parseLong(between.group(1));
            long to = Long.parseLong(between.group(3)) - between.group(2).length();
            return to < from ? null : new Span(from, to);
        }
        return number(AT_LEAST, text)
                .map(n -> new Span(n, null))
                .or(() -> number(ABOVE, text).map(n -> new Span(n + 1, null)))
                .or(() -> number(AT_MOST, text).map(n -> new Span(null, n)))
                .or(() -> number(BELOW, text).map(n -> new Span(null, n - 1)))
                .orElse(null);
    }

    private static Optional<Long> number(Pattern form, String text) {
        Matcher parts = form.matcher(text);
        return parts.matches() ? Optional.of(Long.parseLong(parts.group(1))) : Optional.empty();
    }
}
