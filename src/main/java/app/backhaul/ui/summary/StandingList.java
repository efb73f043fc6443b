package app.backhaul.ui.summary;

import app.backhaul.ui.controls.ScrollBars;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;

/**
 * The providers, those who get work first. It is redrawn on every frame of a drag, and a ListView whose rows differ in
 * height measures and restyles far more than is in sight, so this lays out its own few rows.
 */
final class StandingList extends Region {
    private static final double BAR = 8;

    private final List<StandingCell> cells = new ArrayList<>();
    private final ScrollBar bar = new ScrollBar();
    private final Rectangle clip = new Rectangle();
    private List<StandingRow> rows = List.of();

    StandingList() {
        setId("standings");
        setAccessibleText("Ranking and plan");
        setFocusTraversable(true);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        setClip(clip);
        bar.setOrientation(Orientation.VERTICAL);
        bar.setManaged(false);
        bar.valueProperty().addListener((property, old, value) -> setNeedsLayout(true));
        getChildren().add(bar);
        setOnScroll(event -> scrollBy(-event.getDeltaY() / 20));
        setOnKeyPressed(event -> {
            double steps = switch (event.getCode()) {
                case UP -> -1;
                case DOWN -> 1;
                case PAGE_UP -> -bar.getBlockIncrement();
                case PAGE_DOWN -> bar.getBlockIncrement();
                default -> 0;
            };
            if (steps != 0) {
                scrollBy(steps);
                event.consume();
            }
        });
    }

    /** Several calls within one frame cost one drawing. */
    void display(List<StandingRow> shown) {
        rows = shown;
        setNeedsLayout(true);
    }

    @Override
    protected void layoutChildren() {
        clip.setWidth(getWidth());
        clip.setHeight(getHeight());
        int first = (int) Math.max(0, Math.min(rows.size() - 1, Math.round(bar.getValue())));
        int drawn = 0;
        double y = 0;
        while (y < getHeight() && first + drawn < rows.size()) {
            if (drawn == cells.size()) {
                cells.add(new StandingCell());
                getChildren().add(cells.get(drawn));
                cells.get(drawn).applyCss();
            }
            y += cells.get(drawn).display(rows.get(first + drawn), y, getWidth() - BAR - 4);
            drawn++;
        }
        cells.subList(drawn, cells.size()).forEach(spare -> spare.setVisible(false));
        int whole = y > getHeight() ? drawn - 1 : drawn;
        // Rows differ in height, so the end is known only once it is in sight.
        bar.setMax(first + whole == rows.size() ? first : Math.max(first + 1, rows.size() - whole));
        bar.setValue(Math.min(bar.getValue(), bar.getMax()));
        ScrollBars.sizeThumb(bar, rows.size(), whole);
        bar.resizeRelocate(getWidth() - BAR, 0, BAR, getHeight());
    }

    private void scrollBy(double steps) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), bar.getValue() + steps)));
    }
}
