package app.backhaul.report;

import app.backhaul.analysis.Averages;
import app.backhaul.model.Lot;
import app.backhaul.model.Provider;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.Preference;
import app.backhaul.ranking.Standing;
import app.backhaul.report.wording.DeliveryWords;
import app.backhaul.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a table. A number stays a number, so that a workbook gets a real one.
 *
 * @param text the text, or for money the currency code
 * @param grade the range to tint it by
 * @param series the number in the id of the provider whose colour marks it, or -1
 */
public record Cell(
        Format format, double number, String text, @Nullable Grade grade, int series) {

    public enum Format {
        TEXT,
        WHOLE,
        PLAIN,
        SCORE,
        PERCENT,
        MONEY,
        PRICE,
        /** With up to four decimals, where cents would not multiply out to the amount beside it. */
        EXACT_PRICE,
        /** Shown to three digits. */
        AVERAGE,
        /** A mean price, under a heading that has its unit. */
        CENTS
    }

    public static final Cell BLANK = text("");

    public static Cell text(String text) {
        return new Cell(Format.TEXT, Double.NaN, text, null, -1);
    }

    static Cell name(Standing standing) {
        return name(standing.provider());
    }

    static Cell name(Provider provider) {
        return new Cell(
                Format.TEXT, Double.NaN, provider.name(), null, provider.id().number());
    }

    static Cell whole(long number) {
        return of(Format.WHOLE, (double) number);
    }

    /** Blank for null and NaN. */
    static Cell of(Format format, @Nullable Double number) {
        return number == null || !Double.isFinite(number) ? BLANK : new Cell(format, number, "", null, -1);
    }

    static Cell money(@Nullable Double amount, String currency) {
        return amount == null || amount.isNaN() ? BLANK : new Cell(Format.MONEY, amount, currency, null, -1);
    }

    static Cell price(double amount, String currency) {
        return Double.isNaN(amount) ? BLANK : new Cell(Format.PRICE, amount, currency, null, -1);
    }

    static Cell exactPrice(double amount, String currency) {
        return Double.isNaN(amount) ? BLANK : new Cell(Format.EXACT_PRICE, amount, currency, null, -1);
    }

    /** A value of a criterion, tinted by its range. */
    static Cell value(Criterion criterion, double value) {
        if (Double.isNaN(value)) {
            return BLANK;
        }
        Cell cell = criterion.isYesNo() ? text(criterion.describe(value)) : of(Format.PLAIN, value);
        return criterion.preference() == Preference.NONE ? cell : cell.tinted(criterion.grade(value));
    }

    /** A criterion's mean over a plan; blank where there is none. */
    static Cell average(Averages averages, Criterion criterion) {
        double mean = averages.of(criterion);
        return of(DeliveryWords.keepsCents(criterion, mean) ? Format.CENTS : Format.AVERAGE, mean);
    }

    /** Blank for a project without lots. */
    static Cell lot(Lot lot) {
        return text(lot.name());
    }

    Cell tinted(Grade tint) {
        return new Cell(format, number, text, tint, series);
    }

    public boolean isNumber() {
        return format != Format.TEXT;
    }

    /** In the user's locale. */
    public String display() {
        return switch (format) {
            case TEXT -> text;
            case WHOLE -> Numbers.whole((long) number);
            case PLAIN ->
                Numbers.plain(
                        Math.abs(number) >= 1e6
                                ? number
                                : BigDecimal.valueOf(number)
                                        .round(new MathContext(7))
                                        .doubleValue());
            case AVERAGE -> Numbers.plain(DeliveryWords.rounded(number));
            case CENTS -> Numbers.fixed(number, 2);
            case SCORE -> Numbers.score(number);
            case PERCENT -> Numbers.percent(number);
            case MONEY -> Numbers.money(number, text);
            case PRICE -> Numbers.money(number, text, 2);
            case EXACT_PRICE ->
                Numbers.money(
                        number,
                        text,
                        Math.max(
                                2,
                                BigDecimal.valueOf(number)
                                        .setScale(4, RoundingMode.HALF_UP)
                                        .stripTrailingZeros()
                                        .scale()));
        };
    }
}
