package app.backhaul.ui.answers;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.canvas.GraphicsContext;
import org.jfree.fx.FXFontMetrics;
import org.jfree.fx.FXGraphics2D;
import org.jspecify.annotations.Nullable;

/** Hands what a chart draws to its {@link Marks}. */
final class MarkGraphics extends FXGraphics2D {
    private static final int MOST_MEASURED = 1000;

    private final Marks marks;
    private final Map<Font, FontMetrics> metrics = new HashMap<>();

    MarkGraphics(GraphicsContext unseen, Marks marks) {
        super(unseen);
        this.marks = marks;
    }

    @Override
    public void fill(Shape shape) {
        marks.add(shape, (Color) getPaint(), null);
    }

    @Override
    public void draw(Shape shape) {
        marks.add(shape, (Color) getPaint(), (BasicStroke) getStroke());
    }

    @Override
    public void drawString(String text, float x, float y) {
        marks.add(text, x, y, getFont(), (Color) getPaint());
    }

    @Override
    public void setClip(@Nullable Shape clip) {}

    @Override
    public void clip(@Nullable Shape clip) {}

    /** Each frame of a drag measures the same few dozen words. */
    @Override
    public FontMetrics getFontMetrics(Font wanted) {
        return metrics.computeIfAbsent(wanted, key -> new FXFontMetrics(key, this) {
            private final Map<String, Rectangle2D> measured = new HashMap<>();

            @Override
            public Rectangle2D getStringBounds(String text, Graphics context) {
                if (measured.size() > MOST_MEASURED) {
                    measured.clear();
                }
                return measured.computeIfAbsent(text, unused -> super.getStringBounds(text, context))
                        .getBounds2D();
            }
        });
    }
}
