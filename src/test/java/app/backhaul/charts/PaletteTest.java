package app.backhaul.charts;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.model.criteria.Grade;
import java.awt.Color;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PaletteTest {
    /** The contrast that WCAG 2 asks of body text. */
    @ParameterizedTest
    @EnumSource(Grade.class)
    void textIsReadableOnEveryWash(Grade grade) {
        for (ChartTheme theme : List.of(ChartTheme.LIGHT, ChartTheme.DARK)) {
            double ratio = (luminance(theme.text()) + 0.05) / (luminance(theme.wash(grade)) + 0.05);
            assertThat(Math.max(ratio, 1 / ratio)).isGreaterThanOrEqualTo(4.5);
        }
    }

    @Test
    void inTheDarkTolerableAndUndesirableDifferInHueAndInLightness() {
        Color tolerable = ChartTheme.DARK.wash(Grade.TOLERABLE);
        Color undesirable = ChartTheme.DARK.wash(Grade.UNDESIRABLE);
        assertThat(degrees(tolerable) - degrees(undesirable)).isGreaterThan(30);
        assertThat(luminance(tolerable) / luminance(undesirable)).isGreaterThan(1.5);
    }

    private static double degrees(Color colour) {
        return 360 * Color.RGBtoHSB(colour.getRed(), colour.getGreen(), colour.getBlue(), null)[0];
    }

    private static double luminance(Color colour) {
        return 0.2126 * linear(colour.getRed())
                + 0.7152 * linear(colour.getGreen())
                + 0.0722 * linear(colour.getBlue());
    }

    private static double linear(int channel) {
        return channel <= 10 ? channel / 255.0 / 12.92 : Math.pow((channel / 255.0 + 0.055) / 1.055, 2.4);
    }
}
