package app.backhaul.ui.awards;

import app.backhaul.charts.Palette;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.shares.Share;
import app.backhaul.ui.shares.ShareEdits;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A row for each provider in one lot: what it gets, at what price and why, with buttons to lock or exclude it. */
final class AwardsTable extends TableView<Share> {
    private static final int ROWS_MEASURED = 30;
    private static final double LEAST_NAME = 160;
    private static final double LEAST_WHY = 160;
    private static final double BUTTONS = 56;

    private final AwardsController controller;
    private final ShareEdits edits;
    private final BiConsumer<Node, Share> explain;
    private final TableColumn<Share, Share> today =
            Columns.number("As split\ntoday", 54, share -> Numbers.whole(share.today()));
    private final TableColumn<Share, Share> stated;
    private final TableColumn<Share, Share> name = Columns.of("Rank and provider", 160, AwardsTable::name);
    private final TableColumn<Share, Share> unitCost = Columns.number("Unit\ncost", 58, Share::unitCost);
    private final TableColumn<Share, Share> spend = Columns.number("Spend", 72, Share::spend);
    private final TableColumn<Share, Share> quantity = Columns.of("Returns", 64, this::quantity);
    private final TableColumn<Share, Share> why = new TableColumn<>("Why");
    private boolean hasToday;
    private double widestName;

    AwardsTable(AwardsController controller, ShareEdits edits, BiConsumer<Node, Share> explain) {
        this.controller = controller;
        this.edits = edits;
        this.explain = explain;
        Widgets.named("awards", Widgets.styled(this, Styles.DENSE, "awards"));
        stated = Columns.of("If within\nlimits", 58, this::withinStated);
        why.setSortable(false);
        why.setReorderable(false);
        why.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        why.setCellFactory(unused -> new WhyCell(controller, edits, explain));
        Stream.of(quantity, stated).forEach(column -> column.getStyleClass().add("numeric"));
        getColumns()
                .setAll(List.of(
                        name, quantity, today, stated, unitCost, spend, why, Columns.of("", BUTTONS, this::buttons)));
        widthProperty().addListener((property, old, width) -> fitColumns());
        setRowFactory(unused -> row());
        setOnKeyPressed(event -> {
            Share share = getSelectionModel().getSelectedItem();
            if (share != null
                    && isFocused()
                    && (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE)) {
                explain.accept(
                        lookupAll(".table-row-cell").stream()
                                .filter(node -> node.isVisible() && node instanceof TableRow<?> row && row.isSelected())
                                .findFirst()
                                .orElse(this),
                        share);
                event.consume();
            }
        });
    }

    void display(AwardsController.Awards awards) {
        Share selected = getSelectionModel().getSelectedItem();
        hasToday = awards.shares().hasToday();
        List<Share> measured =
                awards.rows().subList(0, Math.min(ROWS_MEASURED, awards.rows().size()));
        widestName = 48
                + 7.0
                        * measured.stream()
                                .mapToInt(share -> share.provider().name().length())
                                .max()
                                .orElse(0);
        widen(unitCost, 58, measured.stream().map(Share::unitCost));
        widen(spend, 72, measured.stream().map(Share::spend));
        Stream.of(quantity, today, stated)
                .forEach(column -> widen(
                        column,
                        column.equals(quantity) ? 64 : 56,
                        measured.stream().map(share -> Numbers.whole(Math.max(share.quantity(), share.today())))));
        fitColumns();
        getItems().setAll(awards.rows());
        awards.rows().stream()
                .filter(share -> selected != null && share.id().equals(selected.id()))
                .findFirst()
                .ifPresent(getSelectionModel()::select);
    }

    private static void widen(TableColumn<Share, Share> column, double least, Stream<String> figures) {
        column.setPrefWidth(Math.max(
                least, 12 + 7.4 * figures.mapToInt(String::length).max().orElse(0)));
    }

    /** Names and reasons share what the figures leave. In a narrow window, the figures that matter least make room. */
    private void fitColumns() {
        double room = getWidth()
                - 14
                - Stream.of(quantity, unitCost)
                        .mapToDouble(TableColumn::getPrefWidth)
                        .sum()
                - BUTTONS;
        for (TableColumn<Share, Share> extra : List.of(spend, today, stated)) {
            boolean wanted = extra.equals(spend) || (extra.equals(today) ? hasToday : controller.allowsStretch());
            extra.setVisible(wanted && room - extra.getPrefWidth() >= LEAST_NAME + LEAST_WHY);
            room -= extra.isVisible() ? extra.getPrefWidth() : 0;
        }
        name.setPrefWidth(Math.max(
                LEAST_NAME, Math.min(room - LEAST_WHY, Math.max(0.4 * room, Math.min(0.55 * room, widestName)))));
        why.setPrefWidth(Math.max(LEAST_WHY, room - name.getPrefWidth()));
    }

    private TableRow<Share> row() {
        TableRow<Share> row = new TableRow<>();
        row.setOnMouseClicked(event -> {
            boolean onControl = Stream.iterate((Node) event.getTarget(), Objects::nonNull, Node::getParent)
                    .anyMatch(node -> node instanceof ButtonBase || node instanceof EntryField);
            if (row.getItem() != null
                    && !onControl
                    && event.getButton() == MouseButton.PRIMARY
                    && event.getClickCount() == 1) {
                explain.accept(row, row.getItem());
            }
        });
        return row;
    }

    private static Columns.View<Share> name() {
        Label rank = Widgets.label("", "rank");
        Label name = Columns.name();
        Label uses = Columns.clipped("caption", "small-print");
        Circle dot = Widgets.dot(0);
        name.setGraphic(dot);
        rank.setMinWidth(USE_PREF_SIZE);
        return new Columns.View<>(Widgets.styled(new VBox(new HBox(4, rank, name), uses), "two-lines"), share -> {
            rank.setText(share.standing()
                    .filter(Standing::isRanked)
                    .map(s -> Numbers.whole(s.rank()))
                    .orElse("–"));
            dot.setFill(Widgets.colour(Palette.of(share.provider())));
            name.setText(share.provider().name());
            uses.setText(share.uses());
            Widgets.show(uses, !uses.getText().isEmpty());
        });
    }

    private Columns.View<Share> quantity() {
        Label quantity = Widgets.label("", "strong");
        Label part = Widgets.label("", "caption", "small-print");
        ObjectProperty<Share> shown = new SimpleObjectProperty<>();
        EntryField locked = new EntryField("locked-quantity", "", 56, text -> edits.lockAt(shown.get(), text));
        locked.input().setAccessibleText("Locked quantity");
        VBox lines = new VBox(quantity, part, locked);
        lines.setAlignment(Pos.CENTER_RIGHT);
        return new Columns.View<>(lines, share -> {
            boolean isLocked = share.lock().isPresent() && share.canHaveWork();
            if (shown.get() != null && !shown.get().id().equals(share.id())) {
                // What was half typed was meant for another provider.
                locked.reset();
            }
            shown.set(share);
            quantity.setText(share.hasPlan() ? Numbers.whole(share.quantity()) : "");
            part.setText(share.percentage());
            locked.display(isLocked ? Numbers.whole(share.lock().orElseThrow()) : "");
            Widgets.show(quantity, !isLocked);
            Widgets.show(part, !isLocked && share.quantity() > 0);
            Widgets.show(locked, isLocked);
        });
    }

    private Columns.View<Share> withinStated() {
        Label label = new Label();
        ObjectProperty<Share> shown = new SimpleObjectProperty<>();
        Runnable update = () -> label.setText(shown.get() == null ? "" : controller.withinStated(shown.get()));
        Widgets.watch(label, update, controller.extras());
        return new Columns.View<>(label, share -> {
            shown.set(share);
            update.run();
        });
    }

    private Columns.View<Share> buttons() {
        ToggleButton lock = toggle(Feather.LOCK, "lock", "Lock this quantity. You can then type another.");
        ToggleButton exclude = toggle(Feather.SLASH, "exclude", "Exclude this provider");
        return new Columns.View<>(Widgets.styled(new HBox(lock, exclude), "two-lines"), share -> {
            boolean locked = share.lock().isPresent();
            lock.setSelected(locked);
            ((FontIcon) lock.getGraphic()).setIconCode(locked ? Feather.LOCK : Feather.UNLOCK);
            lock.setDisable(!locked && !(share.canHaveWork() && share.hasPlan()));
            lock.setAccessibleText("Lock " + share.title());
            lock.setOnAction(event -> edits.toggleLock(share));
            exclude.setSelected(share.isExcluded());
            exclude.setAccessibleText("Exclude " + share.title());
            exclude.setOnAction(event -> edits.toggleExclusion(share));
        });
    }

    private static ToggleButton toggle(Ikon icon, String styleClass, String purpose) {
        ToggleButton button = new ToggleButton("", new FontIcon(icon));
        button.getStyleClass().setAll("row-toggle", styleClass);
        button.setTooltip(new Tooltip(purpose));
        return button;
    }
}
