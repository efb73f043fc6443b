package app.backhaul.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Currency;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Numbers as they appear in sentences and tables, in the user's locale. Not for files. */
public final class Numbers {
    private static final MathContext TYPED_DIGITS = new MathContext(12);

    /** A format is slow to make, and not safe to share between threads. */
    private static final ThreadLocal<Map<Locale, NumberFormat>> FORMATS = ThreadLocal.withInitial(HashMap::new);

    private Numbers() {}

    public static Locale locale() {
        return Locale.getDefault(Locale.Category.FORMAT);
    }

    public static String whole(long value) {
        return decimal(BigDecimal.valueOf(value));
    }

    /** "1 provider", "2,250 returns". */
    public static String count(long value, String noun) {
        return whole(value) + " " + noun + (value == 1 ? "" : "s");
    }

    /** Every digit that a user could have typed, and none of the floating-point noise. */
    public static String plain(double value) {
        return Double.isFinite(value) ? decimal(BigDecimal.valueOf(value).round(TYPED_DIGITS)) : "?";
    }

    /** Four significant digits, but never fewer than the whole part has. */
    public static String brief(double value) {
        return Double.isFinite(value) ? decimal(abridged(value)) : "?";
    }

    /** What {@link #brief} shows of a finite number. */
    public static BigDecimal abridged(double value) {
        BigDecimal exact = BigDecimal.valueOf(value);
        return Math.abs(value) >= 1000 ? exact.setScale(0, RoundingMode.HALF_UP) : exact.round(new MathContext(4));
    }

    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        return format(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP), decimals);
    }

    /** Three decimals, as in the paper, unless that would hide it or be noise. */
    public static String score(double value) {
        return value != 0 && Math.abs(value) < 0.0005 ? brief(value) : fixed(value, Math.abs(value) < 100 ? 3 : 1);
    }

    /** 0.125 is "12.5 %". */
    public static String percent(double fraction) {
        return plain(Math.round(fraction * 1000) / 10.0) + " %";
    }

    /** A total: whole units from 1,000 up, where cents are noise. */
    public static String money(double amount, String currency) {
        return money(amount, currency, Math.abs(amount) >= 1000 || amount == Math.rint(amount) ? 0 : 2);
    }

    public static String money(double amount, String currency, int decimals) {
        NumberFormat format = Notation.ofUser().applyTo(NumberFormat.getCurrencyInstance(locale()));
        format.setCurrency(Currency.getInstance(currency));
        format.setMinimumFractionDigits(decimals);
        format.setMaximumFractionDigits(decimals);
        // As Excel rounds, and not to the even neighbour.
        format.setRoundingMode(RoundingMode.HALF_UP);
        return format.format(amount);
    }

    public static String date(LocalDate date) {
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                .withLocale(locale())
                .format(date);
    }

    private static String decimal(BigDecimal value) {
        return format(value, 0);
    }

    private static String format(BigDecimal value, int leastDecimals) {
        NumberFormat format = FORMATS.get()
                .computeIfAbsent(locale(), locale -> Notation.ofUser().applyTo(NumberFormat.getNumberInstance(locale)));
        format.setMaximumFractionDigits(20);
        format.setMinimumFractionDigits(leastDecimals);
        return format.format(value);
    }

    /** The code of the user's own currency, or USD where their locale names none. */
    public static String localCurrency() {
        String code = DecimalFormatSymbols.getInstance(locale()).getInternationalCurrencySymbol();
        return code.equals("XXX") ? "USD" : code;
    }

    public static boolean usesDecimalComma() {
        return Notation.ofUser().decimalMark() == DecimalMark.COMMA;
    }
}
