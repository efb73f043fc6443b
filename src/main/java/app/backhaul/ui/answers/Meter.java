package app.backhaul.ui.answers;

import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;

/** A bar made of coloured parts, each a share of its whole width. */
public final class Meter extends Region {
    public record Part(double share, Color colour, String meaning) {}

    private final Tooltip tooltip = new Tooltip();
    private List<Part> parts = List.of();

    public Meter(double height) {
        getStyleClass().add("meter");
        setMinSize(0, height);
        setPrefSize(60, height);
        setMaxHeight(height);
    }

    public void display(List<Part> shown) {
        parts = shown;
        while (getChildren().size() < shown.size()) {
            Rectangle bar = new Rectangle();
            bar.setManaged(false);
            getChildren().add(bar);
        }
        String meaning = shown.stream()
                .map(Part::meaning)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
        setAccessibleText(meaning);
        if (meaning.isEmpty() != tooltip.getText().isEmpty()) {
            if (meaning.isEmpty()) {
                Tooltip.uninstall(this, tooltip);
            } else {
                Tooltip.install(this, tooltip);
            }
        }
        tooltip.setText(meaning);
        setNeedsLayout(true);
    }

    @Override
    protected void layoutChildren() {
        double x = 0;
        for (int i = 0; i < getChildren().size(); i++) {
            Rectangle bar = (Rectangle) getChildren().get(i);
            double width = i < parts.size() && parts.get(i).share() > 0
                    ? Math.min(getWidth() - x, parts.get(i).share() * getWidth())
                    : 0;
            bar.setX(x);
            bar.setWidth(width);
            bar.setHeight(getHeight());
            bar.setFill(i < parts.size() ? parts.get(i).colour() : null);
            x += width;
        }
    }
}
