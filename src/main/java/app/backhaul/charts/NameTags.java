package app.backhaul.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** Writes a name right beside its point. One that finds no free place there is left to its tooltip. */
final class NameTags extends AbstractXYAnnotation {
    /** @param name empty for a point that is only to be kept clear of */
    record Tag(double x, double y, String name, Color colour) {}

    private static final int HEIGHT = 13;
    private static final int DOT = 5;
    private static final int AWAY = 9;

    private final List<Tag> tags;
    private final Color background;

    /** The first have the best choice of places. */
    NameTags(List<Tag> tags, Color background) {
        this.background = background;
        this.tags = tags;
    }

    @Override
    public void draw(
            Graphics2D g2,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis x,
            ValueAxis y,
            int renderer,
            PlotRenderingInfo info) {
        g2.setFont(Typeface.REGULAR.font(12));
        List<Rectangle2D> taken = new ArrayList<>();
        for (Tag tag : tags) {
            taken.add(new Rectangle2D.Double(
                    x.valueToJava2D(tag.x(), area, RectangleEdge.BOTTOM) - DOT,
                    y.valueToJava2D(tag.y(), area, RectangleEdge.LEFT) - DOT,
                    2 * DOT,
                    2 * DOT));
        }
        for (int i = 0; i < tags.size(); i++) {
            Tag tag = tags.get(i);
            if (!tag.name().isEmpty()) {
                places(taken.get(i), g2.getFontMetrics().stringWidth(tag.name()))
                        .filter(box -> area.contains(box) && taken.stream().noneMatch(box::intersects))
                        .findFirst()
                        .ifPresent(box -> {
                            taken.add(box);
                            g2.setPaint(background);
                            g2.fill(box);
                            g2.setPaint(tag.colour());
                            g2.drawString(tag.name(), (float) box.getX(), (float) box.getMaxY() - 2);
                        });
            }
        }
    }

    private static Stream<Rectangle2D> places(Rectangle2D dot, double width) {
        double x = dot.getCenterX();
        double y = dot.getCenterY();
        double level = y - HEIGHT / 2.0;
        double above = y - DOT - 1 - HEIGHT;
        double below = y + DOT + 1;
        return Stream.of(new double[][] {
                    {x + AWAY, level},
                    {x - AWAY - width, level},
                    {x - width / 2, above},
                    {x - width / 2, below},
                    {x + 2, above},
                    {x + 2, below},
                    {x - 2 - width, above},
                    {x - 2 - width, below}
                })
                .map(corner -> new Rectangle2D.Double(corner[0], corner[1], width, HEIGHT));
    }
}
