package app.backhaul.ui.answers;

import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Tooltip;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.ChartEntity;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a chart as nodes, and moves only those that differ from the last drawing. JavaFX then repaints just what changed,
 * where a canvas would be cleared, filled and copied whole on every frame of a drag. It serves charts of plain colours and
 * level text, that need no clip.
 */
final class NodeSurface implements ChartSurface {
    private final Marks marks = new Marks();
    private final Canvas unseen = new Canvas(1, 1);
    private final MarkGraphics graphics = new MarkGraphics(unseen.getGraphicsContext2D(), marks);
    private final Tooltip tooltip = new Tooltip();
    private Consumer<@Nullable ChartRenderingInfo> drawing = info -> {};
    private @Nullable ChartRenderingInfo parts;

    NodeSurface() {
        node().setOnMouseMoved(event -> {
            ChartEntity part = parts().getEntityCollection().getEntity(event.getX(), event.getY());
            if (part == null || part.getToolTipText() == null) {
                tooltip.hide();
            } else {
                tooltip.setText(part.getToolTipText());
                tooltip.show(node(), event.getScreenX() + 12, event.getScreenY() + 12);
            }
        });
        node().setOnMouseExited(event -> tooltip.hide());
        node().sceneProperty().addListener(scene -> tooltip.hide());
    }

    @Override
    public Node node() {
        return marks;
    }

    @Override
    public void draw(JFreeChart chart, double width, double height) {
        drawing = info -> {
            // A canvas that is never shown keeps its orders until it is cleared.
            unseen.getGraphicsContext2D().clearRect(0, 0, 1, 1);
            chart.draw(graphics, new Rectangle2D.Double(0, 0, (int) width, (int) height), info);
            marks.finish();
        };
        parts = null;
        drawing.accept(null);
    }

    /** Found only when asked for, as every tooltip is worded with them. */
    @Override
    public ChartRenderingInfo parts() {
        if (parts == null) {
            parts = new ChartRenderingInfo();
            drawing.accept(parts);
        }
        return parts;
    }
}
