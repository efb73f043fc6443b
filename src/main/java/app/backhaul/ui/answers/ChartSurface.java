package app.backhaul.ui.answers;

import javafx.scene.Node;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;

/** What a {@link ChartPane} draws its chart on. */
interface ChartSurface {
    Node node();

    /** In place of the last one. */
    void draw(JFreeChart chart, double width, double height);

    /** Where the parts of the last chart have landed. */
    ChartRenderingInfo parts();
}
