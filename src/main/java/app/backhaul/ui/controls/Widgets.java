package app.backhaul.ui.controls;

import app.backhaul.charts.Palette;
import app.backhaul.model.criteria.Grade;
import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.Optional;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** The small pieces that every page is built from. */
public final class Widgets {

    /** Sent to the focused control before a save or a close, so that what is half typed is not left behind. */
    public static final EventType<Event> COMMIT = new EventType<>("BACKHAUL_COMMIT");

    private Widgets() {}

    public static void commitTyping(Scene scene) {
        Optional.ofNullable(scene.getFocusOwner()).ifPresent(node -> node.fireEvent(new Event(COMMIT)));
    }

    public static <T extends Node> T styled(T node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    public static <T extends Node> T named(String id, T node) {
        node.setId(id);
        return node;
    }

    public static Label label(String text, String... classes) {
        return styled(new Label(text), classes);
    }

    /** Wraps, and is never cut short. */
    public static Label paragraph(String text, String... classes) {
        Label label = label(text, classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A paragraph that takes no room while it is empty. */
    public static Label optionalParagraph(String... classes) {
        Label label = paragraph("", classes);
        label.visibleProperty().bind(label.textProperty().isNotEmpty());
        label.managedProperty().bind(label.visibleProperty());
        return label;
    }

    public static Button button(String text, @Nullable Ikon icon, Runnable action) {
        Button button = new Button(text, icon == null ? null : new FontIcon(icon));
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button iconButton(String purpose, Ikon icon, Runnable action) {
        Button button = styled(button("", icon, action), Styles.BUTTON_ICON, Styles.FLAT);
        button.setTooltip(new Tooltip(purpose));
        button.setAccessibleText(purpose);
        return button;
    }

    /** One of several buttons that switch what is shown. It does not leave a refused entry behind unasked. */
    public static RadioButton switchButton(String text) {
        return new RadioButton(text) {
            @Override
            public void fire() {
                if (isSelected() || Typing.settle(getScene())) {
                    super.fire();
                }
            }
        };
    }

    public static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMnemonicParsing(false);
        link.setWrapText(true);
        link.setMinHeight(Region.USE_PREF_SIZE);
        link.setOnAction(event -> action.run());
        return link;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A text area that Tab leaves; by itself it would take Tab as text, and be left only by Ctrl+Tab. */
    public static TextArea lines(String id, int rows) {
        TextArea area = named(id, new TextArea());
        area.setPrefRowCount(rows);
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                area.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
        });
        return area;
    }

    public static HBox row(Node... children) {
        HBox row = new HBox(8, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Fields side by side, level at the top even when one shows an error beneath. */
    public static HBox fields(Node... children) {
        return new HBox(12, children);
    }

    public static VBox captioned(String caption, Node control) {
        Label label = label(caption, "caption");
        label.setLabelFor(control);
        return new VBox(3, label, control);
    }

    public static Region spacer() {
        return grown(new Region());
    }

    public static <T extends Node> T grown(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        return grown(pane);
    }

    /** What an empty page shows: what is missing, and what to do next. */
    public static VBox emptyPage(String heading, String advice, Node... actions) {
        HBox buttons = row(actions);
        buttons.setAlignment(Pos.CENTER);
        return grown(
                styled(new VBox(10, label(heading, "heading"), paragraph(advice, "muted"), buttons), "empty-page"));
    }

    public static Color colour(java.awt.Color colour) {
        return Color.rgb(colour.getRed(), colour.getGreen(), colour.getBlue());
    }

    /** The mark of the provider at this index. */
    public static Circle dot(int provider) {
        return new Circle(4.5, colour(Palette.series(provider)));
    }

    public static Region swatch(Grade grade) {
        return styled(new Region(), "swatch", "grade-" + grade.limitsPassed());
    }

    /** Runs the update now and on every change, but only while the node is in the window; it catches up on its return. */
    public static void watch(Node node, Runnable update, ObservableValue<?>... sources) {
        ChangeListener<Object> listener = (source, old, now) -> {
            if (node.getScene() != null) {
                update.run();
            }
        };
        node.sceneProperty().addListener(listener);
        Arrays.stream(sources).forEach(source -> source.addListener(listener));
    }
}
