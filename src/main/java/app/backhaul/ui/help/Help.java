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

    public static void stretch(Window owner) {
        Modal.of(
                        owner,
                        "Help",
                        "Stretch above stated limits",
                        page(
                                "Stretch lets the plan go above what providers stated. With a stretch of 20 %, a provider that said it can take 700 returns may be given up to 840. The same goes for the budget that you set for it. With no stretch, every stated limit holds.",
                                "Allow some if your providers can usually do more than they promise. The further above a limit, the less you can count on it, so the plan stretches only as far as the gain in cost and quality is worth.",
                                "The plan always says who is above a stated limit and by how much, for you to confirm with the provider. The Plan page also shows the plan that stays within the limits.",
                                "The first in rank does not always get the most: it may be dear, or small.",
                                "Under Show the maths, stretch is called uncertainty. The plan pursues a low cost, good providers and little stretch all at once, and its satisfaction is how well it does on the worst of these. That is measured between each project's own best and worst, so compare two scenarios by cost, quantities and stretch, never by satisfaction."),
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
