package app.backhaul.ui.answers;

import app.backhaul.io.table.Delimited;
import app.backhaul.report.Cell;
import app.backhaul.report.Table;
import app.backhaul.ui.controls.ClipboardText;
import app.backhaul.ui.controls.Widgets;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** Shows a {@link Table}. Long text wraps, and Copy takes the whole table, ready for Excel. */
final class ResultTable extends TableView<List<Cell>> {
    private static final int ROWS_MEASURED = 100;
    private static final double CHARACTER = 7.2;
    private static final double PADDING = 24;
    private static final int LONGEST_WORD = 15;
    private static final int LONGEST_HEADING = 36;
    private static final int CUT_HEADING = 15;

    private Table table = Table.EMPTY;
    private double[] wanted = new double[0];
    private double[] least = new double[0];

    ResultTable() {
        Widgets.styled(this, Styles.DENSE, "result-table");
        setPlaceholder(new Label());
        widthProperty().addListener((property, old, width) -> fitColumns());
        MenuItem copy = Widgets.item("Copy table", this::copy);
        setContextMenu(new ContextMenu(copy));
        setOnKeyPressed(event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                copy();
                event.consume();
            }
        });
    }

    void display(Table shown) {
        boolean sameColumns =
                shown.headings().equals(table.headings()) && !table.rows().isEmpty();
        table = shown;
        if (!sameColumns) {
            getItems().clear();
            getColumns()
                    .setAll(IntStream.range(0, shown.headings().size())
                            .mapToObj(this::column)
                            .toList());
        }
        wanted = widths(String::length);
        least = widths(ResultTable::longestWord);
        fitColumns();
        getItems().setAll(shown.rows());
    }

    private TableColumn<List<Cell>, Cell> column(int index) {
        String heading = table.headings().get(index);
        TableColumn<List<Cell>, Cell> column = new TableColumn<>(heading);
        if (heading.length() > LONGEST_HEADING) {
            // A provider's name can be a heading. It is cut to leave room for the rest, and shown whole on pointing.
            Label cut = new Label(heading);
            cut.setTooltip(new Tooltip(heading));
            cut.maxWidthProperty().bind(column.widthProperty().subtract(PADDING));
            column.setText("");
            column.setGraphic(cut);
        }
        column.setSortable(false);
        column.setReorderable(false);
        if (table.isNumeric(index)) {
            column.getStyleClass().add("numeric");
        }
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(
                index < row.getValue().size() ? row.getValue().get(index) : Cell.BLANK));
        column.setCellFactory(unused -> new CellView());
        return column;
    }

    /** What each column needs for its heading, its numbers, and so many characters of each text. */
    private double[] widths(ToIntFunction<String> characters) {
        return IntStream.range(0, table.headings().size())
                .mapToDouble(c -> PADDING
                        + CHARACTER
                                * table.rows().stream()
                                        .limit(ROWS_MEASURED)
                                        .map(row -> row.get(c))
                                        .mapToInt(cell -> (cell.isNumber()
                                                        ? cell.display().length()
                                                        : characters.applyAsInt(cell.display()))
                                                + (cell.series() < 0 ? 0 : 2))
                                        .reduce(roomFor(table.headings().get(c)), Math::max))
                .toArray();
    }

    private static int roomFor(String heading) {
        return heading.length() > LONGEST_HEADING ? CUT_HEADING : heading.length();
    }

    private static int longestWord(String text) {
        return Math.min(
                LONGEST_WORD,
                Arrays.stream(text.split(" ", -1))
                        .mapToInt(String::length)
                        .max()
                        .orElse(0));
    }

    private void fitColumns() {
        double[] widths = ColumnWidths.fit(wanted, least, getWidth() - 16);
        for (int c = 0; c < widths.length; c++) {
            getColumns().get(c).setPrefWidth(widths[c]);
        }
    }

    private void copy() {
        List<List<String>> rows = new ArrayList<>(
                List.of(table.headings().stream().map(Delimited::guarded).toList()));
        table.rows()
                .forEach(row -> rows.add(row.stream()
                        .map(cell -> cell.isNumber() ? cell.display() : Delimited.guarded(cell.text()))
                        .toList()));
        ClipboardText.set(Delimited.write(rows, '\t'));
    }

    private static final class CellView extends TableCell<List<Cell>, Cell> {
        CellView() {
            setWrapText(true);
        }

        @Override
        protected void updateItem(@Nullable Cell cell, boolean empty) {
            super.updateItem(cell, empty);
            Cell shown = cell == null || empty ? Cell.BLANK : cell;
            setText(shown.display());
            setGraphic(shown.series() < 0 ? null : Widgets.dot(shown.series()));
            setTooltip(shown.grade() == null ? null : new Tooltip(shown.grade().label()));
            getStyleClass().removeIf(name -> name.startsWith("wash-"));
            if (shown.grade() != null) {
                getStyleClass().add("wash-" + shown.grade().limitsPassed());
            }
        }

        /** A table cell does not grow for wrapped text by itself. */
        @Override
        protected double computePrefHeight(double width) {
            Text measure = new Text(getText());
            measure.setFont(getFont());
            measure.setWrappingWidth(Math.max(
                    20,
                    getTableColumn().getWidth()
                            - snappedLeftInset()
                            - snappedRightInset()
                            - (getGraphic() == null ? 2 : 18)));
            return measure.getLayoutBounds().getHeight() + 13;
        }
    }
}
