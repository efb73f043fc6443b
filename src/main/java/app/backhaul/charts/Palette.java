package app.backhaul.charts;

import app.backhaul.model.Provider;
import app.backhaul.model.criteria.Grade;
import java.awt.Color;
import java.util.Locale;

/** The colours that mean the same in the window, the charts and the report. */
public final class Palette {
    // Blue through yellow to red: the order survives every common kind of colour blindness.
    private static final int[] GRADES = {0x2C6FBB, 0x74B3DB, 0xF1DC7E, 0xF5A94E, 0xE2663A, 0xA61C3C};
    // Laid thinly over black, yellow and orange both turn brown, so the dark theme has washes of its own.
    private static final int[] DARK_WASHES = {0x122B52, 0x1C485E, 0x535628, 0x5E3004, 0x74201C, 0x3E0B28};
    private static final double WASH = 0.26;

    private static final int[] SERIES = {
        0x0E9384, 0x7A5AF8, 0xE08A00, 0x2E90FA, 0xDD4C92, 0x669F2A, 0xA1663B, 0x22B8CF, 0xE5533D, 0x4659C4, 0xB99B12,
        0xB45ED1
    };
    private static final double GOLDEN_TURN = 0.381966;

    /** For the providers or criteria that a chart groups together. */
    public static final Color OTHERS = new Color(0x98A2B3);

    private Palette() {}

    public static Color of(Grade grade) {
        return new Color(GRADES[grade.limitsPassed()]);
    }

    /** The pale form of a range's colour on this background, on which text stays readable. */
    static Color wash(Grade grade, Color background) {
        return background.getGreen() < 128
                ? new Color(DARK_WASHES[grade.limitsPassed()])
                : tint(of(grade), background, WASH);
    }

    /** A provider's colour. */
    public static Color of(Provider provider) {
        return series(provider.id().number());
    }

    /** The colour of the provider whose id has this number. */
    public static Color series(int index) {
        return index < SERIES.length
                ? new Color(SERIES[index])
                : Color.getHSBColor(
                        (float) (index * GOLDEN_TURN % 1), 0.5f + 0.12f * (index % 3), 0.7f + 0.12f * (index % 2));
    }

    /** The colour of the scored criterion at this place among them: muted, so that it is not taken for a provider's. */
    public static Color criterion(int place) {
        return Color.getHSBColor(
                (float) ((0.58 + place * GOLDEN_TURN) % 1), 0.30f + 0.1f * (place % 2), 0.84f - 0.2f * (place % 2));
    }

    /** The opaque colour that {@code colour} gives when laid thinly over a background. */
    public static Color tint(Color colour, Color background, double strength) {
        return new Color(
                (int) Math.round(background.getRed() + strength * (colour.getRed() - background.getRed())),
                (int) Math.round(background.getGreen() + strength * (colour.getGreen() - background.getGreen())),
                (int) Math.round(background.getBlue() + strength * (colour.getBlue() - background.getBlue())));
    }

    /** RRGGBB. */
    public static String hex(Color colour) {
        return String.format(Locale.ROOT, "%06X", colour.getRGB() & 0xFFFFFF);
    }
}
