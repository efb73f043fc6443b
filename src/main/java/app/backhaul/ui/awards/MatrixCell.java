package app.backhaul.ui.awards;

import app.backhaul.charts.Palette;
import app.backhaul.model.Provider;
import app.backhaul.ui.controls.Widgets;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One cell of the matrix. It is reused as the matrix scrolls. */
final class MatrixCell extends StackPane {
    private final Label text = new Label();
    private final Rectangle tint = new Rectangle();
    private final FontIcon icon = new FontIcon(Feather.LOCK);
    private Supplier<String> hint = () -> "";
    private double weight;
    private boolean isHeading;

    MatrixCell() {
        setManaged(false);
        tint.setManaged(false);
        text.setMinSize(0, 0);
        text.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        getChildren().addAll(tint, text);
        setOnMouseEntered(event -> text.setTooltip(hint.get().isEmpty() ? null : new Tooltip(hint.get())));
    }

    void displayHeading(Matrix matrix, int column) {
        // A provider's first word gets a line of its own, and each line is cut in its middle if need be.
        String heading = matrix.heading(column);
        show(
                matrix.provider(column).isPresent() ? heading.replaceFirst(" ", "\n") : heading,
                kind(matrix, column),
                "head",
                "plain");
        isHeading = true;
        text.setGraphic(null);

        hint = () -> matrix.provider(column).map(Provider::name).orElse("");
        colour(matrix, column, 1, 1);
    }

    void display(Matrix matrix, int row, int column) {
        Matrix.Entry entry = matrix.entry(row, column);
        show(
                entry.text(),
                kind(matrix, column),
                row < matrix.lotRows() ? "body" : "foot",
                entry.tone().name().toLowerCase(Locale.ROOT));
        isHeading = false;

        icon.setIconCode(entry.mark() == Matrix.Mark.EXCLUDED ? Feather.SLASH : Feather.LOCK);
        text.setGraphic(entry.mark() == Matrix.Mark.NONE ? null : icon);
        hint = () -> matrix.share(row, column)
                .map(share -> (share.title() + "\n" + share.reason()).strip())
                .or(() -> matrix.lot(row).map(lot -> "Show " + lot.name() + " alone"))
                .orElse("");
        colour(matrix, column, entry.weight(), 0.28);
    }

    /** A heading is underlined in its provider's colour, and a share has a bar of it, as long as its part of the lot. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        double length = weight == 0 ? 0 : Math.max(2, weight * (getWidth() - 5));
        tint.setX(2);
        tint.setY(isHeading ? getHeight() - 4 : 2);
        tint.setWidth(length);
        tint.setHeight(isHeading ? 3 : getHeight() - 5);
    }

    private void show(String words, String kind, String part, String tone) {
        List<String> classes = List.of("matrix-cell", part, "tone-" + tone, kind);
        if (!getStyleClass().equals(classes)) {
            getStyleClass().setAll(classes);
        }
        text.setText(words);
    }

    private static String kind(Matrix matrix, int column) {
        return matrix.isText(column) ? "names" : matrix.provider(column).isEmpty() ? "sums" : "shares";
    }

    private void colour(Matrix matrix, int column, double length, double opacity) {
        weight = matrix.provider(column).isPresent() ? length : 0;
        matrix.provider(column)
                .ifPresent(provider ->
                        tint.setFill(Widgets.colour(Palette.of(provider)).deriveColor(0, 1, 1, opacity)));
        setNeedsLayout(true);
    }
}
