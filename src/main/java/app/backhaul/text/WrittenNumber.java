package app.backhaul.text;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it, read under each decimal mark. A reading is null where that mark makes no sense of it.
 *
 * @param percent whether it had a percent sign; the readings are then the figure before that sign
 */
public record WrittenNumber(
        @Nullable BigDecimal withPoint, @Nullable BigDecimal withComma, boolean percent, String currency) {
    private static final int LONGEST = 60;
    private static final Pattern BARE = Pattern.compile("\\d{1,18}(?:\\.(?:\\d{4,18}|\\d{1,2}))?");
    private static final String MONEY = "(?:US|[ACRS]|AU|CA|NZ|HK)?\\p{Sc}|[A-Z]{3}|kr\\.?|zł|Kč|Ft|Fr\\.|lei";
    private static final Pattern FORM =
            Pattern.compile("(?<before>[-+( ]*)(?<leading>" + MONEY + "|%)?(?<between>[-+( ]*)"
                    + "(?<digits>[\\d.,](?:[\\d.,' ]*[\\d.,])?(?:(?<=[.,])-|[eE][+-]?\\d+)?) ?(?<inner>[-)]?) ?(?<trailing>"
                    + MONEY + "|%)? ?(?<after>[-)]?)");
    public static final Set<String> CURRENCY_CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toSet());

    public static WrittenNumber exactly(BigDecimal value, boolean percent) {
        return new WrittenNumber(value, value, percent, "");
    }

    /** Null when the text is no number at all. */
    public static @Nullable WrittenNumber parse(String text) {
        // Most cells are bare digits, and a large table has too many of them for the whole grammar.
        if (BARE.matcher(text).matches()) {
            BigDecimal value = new BigDecimal(text);
            return new WrittenNumber(value, value.scale() == 0 ? value : null, false, "");
        }
        Matcher form = FORM.matcher(text.length() > LONGEST ? "" : plain(text));
        if (!form.matches()) {
            return null;
        }
        String signs = (form.group("before") + form.group("between") + "#" + form.group("inner") + form.group("after"))
                .replace(" ", "");
        String symbol = Objects.requireNonNullElse(form.group("leading"), "")
                + Objects.requireNonNullElse(form.group("trailing"), "");
        boolean twoSymbols = form.group("leading") != null && form.group("trailing") != null;
        boolean negative = signs.equals("-#") || signs.equals("#-") || signs.equals("(#)");
        boolean unknownCode = symbol.length() == 3
                && symbol.chars().allMatch(Character::isUpperCase)
                && !CURRENCY_CODES.contains(symbol);
        if (twoSymbols || unknownCode || !(negative || signs.equals("#") || signs.equals("+#"))) {
            return null;
        }
        BigDecimal point = DecimalMark.POINT.read(form.group("digits"));
        BigDecimal comma = DecimalMark.COMMA.read(form.group("digits"));
        return point == null && comma == null
                ? null
                : new WrittenNumber(
                        signed(point, negative),
                        signed(comma, negative),
                        symbol.equals("%"),
                        symbol.equals("%") ? "" : symbol);
    }

    public boolean isAmbiguous() {
        return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
    }

    /** The mark that this number proves its writer to use, if it proves one. */
    @Nullable
    public DecimalMark evidence() {
        return withPoint == null ? DecimalMark.COMMA : withComma == null ? DecimalMark.POINT : null;
    }

    /** Under the mark where it fits, else under the other. */
    public BigDecimal under(DecimalMark mark) {
        return mark == DecimalMark.POINT
                ? Objects.requireNonNullElse(withPoint, withComma)
                : Objects.requireNonNullElse(withComma, withPoint);
    }

    private static @Nullable BigDecimal signed(@Nullable BigDecimal value, boolean negative) {
        return value != null && negative ? value.negate() : value;
    }

    /** One kind of space, minus, apostrophe and digit. */
    private static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isDigit(c)) {
                plain.append(Character.digit(c, 10));
            } else if (Character.getType(c) != Character.FORMAT) {
                plain.append(Character.isSpaceChar(c) ? ' ' : c == '−' || c == '–' ? '-' : c == '’' ? '\'' : c);
            }
        }
        return plain.substring(plain.indexOf("'") == 0 ? 1 : 0).strip();
    }
}
