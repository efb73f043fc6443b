package app.backhaul.ui.controls;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;

/** Table columns whose cells are drawn from the whole row. */
public final class Columns {
    /** One cell's content. It is reused from row to row. */
    public record View<T>(Node node, Consumer<T> display) {
        private void displayIn(Labeled cell, @Nullable T item) {
            cell.setGraphic(item == null ? null : node);
            if (item != null) {
                display.accept(item);
            }
        }
    }

    private Columns() {}

    public static <T> TableColumn<T, T> of(String heading, double width, Supplier<View<T>> views) {
        TableColumn<T, T> column = new TableColumn<>(heading);
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        column.setCellFactory(unused -> new TableCell<>() {
            private final View<T> view = views.get();

            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                view.displayIn(this, empty ? null : item);
            }
        });
        return column;
    }

    public static <T> TableColumn<T, T> number(String heading, double width, Function<T, String> text) {
        TableColumn<T, T> column = of(heading, width, () -> {
            Label label = new Label();
            return new View<>(label, item -> label.setText(text.apply(item)));
        });
        column.getStyleClass().add("numeric");
        return column;
    }

    /** A list cell that is never wider than its list. */
    public static <T> ListCell<T> listCell(Supplier<View<T>> views) {
        View<T> view = views.get();
        ListCell<T> cell = new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                view.displayIn(this, empty ? null : item);
            }
        };
        cell.setPrefWidth(0);
        return cell;
    }

    /** Gives one column the width that the others leave. */
    public static void stretch(TableView<?> table, TableColumn<?, ?> column, double least) {
        table.widthProperty()
                .addListener((property, old, width) -> column.setPrefWidth(Math.max(
                        least,
                        width.doubleValue()
                                - 16
                                - table.getColumns().stream()
                                        .filter(other -> !other.equals(column))
                                        .mapToDouble(TableColumn::getWidth)
                                        .sum())));
    }

    /** For a name, which is cut in the middle: long names often differ only at their ends. */
    public static Label name() {
        Label label = clipped();
        label.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        return label;
    }

    /** A label that shows its whole text in a tooltip, for when it is cut short. */
    public static Label clipped(String... classes) {
        Label label = Widgets.label("", classes);
        label.setMinWidth(0);
        label.setOnMouseEntered(event ->
                label.setTooltip(label.prefWidth(-1) > label.getWidth() + 1 ? new Tooltip(label.getText()) : null));
        return label;
    }
}
