package app.backhaul.ui.help;

import app.backhaul.Version;
import app.backhaul.model.criteria.Grade;
import app.backhaul.ui.controls.Modal;
import app.backhaul.ui.controls.Widgets;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** The built-in help, and About. */
public final class Help {
    private static final double WIDTH = 600;

    private Help() {}

    public static void ranges(Window owner) {
        VBox text = page(
                "You never have to invent weights. For each criterion you say, in its own units, where six ranges end:");
        for (Grade grade : Grade.values()) {
            Label name = Widgets.label(grade.label(), "strong");
            name.setGraphic(Widgets.swatch(grade));
            name.setMinWidth(150);
            text.getChildren()
                    .add(Widgets.row(
                            name,
                            Widgets.paragraph(
                                    switch (grade) {
                                        case IDEAL -> "Better than this would be worth nothing more to you.";
                                        case DESIRABLE -> "You would be glad of it.";
                                        case TOLERABLE -> "You can live with it.";
                                        case UNDESIRABLE -> "You would rather not.";
                                        case HIGHLY_UNDESIRABLE -> "Only if there is nothing else.";
                                        case UNACCEPTABLE ->
                                            "The provider gets no rank and no work, however good the rest.";
                                    })));
        }
        text.getChildren()
                .addAll(
                        Widgets.paragraph(
                                "Each range adds much more to a provider's score than the one before, so one really poor value outweighs several slightly poor ones. "
                                        + "The lowest score ranks first. A value right on a limit counts in the better range."),
                        Widgets.paragraph(
                                "To make a criterion matter more, tighten its limits. Click a handle to see, under the track, how far it can move before the leader changes."));
        Modal.of(owner, "Help", "The six ranges", text, Modal.CLOSE).showAndWait();
    }

    public static void uncertainty(Window owner) {
        Modal.of(
                        owner,
                        "Help",
                        "Uncertainty and satisfaction",
                        page(
                                "A stated capacity or budget is seldom exact. With 20 % uncertainty, a capacity of 700 may stretch to 840, though the further it goes the less you can count on it. With 0 % it is a hard limit.",
                                "The plan pursues a low cost, good providers and little stretch, all at once. It makes the least satisfied of these as satisfied as it can be, and that level is its satisfaction.",
                                "So a plan may be above a stated limit. It always says by how much, for you to confirm with the provider, and the Plan page shows beside it the plan that stays within the limits.",
                                "The first in rank does not always get the most: it may be dear, or small.",
                                "Satisfaction is measured between each project's own best and worst. Compare two scenarios by cost, quantities and stretch, never by satisfaction."),
                        Modal.CLOSE)
                .showAndWait();
    }

    public static void about(Window owner) {
        VBox text = page(
                "Ranks providers by linear physical programming and splits returns by fuzzy integer programming, after Ilgin (2022), "
                        + "Journal of Environmental Informatics 39(1), 11-21. It never uses the network.");
        TextArea licences = Widgets.named("licences", new TextArea());
        licences.setEditable(false);
        licences.setWrapText(true);
        licences.setPrefRowCount(14);
        text.getChildren().addAll(Widgets.label("Third-party licences", "strong"), licences);
        try (InputStream in = Objects.requireNonNull(Help.class.getResourceAsStream("third-party.txt"))) {
            licences.setText(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Modal.of(owner, "About", "Backhaul " + Version.number(), text, Modal.CLOSE)
                .showAndWait();
    }

    private static VBox page(String... paragraphs) {
        VBox page = new VBox(10);
        page.setPrefWidth(WIDTH);
        Arrays.stream(paragraphs).map(Widgets::paragraph).forEach(page.getChildren()::add);
        return page;
    }
}
