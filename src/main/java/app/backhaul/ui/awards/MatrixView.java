package app.backhaul.ui.awards;

import app.backhaul.model.Lot;
import app.backhaul.ui.controls.ClipboardText;
import app.backhaul.ui.controls.ScrollBars;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.shares.Share;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Draws the part of a {@link Matrix} that is in sight. Headings, lots and totals stay in place while the rest scrolls. */
final class MatrixView extends Region {
    private static final double HEADER = 42;
    private static final double ROW = 26;
    private static final double TOTAL_ROW = 22;
    private static final double BAR = 10;
    private static final double LEAST_NAMES = 124;
    private static final double WIDEST_NAMES = 220;
    private static final double LEAST_COLUMN = 70;
    private static final double WIDEST_COLUMN = 120;

    private final Pane cells = new Pane();
    private final Region cursor = Widgets.styled(new Region(), "matrix-cursor");
    private final ScrollBar across = new ScrollBar();
    private final ScrollBar down = new ScrollBar();
    private final BiConsumer<Node, Share> explain;
    private final Consumer<Lot> open;
    private @Nullable Matrix matrix;
    private int row;
    private int column;
    private double[] leadWidths = {};
    private double leastColumn = LEAST_COLUMN;
    private int rowsInSight = 1;
    private int columnsInSight = 1;
    private int used;

    MatrixView(BiConsumer<Node, Share> explain, Consumer<Lot> open) {
        this.explain = explain;
        this.open = open;
        setId("matrix");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.TEXT);
        setMinSize(0, 0);
        down.setOrientation(Orientation.VERTICAL);
        cursor.setMouseTransparent(true);
        getChildren().addAll(cells, cursor, across, down);
        getChildren().forEach(child -> child.setManaged(false));
        Stream.of(across, down)
                .forEach(bar -> bar.valueProperty().addListener((property, old, value) -> requestLayout()));
        setOnScroll(event -> {
            ScrollBars.scroll(across, across.getValue() - event.getDeltaX() / 40);
            ScrollBars.scroll(down, down.getValue() - event.getDeltaY() / 20);
        });
        setOnKeyPressed(this::key);
        ContextMenu menu = new ContextMenu(Widgets.item("Copy table", this::copy));
        setOnContextMenuRequested(event -> menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
    }

    void display(Matrix shown) {
        matrix = shown;
        leadWidths = IntStream.range(0, shown.leads().size())
                .mapToDouble(
                        c -> shown.isText(c) ? widthOfNames(shown, c) : Math.max(58, widthOf(shown.longestTotal(c))))
                .toArray();
        leastColumn = Math.max(
                LEAST_COLUMN,
                widthOf(IntStream.range(leadWidths.length, shown.columns())
                        .map(shown::longestTotal)
                        .max()
                        .orElse(0)));
        row = Math.min(row, shown.rows() - 1);
        column = Math.min(column, shown.columns() - 1);
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        Matrix shown = matrix;
        if (shown == null) {
            return;
        }
        int providers = shown.columns() - leadWidths.length;
        double leading = Arrays.stream(leadWidths).sum();
        double totals = (shown.rows() - shown.lotRows()) * TOTAL_ROW;
        rowsInSight = Math.max(1, Math.min(shown.lotRows(), (int) ((getHeight() - HEADER - totals - BAR) / ROW)));
        double room = getWidth() - leading - (rowsInSight < shown.lotRows() ? BAR : 0);
        columnsInSight = Math.min(providers, Math.max(1, (int) (room / leastColumn)));
        double width = Math.floor(Math.min(WIDEST_COLUMN, room / Math.max(1, columnsInSight)));
        ScrollBars.fit(across, providers, columnsInSight);
        ScrollBars.fit(down, shown.lotRows(), rowsInSight);
        double right = leading + width * columnsInSight;
        across.resizeRelocate(leading, HEADER + rowsInSight * ROW + totals, right - leading, BAR);
        down.resizeRelocate(right, HEADER, BAR, rowsInSight * ROW);
        cursor.setVisible(false);
        used = 0;
        double x = 0;
        for (int c : IntStream.concat(
                        IntStream.range(0, leadWidths.length),
                        inSight(across, columnsInSight).map(c -> c + leadWidths.length))
                .toArray()) {
            double wide = c < leadWidths.length ? leadWidths[c] : width;
            drawColumn(shown, c, x, wide);
            x += wide;
        }
        cells.getChildren().subList(used, cells.getChildren().size()).forEach(spare -> spare.setVisible(false));
    }

    private void drawColumn(Matrix shown, int c, double x, double width) {
        MatrixCell heading = next(x, 0, width, HEADER);
        heading.displayHeading(shown, c);
        heading.setOnMouseClicked(event -> clicked(event, shown.lotRows(), c));
        double y = HEADER;
        for (int r : IntStream.concat(inSight(down, rowsInSight), IntStream.range(shown.lotRows(), shown.rows()))
                .toArray()) {
            double height = r < shown.lotRows() ? ROW : TOTAL_ROW;
            MatrixCell cell = next(x, y, width, height);
            cell.display(shown, r, c);
            cell.setOnMouseClicked(event -> clicked(event, r, c));
            if (r == row && c == column) {
                cursor.resizeRelocate(x, y, width, height);
                cursor.setVisible(true);
            }
            y += height;
        }
    }

    private MatrixCell next(double x, double y, double width, double height) {
        if (used == cells.getChildren().size()) {
            cells.getChildren().add(new MatrixCell());
        }
        MatrixCell cell = (MatrixCell) cells.getChildren().get(used++);
        cell.setVisible(true);
        cell.resizeRelocate(x, y, width, height);
        return cell;
    }

    private void clicked(MouseEvent event, int r, int c) {
        if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 1) {
            requestFocus();
            moveTo(r, c);
            act();
        }
    }

    private void key(KeyEvent event) {
        Runnable action = switch (event.getCode()) {
            case UP -> () -> moveTo(row - 1, column);
            case DOWN -> () -> moveTo(row + 1, column);
            case LEFT -> () -> moveTo(row, column - 1);
            case RIGHT -> () -> moveTo(row, column + 1);
            case PAGE_UP -> () -> moveTo(row - rowsInSight, column);
            case PAGE_DOWN -> () -> moveTo(row + rowsInSight, column);
            case HOME -> () -> moveTo(row, 0);
            case END -> () -> moveTo(row, Integer.MAX_VALUE);
            case ENTER, SPACE -> this::act;
            case C -> event.isShortcutDown() ? this::copy : null;
            default -> null;
        };
        if (action != null) {
            action.run();
            event.consume();
        }
    }

    private void moveTo(int r, int c) {
        Matrix shown = matrix;
        if (shown != null) {
            row = Math.max(0, Math.min(shown.rows() - 1, r));
            column = Math.max(0, Math.min(shown.columns() - 1, c));
            if (row < shown.lotRows()) {
                reveal(down, row, rowsInSight);
            }
            if (column >= leadWidths.length) {
                reveal(across, column - leadWidths.length, columnsInSight);
            }
            setAccessibleText(shown.entry(row, 0).text() + ", " + shown.heading(column) + ": "
                    + shown.entry(row, column).text());
            requestLayout();
            layout();
        }
    }

    private void act() {
        Matrix shown = matrix;
        if (shown != null) {
            shown.share(row, column)
                    .ifPresentOrElse(
                            share -> explain.accept(cursor, share),
                            () -> shown.lot(row).ifPresent(open));
        }
    }

    private void copy() {
        if (matrix != null) {
            ClipboardText.set(matrix.asText());
        }
    }

    private static double widthOfNames(Matrix matrix, int column) {
        int longest = IntStream.range(0, matrix.lotRows())
                .map(row -> matrix.entry(row, column).text().length())
                .max()
                .orElse(0);
        return Math.max(LEAST_NAMES, Math.min(WIDEST_NAMES, widthOf(longest)));
    }

    private static double widthOf(int characters) {
        return Math.ceil(14 + 6.6 * characters);
    }

    private static IntStream inSight(ScrollBar bar, int count) {
        int first = (int) Math.round(bar.getValue());
        return IntStream.range(first, first + count);
    }

    private static void reveal(ScrollBar bar, int index, int inSight) {
        ScrollBars.scroll(bar, Math.min(index, Math.max(bar.getValue(), index - inSight + 1.0)));
    }
}
