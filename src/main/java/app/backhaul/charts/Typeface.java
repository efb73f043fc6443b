package app.backhaul.charts;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.swing.text.StyleContext;

/** The bundled Roboto, which covers Latin, Greek and Cyrillic, so that window, charts and report look alike everywhere. */
public enum Typeface {
    REGULAR("Roboto-Regular.ttf"),
    BOLD("Roboto-Bold.ttf");

    public static final String FAMILY = "Roboto";

    private final String file;

    Typeface(String file) {
        this.file = file;
    }

    /** The TrueType file. */
    public InputStream open() {
        return Objects.requireNonNull(Typeface.class.getResourceAsStream("/com/formdev/flatlaf/fonts/roboto/" + file));
    }

    /** Characters that Roboto lacks come from the computer's fonts. Only Swing's style context hands out such a font. */
    public Font font(int size) {
        // Its cache is not safe to share between threads.
        synchronized (Registered.STYLES) {
            return Registered.STYLES.getFont(Registered.NAME, this == BOLD ? Font.BOLD : Font.PLAIN, size);
        }
    }

    /** Registers the fonts with AWT on first use, which is too slow for start-up. */
    private static final class Registered {
        static final String NAME = register();
        static final StyleContext STYLES = new StyleContext();

        private static String register() {
            for (Typeface face : values()) {
                try (InputStream in = face.open()) {
                    GraphicsEnvironment.getLocalGraphicsEnvironment()
                            .registerFont(Font.createFont(Font.TRUETYPE_FONT, in));
                } catch (IOException | FontFormatException e) {
                    return Font.SANS_SERIF;
                }
            }
            return FAMILY;
        }
    }
}
