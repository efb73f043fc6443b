package app.backhaul.ui.start;

import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Starter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The first thing one sees: ways to begin, the samples, and recent projects. */
public final class StartPage extends ScrollPane {
    private static final double WIDTH = 900;

    public StartPage(StartController start, Image icon) {
        ImageView logo = new ImageView(icon);
        logo.setFitWidth(64);
        logo.setFitHeight(64);
        HBox banner = new HBox(
                18,
                logo,
                new VBox(
                        2,
                        Widgets.label("Backhaul", "banner"),
                        Widgets.label(
                                "Say what you want from a provider. See who should get your returns, and why.",
                                "muted")));
        banner.setAlignment(Pos.CENTER_LEFT);
        Function<Starter, Button> card = starter -> card(
                "start-" + starter.name().toLowerCase(Locale.ROOT),
                starter.label(),
                starter.description(),
                switch (starter) {
                    case TEMPLATE -> Feather.LAYOUT;
                    case BLANK -> Feather.FILE;
                    case REALISTIC -> Feather.TRUCK;
                    case PUBLISHED -> Feather.BOOK_OPEN;
                    case TENDER -> Feather.LAYERS;
                },
                () -> start.start(starter));
        VBox recent = new VBox(2);
        Runnable list = () -> recent.getChildren()
                .setAll(
                        start.recent().isEmpty()
                                ? List.of(Widgets.label("Projects that you save will be listed here.", "muted"))
                                : start.recent().stream()
                                        .map(file -> recentRow(file, start))
                                        .toList());
        start.onRecentChange(list);
        list.run();
        VBox page = new VBox(
                10,
                banner,
                Widgets.label("Start a project", "section-heading"),
                new HBox(
                        12,
                        Widgets.styled(
                                card(
                                        "start-spreadsheet",
                                        "Start from a spreadsheet",
                                        "Your provider table from Excel becomes a first plan.",
                                        Feather.GRID,
                                        start::startFromSpreadsheet),
                                "first"),
                        card.apply(Starter.TEMPLATE),
                        card.apply(Starter.BLANK)),
                Widgets.label("Try a sample", "section-heading"),
                new HBox(12, Starter.SAMPLES.stream().map(card).toArray(Node[]::new)),
                Widgets.label("Recent projects", "section-heading"),
                recent,
                Widgets.named("start-open", Widgets.button("Open a project…", Feather.FOLDER, start::chooseAndOpen)));
        page.setMaxSize(WIDTH, USE_PREF_SIZE);
        page.setPadding(new Insets(20));
        setContent(new StackPane(page));
        setFitToWidth(true);
        setFitToHeight(true);
    }

    private static Node recentRow(Path file, StartController start) {
        Hyperlink link = Widgets.link(String.valueOf(file.getFileName()), () -> start.open(file));
        link.setWrapText(false);
        return Widgets.row(link, Widgets.label(String.valueOf(file.getParent()), "caption"));
    }

    private static Button card(String id, String title, String description, Ikon icon, Runnable action) {
        VBox text = new VBox(4, Widgets.label(title, "strong"), Widgets.paragraph(description, "muted"));
        text.setPrefWidth(204);
        Button card = Widgets.named(id, Widgets.button("", null, action));
        card.getStyleClass().setAll("start-card");
        card.setGraphic(new HBox(12, new FontIcon(icon), text));
        card.setAccessibleText(title + ". " + description);
        card.setPrefSize(278, 90);
        card.setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
        card.setMaxHeight(USE_PREF_SIZE);
        return card;
    }
}
