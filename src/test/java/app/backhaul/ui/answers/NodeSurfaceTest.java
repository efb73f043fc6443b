package app.backhaul.ui.answers;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.charts.ChartTheme;
import app.backhaul.charts.ClassFunctionChart;
import app.backhaul.model.Project;
import app.backhaul.model.criteria.LimitPosition;
import app.backhaul.model.criteria.Side;
import app.backhaul.ranking.ClassFunction;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Rankings;
import app.backhaul.ui.window.Theme;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.ChartEntity;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class NodeSurfaceTest {
    private static final int WIDTH = 700;
    private static final int HEIGHT = 400;
    private static final LimitPosition THIRD = new LimitPosition(Side.UPPER, 2);

    @BeforeAll
    static void startToolkit() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        WaitForAsyncUtils.waitForAsyncFx(20_000, Theme::loadFonts);
    }

    @Test
    void itLooksLikeACanvasWhateverItDrewBefore() {
        WaitForAsyncUtils.waitForAsyncFx(20_000, () -> {
            ChartSurface nodes = new NodeSurface();
            ChartSurface canvas = new CanvasSurface();
            nodes.draw(plot(Cases.load("size-30"), 1), WIDTH, HEIGHT);
            nodes.draw(published(18), WIDTH, HEIGHT);
            canvas.draw(published(18), WIDTH, HEIGHT);

            // The two smooth the edges of lines and letters a little differently.
            assertThat(unlikePixels(picture(nodes), picture(canvas))).isLessThan(WIDTH * HEIGHT / 500);
        });
    }

    @Test
    void movingALimitTouchesOnlyTheTwoRangesBesideIt() {
        WaitForAsyncUtils.waitForAsyncFx(20_000, () -> {
            ChartSurface nodes = new NodeSurface();
            nodes.draw(published(18), WIDTH, HEIGHT);
            List<Node> ranges = ((Parent)
                            ((Parent) nodes.node()).getChildrenUnmodifiable().get(0))
                    .getChildrenUnmodifiable().stream()
                            .filter(node -> node.getBoundsInParent().getHeight() > HEIGHT / 2.0)
                            .toList();
            Set<Node> touched = new HashSet<>();
            ranges.forEach(
                    range -> range.boundsInParentProperty().addListener((property, old, now) -> touched.add(range)));

            nodes.draw(published(20), WIDTH, HEIGHT);

            assertThat(ranges).hasSize(6);
            assertThat(touched).containsExactlyInAnyOrder(ranges.get(2), ranges.get(3));
        });
    }

    @Test
    void everyDotHasItsTooltip() {
        WaitForAsyncUtils.waitForAsyncFx(20_000, () -> {
            ChartSurface nodes = new NodeSurface();
            nodes.draw(published(18), WIDTH, HEIGHT);
            Collection<?> parts = nodes.parts().getEntityCollection().getEntities();

            Cases.load("published")
                    .providers()
                    .forEach(provider -> assertThat(parts.stream()
                                    .map(part -> ((ChartEntity) part).getToolTipText())
                                    .filter(Objects::nonNull))
                            .anyMatch(tip -> tip.startsWith(provider.name() + ": ")));
        });
    }

    private static JFreeChart published(double limit) {
        Project project = Cases.load("published");
        return plot(project.withCriterion(project.criteria().get(0).withLimit(THIRD, limit)), 0);
    }

    private static JFreeChart plot(Project project, int index) {
        Ranking ranking = Rankings.of(project).first();
        ClassFunction function = ranking.functions().stream()
                .filter(f -> f.criterion().equals(project.criteria().get(index)))
                .findFirst()
                .orElseThrow();
        JFreeChart chart = ClassFunctionChart.of(
                function,
                ranking,
                index,
                ClassFunctionChart.axisFor(function.criterion(), new double[0]),
                ChartTheme.LIGHT);
        chart.setBackgroundPaint(null);
        return chart;
    }

    private static Image picture(ChartSurface surface) {
        SnapshotParameters frame = new SnapshotParameters();
        frame.setViewport(new Rectangle2D(0, 0, WIDTH, HEIGHT));
        return surface.node().snapshot(frame, null);
    }

    private static int unlikePixels(Image one, Image other) {
        int unlike = 0;
        for (int x = 0; x < WIDTH; x++) {
            for (int y = 0; y < HEIGHT; y++) {
                Color a = one.getPixelReader().getColor(x, y);
                Color b = other.getPixelReader().getColor(x, y);
                if (Math.abs(a.getRed() - b.getRed())
                                + Math.abs(a.getGreen() - b.getGreen())
                                + Math.abs(a.getBlue() - b.getBlue())
                        > 0.15) {
                    unlike++;
                }
            }
        }
        return unlike;
    }
}
