package app.backhaul.ui.answers;

import app.backhaul.charts.ChartImage;
import app.backhaul.charts.ChartTheme;
import app.backhaul.io.export.Export;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Dialogs;
import app.backhaul.ui.document.Workbench;
import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows a chart in the window's theme, with tooltips and a menu to copy or save it. */
public final class ChartPane extends Region {
    private static final Dialogs.FileKind PNG = new Dialogs.FileKind("Picture", List.of("png"));
    private static final int PICTURE_WIDTH = 900;
    private static final int PICTURE_HEIGHT = 500;

    private final Workbench bench;
    private final String title;
    private final MenuButton menu = Widgets.styled(
            new MenuButton("", new FontIcon(Feather.SHARE)), Styles.FLAT, Styles.BUTTON_ICON, Tweaks.NO_ARROW);
    private final Supplier<ChartSurface> surfaces;
    private @Nullable ChartSurface surface;
    private @Nullable Drawn drawn;
    private @Nullable Function<ChartTheme, JFreeChart> chart;
    private @Nullable DoubleConsumer onClick;
    private boolean outdated;

    private record Drawn(JFreeChart chart, double width, double height) {}

    public ChartPane(Workbench bench, String title) {
        this(bench, title, CanvasSurface::new);
    }

    private ChartPane(Workbench bench, String title, Supplier<ChartSurface> surfaces) {
        this.surfaces = surfaces;
        this.bench = bench;
        this.title = title;
        setMinSize(0, 0);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(title);
        menu.getItems().setAll(items());
        menu.setTooltip(new Tooltip("Copy or save this chart"));
        menu.setAccessibleText("Copy or save this chart");
        ContextMenu context = new ContextMenu();
        setOnContextMenuRequested(event -> {
            context.getItems().setAll(items());
            context.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
        });
        setOnMouseClicked(this::clicked);
        Widgets.watch(this, this::redrawSoon, bench.dark());
    }

    /** For a plain chart that changes on every frame of a drag: see {@link NodeSurface}. */
    public static ChartPane forDragging(Workbench bench, String title) {
        return new ChartPane(bench, title, NodeSurface::new);
    }

    /** A button with the chart's menu, for the page to place. */
    public MenuButton menuButton() {
        return menu;
    }

    /** Several calls within one frame cost one drawing. */
    public void display(Function<ChartTheme, JFreeChart> builder) {
        chart = builder;
        redrawSoon();
    }

    /** Hears where along the horizontal axis the user clicks. */
    public void setOnClick(DoubleConsumer listener) {
        onClick = listener;
        setCursor(Cursor.HAND);
    }

    @Override
    protected void layoutChildren() {
        if (chart == null || getWidth() < 1 || getHeight() < 1) {
            return;
        }
        if (surface == null) {
            surface = surfaces.get();
            surface.node().setManaged(false);
            getChildren().add(surface.node());
        }
        if (outdated || drawn == null || drawn.width() != getWidth() || drawn.height() != getHeight()) {
            outdated = false;
            JFreeChart built = chart.apply(bench.chartTheme());
            // The window's own background shows through, which saves filling it twice.
            built.setBackgroundPaint(null);
            surface.draw(built, getWidth(), getHeight());
            drawn = new Drawn(built, getWidth(), getHeight());
        }
    }

    private void redrawSoon() {
        outdated = true;
        setNeedsLayout(true);
    }

    private void clicked(MouseEvent event) {
        if (onClick != null
                && surface != null
                && drawn != null
                && event.getButton() == MouseButton.PRIMARY
                && event.getClickCount() == 1) {
            Rectangle2D area = surface.parts().getPlotInfo().getDataArea();
            if (area.contains(event.getX(), event.getY())) {
                onClick.accept(drawn.chart()
                        .getXYPlot()
                        .getDomainAxis()
                        .java2DToValue(event.getX(), area, RectangleEdge.BOTTOM));
            }
        }
    }

    private List<MenuItem> items() {
        return List.of(Widgets.item("Copy chart", this::copy), Widgets.item("Save chart as PNG…", this::save));
    }

    private void copy() {
        withPicture(picture -> SwingFXUtils.toFXImage(picture, null), image -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
            bench.activity().say("The chart is on the clipboard.");
        });
    }

    private void save() {
        bench.dialogs()
                .chooseToSave("Save the chart", title, PNG)
                .ifPresent(file -> withPicture(
                        picture -> {
                            Export.picture(picture, file);
                            return file;
                        },
                        saved -> bench.activity().say("Saved " + saved + ".")));
    }

    /** Always on white, as it is meant for a document. */
    private <T> void withPicture(Function<BufferedImage, T> use, Consumer<T> done) {
        Function<ChartTheme, JFreeChart> builder = chart;
        if (builder != null) {
            bench.activity()
                    .run(
                            "Drawing the chart",
                            "The chart was not saved",
                            job -> use.apply(
                                    ChartImage.of(builder.apply(ChartTheme.LIGHT), PICTURE_WIDTH, PICTURE_HEIGHT)),
                            done);
        }
    }
}
