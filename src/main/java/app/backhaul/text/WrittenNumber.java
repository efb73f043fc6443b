package app.backhaul.text;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it, read under each decimal mark. A reading is null where that mark makes no sense of it.
 *
 * @param percent whether it had a percent sign; the readings are then the figure before that sign
 * @param currency the sign or code beside it, or empty
 */
public record WrittenNumber(
        @Nullable BigDecimal withPoint, @Nullable BigDecimal withComma, boolean percent, String currency) {
    private static final int LONGEST = 60;
    private static final Pattern BARE = Pattern.compile("\\d{1,18}(?:\\.(?:\\d{4,18}|\\d{1,2}))?");
    /** A percent sign, or what may be a currency. A point after a letter is an abbreviation's: "Rs.25" is 25. */
    private static final String SYMBOL = "(?:%|(?:[\\p{L}\\p{M}]\\.?|\\p{Sc}|(?<=S)/\\.?)++)";

    private static final Pattern FORM =
            Pattern.compile("(?<before>[-+( ]*+)(?<leading>" + SYMBOL + ")?(?<between>[-+( ]*+)"
                    + "(?<digits>[\\d.,](?:[\\d.,' ]*[\\d.,])?(?:(?<=[.,])-|[eE][+-]?\\d+)?)(?:/-)? ?(?<inner>[-)]?) ?(?<trailing>"
                    + SYMBOL + ")? ?(?<after>[-)]?)");
    /** Excel's Accounting format shows 0 as a dash beside the currency. */
    private static final Pattern DASH = Pattern.compile("(" + SYMBOL + ") *-|- *(" + SYMBOL + ")");

    public static WrittenNumber exactly(BigDecimal value, boolean percent, String currency) {
        return new WrittenNumber(value, value, percent, currency);
    }

    /** Null when the text is no number at all. */
    public static @Nullable WrittenNumber parse(String text) {
        if (isSerial(text)) {
            return null;
        }
        // Most cells are bare digits, and a large table has too many of them for the whole grammar.
        if (BARE.matcher(text).matches()) {
            BigDecimal value = new BigDecimal(text);
            return new WrittenNumber(value, value.scale() == 0 ? value : null, false, "");
        }
        String plain = text.length() > LONGEST ? "" : Characters.plain(text);
        Matcher form = FORM.matcher(plain.startsWith("'") ? plain.substring(1) : plain);
        if (!form.matches()) {
            return accountingZero(plain);
        }
        String symbol = Objects.requireNonNullElse(form.group("leading"), "")
                + Objects.requireNonNullElse(form.group("trailing"), "");
        boolean percent = symbol.equals("%");
        if ((form.group("leading") != null && form.group("trailing") != null)
                || !(symbol.isEmpty() || percent || Currencies.isSign(symbol))) {
            return null;
        }
        String signs = (form.group("before") + form.group("between") + "#" + form.group("inner") + form.group("after"))
                .replace(" ", "");
        boolean negative = signs.equals("-#") || signs.equals("#-") || signs.equals("(#)");
        if (!(negative || signs.equals("#") || signs.equals("+#"))) {
            return null;
        }
        BigDecimal point = DecimalMark.POINT.read(form.group("digits"));
        BigDecimal comma =
                text.indexOf(Characters.ARABIC_DECIMAL) >= 0 ? null : DecimalMark.COMMA.read(form.group("digits"));
        return point == null && comma == null
                ? null
                : new WrittenNumber(signed(point, negative), signed(comma, negative), percent, percent ? "" : symbol);
    }

    /** Whether it is like "1,200": one mark, and three digits after it. */
    public boolean isAmbiguous() {
        return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
    }

    /** The mark that this number proves its writer to use, if it proves one. */
    public @Nullable DecimalMark evidence() {
        return withPoint == null ? DecimalMark.COMMA : withComma == null ? DecimalMark.POINT : null;
    }

    /** Under the mark where it fits, else under the other. */
    public BigDecimal under(DecimalMark mark) {
        return mark == DecimalMark.POINT
                ? Objects.requireNonNullElse(withPoint, withComma)
                : Objects.requireNonNullElse(withComma, withPoint);
    }

    /**
     * What the user means by typing it. Throws, naming both readings, where it may be thousands or decimals.
     *
     * @param isAmount whether it counts returns or money, which never have three decimals
     */
    public BigDecimal asTyped(boolean isAmount) {
        return isAmbiguous() ? asTyped(isAmount, Notation.ofUser()) : under(DecimalMark.POINT);
    }

    BigDecimal asTyped(boolean isAmount, Notation notation) {
        boolean hasPoint =
                under(DecimalMark.POINT).scale() > under(DecimalMark.COMMA).scale();
        BigDecimal decimals = under(hasPoint ? DecimalMark.POINT : DecimalMark.COMMA);
        BigDecimal thousands = under(hasPoint ? DecimalMark.COMMA : DecimalMark.POINT);
        if (notation.groupsWith(hasPoint ? '.' : ',')) {
            return thousands;
        }
        // A number pad has a point whatever the locale. Nobody needs the last zero of "2.500", unless it is 2500.
        boolean isDecimalMark = hasPoint || notation.decimalMark() == DecimalMark.COMMA;
        if (isDecimalMark && !isAmount && decimals.stripTrailingZeros().scale() == decimals.scale()) {
            return decimals;
        }
        char mark = notation.decimalMark() == DecimalMark.COMMA ? ',' : '.';
        String small = decimals.stripTrailingZeros().toPlainString().replace('.', mark);
        boolean stillAmbiguous = decimals.stripTrailingZeros().scale() == decimals.scale();
        throw new BadInputException("That could be thousands or decimals. Type " + thousands.toPlainString() + " or "
                + small + (stillAmbiguous && isAmount ? "0" : "") + ".");
    }

    private static @Nullable WrittenNumber accountingZero(String plain) {
        Matcher dash = DASH.matcher(plain);
        String symbol = dash.matches() ? Objects.requireNonNullElse(dash.group(1), dash.group(2)) : "";
        return Currencies.isSign(symbol) ? exactly(BigDecimal.ZERO, false, symbol) : null;
    }

    private static @Nullable BigDecimal signed(@Nullable BigDecimal value, boolean negative) {
        return value != null && negative ? value.negate() : value;
    }

    /** Letters that are no currency, and then a digit or a dash: a log has such an order number in every row. */
    private static boolean isSerial(String text) {
        int letters = 0;
        while (letters < text.length() && text.charAt(letters) >= 'A' && text.charAt(letters) <= 'Z') {
            letters++;
        }
        return letters > 0
                && letters < text.length()
                && "-0123456789".indexOf(text.charAt(letters)) >= 0
                && !Currencies.isSign(text.substring(0, letters));
    }
}
