package app.backhaul.ui.summary;

import app.backhaul.charts.Palette;
import app.backhaul.ui.answers.Meter;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.Widgets;
import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;

/** One provider in the side panel: its quantity, a bar, and a note that wraps and is never cut. */
final class StandingCell extends Region {
    private static final double LINE = 18;
    private static final double RANK = 22;
    private static final double METER = 5;
    private static final double GAP = 6;

    private final Label rank = Widgets.label("", "rank");
    private final Label name = Columns.name();
    private final Label quantity = Widgets.label("", "strong", "quantity");
    private final Label note = Widgets.paragraph("", "caption", "note");
    private final Meter meter = new Meter(METER);
    private final Circle dot = Widgets.dot(0);

    StandingCell() {
        getStyleClass().add("standing");
        setManaged(false);
        getChildren().addAll(rank, dot, name, quantity, meter, note);
        getChildren().forEach(part -> part.setManaged(false));
    }

    /** Puts it at this height in the list, and returns how much room it takes. */
    double display(StandingRow row, double y, double width) {
        Color colour = Widgets.colour(Palette.of(row.provider()));
        double length = (double) row.quantity() / row.largest();
        dot.setFill(colour);
        rank.setText(row.rank());
        name.setText(row.provider().name());
        quantity.setText(row.returns());
        note.setText(row.note());
        note.pseudoClassStateChanged(Styles.STATE_WARNING, row.isStretched());
        meter.setVisible(row.quantity() > 0);
        meter.display(List.of(
                new Meter.Part(length * (1 - row.aboveCapacity()), colour, ""),
                new Meter.Part(length * row.aboveCapacity(), colour.deriveColor(0, 1, 1, 0.4), "")));

        double rankWidth = row.standing() == null ? 0 : Math.max(RANK, rank.prefWidth(-1));
        double left = rankWidth == 0 ? 0 : rankWidth + GAP;
        double figure = Math.ceil(quantity.prefWidth(-1));
        rank.resizeRelocate(0, 0, rankWidth, LINE);
        dot.setCenterX(left + dot.getRadius());
        dot.setCenterY(LINE / 2);
        name.resizeRelocate(left + 15, 0, width - left - 15 - figure - GAP, LINE);
        quantity.resizeRelocate(width - figure, 0, figure, LINE);
        meter.resizeRelocate(left, LINE + 1, width - left, METER);
        double top = LINE + (row.quantity() > 0 ? METER + 3 : 0);
        double noteHeight = note.getText().isEmpty() ? 0 : Math.ceil(note.prefHeight(width - left));
        note.resizeRelocate(left, top, width - left, noteHeight);
        resizeRelocate(0, y, width, top + noteHeight + GAP);
        setVisible(true);
        return getHeight();
    }
}
