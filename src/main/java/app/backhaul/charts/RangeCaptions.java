package app.backhaul.charts;

import app.backhaul.model.criteria.Grade;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** Names each range along the top of a plot, cut to fit, so that colour is never the only cue. */
final class RangeCaptions extends AbstractXYAnnotation {
    record Caption(double from, double to, Grade grade) {}

    private final List<Caption> captions;
    private final ChartTheme theme;

    RangeCaptions(List<Caption> captions, ChartTheme theme) {
        this.captions = captions;
        this.theme = theme;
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
        FontMetrics metrics = g2.getFontMetrics();
        for (Caption caption : captions) {
            double left = x.valueToJava2D(caption.from(), area, RectangleEdge.BOTTOM);
            double width = x.valueToJava2D(caption.to(), area, RectangleEdge.BOTTOM) - left;
            g2.setPaint(Palette.of(caption.grade()));
            g2.fill(new Rectangle2D.Double(left, area.getMinY(), width, 3));
            g2.setPaint(theme.text());
            String label = caption.grade().label();
            String[] lines = metrics.stringWidth(label) <= width - 4 ? new String[] {label} : label.split(" ", -1);
            for (int i = 0; i < lines.length; i++) {
                String line = fitted(lines[i], width - 4, metrics);
                g2.drawString(
                        line,
                        (float) (left + (width - metrics.stringWidth(line)) / 2),
                        (float) area.getMinY() + 18 + 13 * i);
            }
        }
    }

    private static String fitted(String word, double width, FontMetrics metrics) {
        String text = word;
        for (int length = word.length() - 2; metrics.stringWidth(text) > width; length--) {
            if (length < 3) {
                return "";
            }
            text = word.substring(0, length) + ".";
        }
        return text;
    }
}
