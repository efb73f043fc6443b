package app.backhaul.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.Cases;
import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaSyntaxTest {
    private static final Project EXAMPLE = Cases.load("published");
    private final Locale before = Numbers.locale();

    @AfterEach
    void restoreLocale() {
        Locale.setDefault(Locale.Category.FORMAT, before);
    }

    private static double value(String formula) {
        return new FormulaCompiler(name -> name.equals("a") ? 0 : 1)
                .compile(formula)
                .applyAsDouble(new double[] {2, 5});
    }

    private static String read(String locale, String typed) {
        Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag(locale));
        return FormulaText.read(EXAMPLE, typed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "max(a, 1 500)",
                "min(a b, 9)",
                "a b +",
                "+ a b",
                "* a b",
                "min(a,,b)",
                "min(a,)",
                "min(,a)",
                "(a, b)",
                "max((a, b), 1)",
                "max(a (b))",
                "max(1, 2a)",
                "a + ()",
                "max(a, b) 3 *",
                "max(a + , b 1)",
                "max(1.2.3, a)"
            })
    void valuesAndOperatorsMustTakeTurns(String formula) {
        assertThatThrownBy(() -> value(formula)).isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"-a * -b|10", "max(a, -b, 1) - (-1)|3", "min (a, max(b, 1)) / +2|1", "1e2 + .5|100.5"})
    void soundFormulasStand(String formula, double value) {
        assertThat(value(formula)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en-US|max(root,1,5)|max(root,1,5)",
                "en-US|root * 1.125 + .125|root * 1.125 + .125",
                "de-DE|max(root; 1.500)|max(root, 1500)",
                "de-DE|max(root,5)|max(root,5)",
                "de-DE|max([Root], 2,5)|max(root, 2.5)",
                "de-DE|root * ,5|root * 0.5",
                "fr-FR|root * 1.125|root * 1.125",
                "ar-EG|root * ١٫٥|root * 1.5",
                "ja-JP|[Root]＊１．５|root *1.5"
            })
    void numbersAreReadAsInOtherFields(String locale, String typed, String stored) {
        assertThat(read(locale, typed)).isEqualTo(stored);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en-US|max(root, 1,500)|one number or two",
                "en-US|root + 2.000|thousands or decimals",
                "de-DE|root + 2,000|thousands or decimals",
                "de-DE|max(1,5)|Put ;"
            })
    void doubtfulNumbersAreAskedAbout(String locale, String typed, String question) {
        assertThatThrownBy(() -> read(locale, typed)).hasMessageContaining(question);
    }
}
