package app.backhaul.ui.summary;

import app.backhaul.charts.Palette;
import app.backhaul.ui.answers.Meter;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.Widgets;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;

/** The providers, those who get work first, each with its quantity, a bar, and what must be said about it. */
final class StandingList extends ListView<Integer> {
    /** The items are only places in the order, so that a new result changes the rows in sight and builds none. */
    private final ObjectProperty<List<StandingRow>> rows = new SimpleObjectProperty<>(List.of());

    StandingList() {
        setId("standings");
        setAccessibleText("Ranking and plan");
        setCellFactory(unused -> new RowCell());
    }

    void display(List<StandingRow> shown) {
        rows.set(shown);
        if (getItems().size() != shown.size()) {
            getItems().setAll(IntStream.range(0, shown.size()).boxed().toList());
        }
    }

    /** It grows with its note, which is never cut. */
    private final class RowCell extends ListCell<Integer> {
        private final Label rank = Widgets.label("", "rank");
        private final Label name = Columns.name();
        private final Label quantity = Widgets.label("", "strong", "quantity");
        private final Label note = Widgets.optionalParagraph("caption", "note");
        private final Meter bar = new Meter(5);
        private final Circle dot = Widgets.dot(0);
        private final HBox whole;

        RowCell() {
            name.setGraphic(dot);
            Stream.of(rank, quantity).forEach(label -> label.setMinWidth(USE_PREF_SIZE));
            VBox lines = new VBox(2, new HBox(6, name, Widgets.spacer(), quantity), bar, note);
            lines.setMinWidth(0);
            lines.setPrefWidth(0);
            whole = Widgets.styled(new HBox(6, rank, Widgets.grown(lines)), "standing");
            setPrefWidth(0);
            Widgets.watch(this, this::display, rows);
        }

        @Override
        protected void updateItem(@Nullable Integer place, boolean empty) {
            super.updateItem(place, empty);
            display();
        }

        @Override
        protected double computePrefHeight(double width) {
            return getGraphic() == null ? 34 : 3 + whole.prefHeight(Math.max(100, StandingList.this.getWidth() - 14));
        }

        private void display() {
            Integer place = getItem();
            boolean filled = place != null && place < rows.get().size();
            setGraphic(filled ? whole : null);
            if (filled) {
                display(rows.get().get(place));
            }
        }

        private void display(StandingRow row) {
            Color colour = Widgets.colour(Palette.of(row.provider()));
            double length = (double) row.quantity() / row.largest();
            dot.setFill(colour);
            rank.setText(row.rank());
            Widgets.show(rank, !rank.getText().isEmpty());
            name.setText(row.provider().name());
            quantity.setText(row.returns());
            note.setText(row.note());
            note.pseudoClassStateChanged(Styles.STATE_WARNING, row.isStretched());
            Widgets.show(bar, row.quantity() > 0);
            bar.display(List.of(
                    new Meter.Part(length * (1 - row.aboveCapacity()), colour, ""),
                    new Meter.Part(length * row.aboveCapacity(), colour.deriveColor(0, 1, 1, 0.4), "")));
        }
    }
}
