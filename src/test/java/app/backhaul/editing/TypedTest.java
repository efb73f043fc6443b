package app.backhaul.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.text.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedTest {
    private static final Field WEIGHT = Field.of(Criterion.unscored("weight", "Weight", "kg"));
    private final Locale before = Numbers.locale();

    @AfterEach
    void restoreLocale() {
        Locale.setDefault(Locale.Category.FORMAT, before);
    }

    private static void use(String tag) {
        Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag(tag));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en-US|2,000|2000", "en-US|1.125|1.125", "en-US|1,5|1.5", "en-US|1.000.000|1000000",
                "de-DE|2.000|2000", "de-DE|1,125|1.125", "de-DE|1.5|1.5", "de-DE|0.500|0.5",
                "fr-FR|1.125|1.125", "fr-FR|1,125|1.125", "fr-FR|2 000|2000", "de-CH|1.125|1.125",
                "ar-EG|٢٬٠٠٠|2000", "ar-EG|١٫٥٠٠|1.5", "ar-EG|2,000|2000", "fa-IR|۱۲٫۵|12.5",
                "ja-JP|１２．５|12.5", "ja-JP|１，２００円|1200", "en-US|Rs. 25|25", "en-US|Rs.25/-|25",
                "en-ZA|R 25|25", "en-US|$-|0", "de-DE|- €|0", "de-DE|12,50 Euro|12.5"
            })
    void everyFieldReadsAlike(String locale, String text, double value) {
        use(locale);
        assertThat(List.of(Typed.number(text), Typed.measure(WEIGHT, text), Typed.entry(WEIGHT, text)))
                .containsOnly(value);
        assertThat(Typed.percentage(text)).isCloseTo(value / 100, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "de-DE|2,000|2000 or 2.", "en-US|2.000|2000 or 2.", "en-US|1.250|1250 or 1.25.",
                "fr-FR|2.500|2500 or 2,5.", "fr-FR|2,000|2000 or 2.", "de-CH|1,125|1125 or 1.125."
            })
    void everyFieldAsksAlike(String locale, String text, String readings) {
        use(locale);
        List<Runnable> fields = List.of(
                () -> Typed.number(text),
                () -> Typed.percentage(text),
                () -> Typed.measure(WEIGHT, text),
                () -> Typed.entry(WEIGHT, text));
        assertThat(fields).allSatisfy(field -> assertThatThrownBy(field::run).hasMessageEndingWith("Type " + readings));
    }

    @Test
    void anAmountNeverHasThreeDecimalsByAccident() {
        assertThatThrownBy(() -> Typed.entry(Field.of(Term.BUDGET), "30.125"))
                .hasMessageEndingWith("30125 or 30.1250.");
        assertThat(Typed.amount("30.1250")).isEqualTo(30.125);
    }

    @Test
    void everyLocaleReadsBackWhatTheAppShows() {
        Set<String> seen = new HashSet<>();
        for (Locale locale : Locale.getAvailableLocales()) {
            Locale.setDefault(Locale.Category.FORMAT, locale);
            if (seen.add(Numbers.plain(-1_234_567.5))) {
                for (double value : new double[] {2000, 1.125, -1.25, 0.001, 1125, 1_234_567.891}) {
                    assertThat(Typed.number(Numbers.plain(value)))
                            .as("%s", locale)
                            .isEqualTo(value);
                }
                assertThat(Typed.percentage(Numbers.percent(0.125)))
                        .as("%s", locale)
                        .isEqualTo(0.125);
            }
        }
        assertThat(seen).hasSizeGreaterThan(10);
    }

    @Test
    void aYesNoFieldTakesWords() {
        Field certified = Field.of(Criterion.unscored("certified", "Certified", Criterion.YES_NO));
        assertThat(List.of(
                        Typed.entry(certified, "Yes"), Typed.measure(certified, "YES"), Typed.entry(certified, "no")))
                .containsExactly(1.0, 1.0, 0.0);
        assertThatThrownBy(() -> Typed.entry(certified, "2")).hasMessageContaining("neither yes nor no");
    }
}
