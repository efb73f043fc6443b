package app.backhaul.ui.answers;

import app.backhaul.charts.Typeface;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.text.Font;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;

/** Draws any chart, whole each time. */
final class CanvasSurface implements ChartSurface {
    private final ChartCanvas canvas = new ChartCanvas(null);

    CanvasSurface() {
        // After a clip the canvas falls back to this font, while the chart library takes it to be still its own.
        canvas.getGraphicsContext2D().setFont(Font.font(Typeface.FAMILY, 12));
        // No chart here is large enough to need zooming or panning, and a stray one would look like a fault.
        Stream.of("pan", "scroll", "anchor")
                .map(canvas::getMouseHandler)
                .filter(Objects::nonNull)
                .forEach(canvas::removeMouseHandler);
        canvas.setOnScroll(null);
        canvas.setOnMousePressed(null);
        canvas.setOnMouseDragged(null);
        canvas.setOnMouseReleased(null);
        canvas.setOnMouseClicked(null);
    }

    @Override
    public Node node() {
        return canvas;
    }

    @Override
    public void draw(JFreeChart chart, double width, double height) {
        canvas.setChart(null);
        canvas.setWidth(width);
        canvas.setHeight(height);
        canvas.setChart(chart);
    }

    @Override
    public ChartRenderingInfo parts() {
        return canvas.getRenderingInfo();
    }
}
