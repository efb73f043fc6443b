package app.backhaul.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class WrittenNumberProperties {
    private static final List<Locale> LOCALES = Stream.of(
                    "en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "pt-BR", "sv-SE", "pl-PL", "nl-NL", "en-GB")
            .map(Locale::forLanguageTag)
            .toList();

    /** Java's own formats are the other implementation. */
    @Property(tries = 3000, seed = "31", shrinking = ShrinkingMode.OFF)
    void aFormattedNumberIsReadRightOrCalledAmbiguous(@ForAll long seed) {
        Random random = new Random(seed);
        Locale locale = LOCALES.get(random.nextInt(LOCALES.size()));
        int decimals = random.nextInt(5);
        BigDecimal value =
                BigDecimal.valueOf(random.nextLong() % (long) Math.pow(10, 1 + random.nextInt(11)), decimals);
        int kind = random.nextInt(3);
        NumberFormat format = kind == 0
                ? NumberFormat.getNumberInstance(locale)
                : kind == 1 ? NumberFormat.getCurrencyInstance(locale) : NumberFormat.getPercentInstance(locale);
        format.setMinimumFractionDigits(decimals);
        format.setMaximumFractionDigits(decimals);
        format.setGroupingUsed(random.nextBoolean());
        String text = format.format(kind == 2 ? value.movePointLeft(2) : value);
        DecimalMark right = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ','
                ? DecimalMark.COMMA
                : DecimalMark.POINT;
        WrittenNumber number = WrittenNumber.parse(text);
        assertThat(number).as(text).isNotNull();
        assertThat(number.percent()).isEqualTo(kind == 2);
        assertThat(number.under(right)).as(text).isEqualByComparingTo(value);
        if (!number.isAmbiguous()) {
            assertThat(number.under(right == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT))
                    .as(text)
                    .isEqualByComparingTo(value);
        }
    }

    @Example
    void whatIsNoNumberIsNeverReadAsOne() {
        assertThat(List.of(
                        "",
                        "-",
                        "n/a",
                        "#N/A",
                        "1,2,3",
                        "1.2.3",
                        "12 34",
                        "10-20",
                        "1/2",
                        "½",
                        "10²",
                        "5k",
                        "<5",
                        "--5",
                        "(5",
                        "$",
                        "5%$",
                        "TBD",
                        "ABC 5",
                        "2026-01-02",
                        "NaN",
                        "1e",
                        "."))
                .allSatisfy(
                        text -> assertThat(WrittenNumber.parse(text)).as(text).isNull());
    }

    @Example
    void accountantsFormsAreRead() {
        Map.of(
                        "(1,200.50)",
                        -1200.5,
                        "$(3)",
                        -3.0,
                        "12-",
                        -12.0,
                        "30.000,-",
                        30_000.0,
                        "1.5E+3",
                        1500.0,
                        "'42",
                        42.0,
                        "EUR 7,5",
                        7.5,
                        "0,125",
                        0.125,
                        "１２",
                        12.0)
                .forEach((text, value) -> assertThat(WrittenNumber.parse(text)
                                .under(DecimalMark.POINT)
                                .doubleValue())
                        .as(text)
                        .isEqualTo(value));
    }
}
