package app.backhaul.report.wording;

import app.backhaul.model.criteria.Criterion;
import app.backhaul.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Currency;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A value with its unit, for a sentence. Money is written as money: "$12.30", not "12.3 $". */
public final class ValueWords {
    /** A currency's sign, alone or for each of something: "$", "€/pallet", "£ per unit". */
    private static final Pattern MONEY = Pattern.compile("(\\p{Sc})( ?/.+| per .+)?");

    private ValueWords() {}

    public static String of(Criterion criterion, double value) {
        return isMoney(criterion.unit()) ? of(criterion.unit(), value) : criterion.describe(value);
    }

    static String of(String unit, double value) {
        Matcher money = MONEY.matcher(unit);
        if (!money.matches() || !Double.isFinite(value)) {
            return (Numbers.plain(value) + " " + unit).strip();
        }
        int decimals = BigDecimal.valueOf(value)
                .round(new MathContext(12))
                .stripTrailingZeros()
                .scale();
        // The locale says where a sign stands; the sign itself is the user's.
        return Numbers.money(value, "EUR", decimals <= 0 ? 0 : Math.max(2, decimals))
                        .replace(Currency.getInstance("EUR").getSymbol(Numbers.locale()), money.group(1))
                + Objects.requireNonNullElse(money.group(2), "");
    }

    /** Without its unit, where that has just been said. */
    public static String bare(Criterion criterion, double value) {
        return isMoney(criterion.unit())
                ? of(criterion.unit().substring(0, criterion.unit().offsetByCodePoints(0, 1)), value)
                : Numbers.plain(value);
    }

    public static boolean isMoney(String unit) {
        return MONEY.matcher(unit).matches();
    }
}
