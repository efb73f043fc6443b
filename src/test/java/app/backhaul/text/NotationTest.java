package app.backhaul.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.NumberFormat;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    /** Laid out as {@code reg query} prints it. */
    private static String listing(String locale, String decimal, String thousands) {
        return "\r\nHKEY_CURRENT_USER\\Control Panel\\International\r\n    LocaleName    REG_SZ    " + locale
                + "\r\n    sMonDecimalSep    REG_SZ    x\r\n    sDecimal    REG_SZ    " + decimal
                + "\r\n    sThousand    REG_SZ    " + thousands + "\r\n    sTime    REG_SZ    :\r\n";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "de-DE|de-DE|.|,|1,234.5",
                "en-US|en-US|,|.|1.234,5",
                "de-DE|de-DE|.|'|1'234.5",
                "fr-FR|fr-FR|.|ÿ|1\u00A0234.5",
                "de-DE|de-DE|.|.|1\u00A0234.5",
                "en-US|de-DE|,|.|1,234.5",
                "de-DE|de-DE|x|,|1.234,5"
            })
    void windowsMarksApplyToWindowsOwnLocale(String asked, String own, String decimal, String thousands, String shown) {
        Locale locale = Locale.forLanguageTag(asked);
        Notation notation = Notation.of(locale, WindowsMarks.parse(listing(own, decimal, thousands)));
        assertThat(notation.applyTo(NumberFormat.getNumberInstance(locale)).format(1234.5))
                .isEqualTo(shown);
    }

    @Test
    void typingFollowsThem() {
        Notation pointInGermany = Notation.of(Locale.GERMANY, WindowsMarks.parse(listing("de-DE", ".", ",")));
        assertThat(WrittenNumber.parse("1.125").asTyped(false, pointInGermany)).isEqualByComparingTo("1.125");
        assertThat(WrittenNumber.parse("2,000").asTyped(true, pointInGermany)).isEqualByComparingTo("2000");
    }
}
