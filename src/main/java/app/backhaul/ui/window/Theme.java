package app.backhaul.ui.window;

import app.backhaul.charts.ChartTheme;
import app.backhaul.charts.Palette;
import app.backhaul.charts.Typeface;
import app.backhaul.model.criteria.Grade;
import app.backhaul.ui.controls.Widgets;
import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.text.Font;

/** The window's light and dark looks. */
public final class Theme {
    private Theme() {}

    /** Safe before JavaFX has a window, and on any thread. */
    public static void loadFonts() {
        for (Typeface face : Typeface.values()) {
            Font.loadFont(face.open(), 13);
        }
    }

    static void apply(Scene scene, boolean dark) {
        Application.setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS());
        ChartTheme colours = dark ? ChartTheme.DARK : ChartTheme.LIGHT;
        // The scene is cleared to this anyway, so the root need not paint it again on every frame.
        scene.setFill(Widgets.colour(colours.background()));
        scene.getRoot().setId("main");
        // The ranges' colours come from the charts' palette, so that there is one set everywhere.
        scene.getRoot()
                .setStyle(Arrays.stream(Grade.values())
                        .map(g -> "-grade-" + g.limitsPassed() + ": #" + Palette.hex(Palette.of(g)) + "; -wash-"
                                + g.limitsPassed() + ": #" + Palette.hex(colours.wash(g)) + ";")
                        .collect(Collectors.joining(" ")));
        if (scene.getStylesheets().isEmpty()) {
            Stream.concat(
                            Stream.of("backhaul.css", "controlsfx.css", "results.css", "tender.css"),
                            Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW)
                                    ? Stream.empty()
                                    : Stream.of("opaque-popups.css"))
                    .map(name -> Objects.requireNonNull(Theme.class.getResource(name))
                            .toExternalForm())
                    .forEach(scene.getStylesheets()::add);
        }
    }
}
