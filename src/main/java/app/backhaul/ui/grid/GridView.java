package app.backhaul.ui.grid;

import app.backhaul.ui.controls.ScrollBars;
import app.backhaul.ui.controls.Widgets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Draws the cells that are in sight, with the headings and the first column held in place. It reuses its labels. */
final class GridView extends Region {
    static final double ROW = 28;
    static final double HEADER = 56;
    private static final double BAR = 12;
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");

    private final GridModel model;
    private final Supplier<Selection> selection;
    private final Node editor;
    private final Pane cells = new Pane();
    private final Region cursor = Widgets.styled(new Region(), "sheet-cursor");
    private final ScrollBar across = new ScrollBar();
    private final ScrollBar down = new ScrollBar();
    private final Rectangle clip = new Rectangle();
    private double[] lefts = {0, 0};
    private int used;
    private @Nullable Selection toReveal;

    GridView(GridModel model, Supplier<Selection> selection, Node editor) {
        this.model = model;
        this.selection = selection;
        this.editor = editor;
        down.setOrientation(Orientation.VERTICAL);
        down.setUnitIncrement(ROW);
        across.setUnitIncrement(60);
        cursor.setMouseTransparent(true);
        getChildren().addAll(cells, cursor, editor, across, down);
        getChildren().forEach(child -> child.setManaged(false));
        setClip(clip);
        Stream.of(across, down)
                .forEach(bar -> bar.valueProperty().addListener((property, old, value) -> requestLayout()));
        setOnScroll(event -> {
            ScrollBars.scroll(across, across.getValue() - event.getDeltaX());
            ScrollBars.scroll(down, down.getValue() - 2 * event.getDeltaY());
        });
    }

    Pane cells() {
        return cells;
    }

    /** -1 in the headings. */
    int rowAt(double y) {
        return y < HEADER ? -1 : rowUnder(y);
    }

    /** As if the rows went on under the headings. */
    int rowUnder(double y) {
        return (int) Math.floor((y - HEADER + down.getValue()) / ROW);
    }

    int columnAt(double x) {
        double along = x < lefts[1] ? x : x + across.getValue();
        return (int) IntStream.range(1, lefts.length - 1)
                .filter(c -> lefts[c] <= along)
                .count();
    }

    int rowsInSight() {
        return Math.max(1, (int) (bodyHeight() / ROW));
    }

    /** At the next layout, as a sheet that has just come into the window has no size yet. */
    void reveal(int row, int column) {
        toReveal = Selection.at(row, column);
        requestLayout();
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinHeight(double width) {
        return HEADER + ROW + barUnder(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        return computeMinHeight(width);
    }

    /** It ends with its last row. */
    @Override
    protected double computeMaxHeight(double width) {
        return HEADER + model.rows() * ROW + barUnder(width);
    }

    @Override
    protected void layoutChildren() {
        measure();
        if (toReveal != null) {
            scrollTo(toReveal.row(), toReveal.column());
            toReveal = null;
        }
        clip.setWidth(getWidth());
        clip.setHeight(getHeight());
        cells.resize(getWidth(), getHeight());
        across.resizeRelocate(lefts[1], getHeight() - BAR, getWidth() - BAR - lefts[1], BAR);
        down.resizeRelocate(getWidth() - BAR, HEADER, BAR, bodyHeight());
        Selection chosen = selection.get();
        // The frozen column and the headings come last, so that the rest slides under them.
        int[] columns = IntStream.concat(
                        IntStream.range(1, lefts.length - 1)
                                .filter(c -> x(c) < getWidth() && x(c) + width(c) > lefts[1]),
                        IntStream.of(0))
                .toArray();
        used = 0;
        for (int row = rowUnder(HEADER); row < model.rows() && y(row) < getHeight(); row++) {
            for (int column : columns) {
                drawCell(row, column, chosen);
            }
        }
        Arrays.stream(columns).forEach(this::drawHeading);
        cells.getChildren().subList(used, cells.getChildren().size()).forEach(spare -> spare.setVisible(false));
        for (Node overlay : List.of(cursor, editor)) {
            overlay.resizeRelocate(x(chosen.column()) - 1, y(chosen.row()) - 1, width(chosen.column()) + 1, ROW + 1);
        }
        cursor.setVisible(y(chosen.row()) >= HEADER && (chosen.column() == 0 || x(chosen.column()) >= lefts[1]));
    }

    private void scrollTo(int row, int wantedColumn) {
        int column = Math.min(wantedColumn, lefts.length - 2);
        ScrollBars.scroll(down, Math.min(row * ROW, Math.max(down.getValue(), (row + 1) * ROW - bodyHeight())));
        if (column > 0) {
            ScrollBars.scroll(
                    across,
                    Math.min(
                            lefts[column] - lefts[1],
                            Math.max(across.getValue(), lefts[column + 1] - (getWidth() - BAR))));
        }
    }

    /** The room that the horizontal bar takes at this width. */
    private double barUnder(double width) {
        return model.columns().stream()
                                .mapToLong(column -> Math.round(column.width()))
                                .sum()
                        > width - BAR
                ? BAR
                : 0;
    }

    private double bodyHeight() {
        return getHeight() - HEADER - barUnder(getWidth());
    }

    private void drawCell(int row, int column, Selection chosen) {
        GridModel.Look look = model.look(row, column);
        GridModel.Column kind = model.columns().get(column);
        boolean check = kind.isCheck() && look.text().isEmpty() && row < model.filledRows();
        Label label = next(
                look.text(),
                "sheet-cell",
                look.tone() == GridModel.Tone.PLAIN ? "" : look.tone().name().toLowerCase(Locale.ROOT),
                look.grade() == null ? "" : "wash-" + look.grade().limitsPassed(),
                kind.isCheck() ? "centred" : kind.isNumeric() ? "numeric" : "frozen",
                kind.isReadOnly() && look.grade() == null ? "derived" : "",
                model.isFlagged(row, column) ? "flagged" : "");
        boolean isVoid = look.tone() == GridModel.Tone.VOID;
        boolean hasIcon = isVoid || look.tone() == GridModel.Tone.INHERITED;
        Object graphic = hasIcon ? look.tone() : check ? look.isChecked() : look.mark();
        if (!graphic.equals(label.getUserData())) {
            label.setUserData(graphic);
            label.setGraphic(
                    hasIcon
                            ? new FontIcon(isVoid ? Feather.ALERT_TRIANGLE : Feather.CORNER_DOWN_RIGHT)
                            : check
                                    ? new FontIcon(look.isChecked() ? Feather.CHECK_SQUARE : Feather.SQUARE)
                                    : look.mark() < 0 ? null : Widgets.dot(look.mark()));
        }
        label.pseudoClassStateChanged(
                SELECTED, chosen.contains(row, column) && !chosen.equals(Selection.at(row, column)));
        place(label, x(column), y(row), width(column), ROW);
    }

    private void drawHeading(int column) {
        GridModel.Column kind = model.columns().get(column);
        Label label = next(
                kind.title() + "\n" + kind.subtitle()
                        + " ".repeat(kind.subtitle().isEmpty() ? 1 : 0),
                "sheet-cell",
                "sheet-heading",
                kind.isCheck() ? "centred" : kind.isNumeric() ? "numeric" : "frozen",
                "");
        label.setUserData(null);
        label.setGraphic(null);
        label.pseudoClassStateChanged(SELECTED, false);
        place(label, x(column), 0, width(column), HEADER);
    }

    private Label next(String text, String... classes) {
        if (used == cells.getChildren().size()) {
            Label fresh = new Label();
            fresh.setManaged(false);
            cells.getChildren().add(fresh);
        }
        Label label = (Label) cells.getChildren().get(used++);
        label.setText(text);
        label.setVisible(true);
        if (!label.getStyleClass().equals(List.of(classes))) {
            label.getStyleClass().setAll(classes);
        }
        return label;
    }

    /** This runs after the frame's styling pass, so a label that has changed is styled here or would lag a frame. */
    private static void place(Label label, double x, double y, double width, double height) {
        label.resizeRelocate(x, y, width, height);
        label.applyCss();
        label.layout();
    }

    private void measure() {
        List<GridModel.Column> columns = model.columns();
        lefts = new double[columns.size() + 1];
        for (int c = 0; c < columns.size(); c++) {
            lefts[c + 1] = lefts[c] + Math.round(columns.get(c).width());
        }
        ScrollBars.fit(across, lefts[columns.size()] - lefts[1], getWidth() - BAR - lefts[1]);
        ScrollBars.fit(down, model.rows() * ROW, bodyHeight());
    }

    private double x(int column) {
        return column == 0 ? 0 : lefts[column] - Math.round(across.getValue());
    }

    private double y(int row) {
        return HEADER + row * ROW - (double) Math.round(down.getValue());
    }

    private double width(int column) {
        return lefts[column + 1] - lefts[column];
    }
}
