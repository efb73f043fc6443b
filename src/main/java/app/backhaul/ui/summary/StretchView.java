package app.backhaul.ui.summary;

import app.backhaul.charts.SweepChart;
import app.backhaul.ui.answers.ChartPane;
import app.backhaul.ui.answers.Throttle;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.Pause;
import app.backhaul.ui.results.PlanWatch;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;

/** The small chart of the split as the stretch grows. */
final class StretchView extends VBox {
    private static final double HEIGHT = 116;

    StretchView(Workbench bench, PlanWatch watch) {
        super(2);
        StretchController controller = new StretchController(bench, watch);
        ChartPane chart = Widgets.named("uncertainty-chart", new ChartPane(bench, "Returns against stretch"));
        chart.setMinHeight(HEIGHT);
        chart.setPrefHeight(HEIGHT);
        Label caption = Widgets.label("If stated limits could stretch by…", "caption");
        caption.setTooltip(new Tooltip(
                "Who would get the returns if plans could go this far above stated capacities and budgets"));
        Hyperlink stop = Widgets.styled(Widgets.link("Stop", controller::stop), "small-print");
        Hyperlink start = Widgets.styled(Widgets.link("Work it out", controller::start), "small-print");
        getChildren().addAll(new Separator(), Widgets.row(caption, Widgets.spacer(), stop, start), chart);
        setMinHeight(USE_PREF_SIZE);
        Runnable showState = () -> {
            boolean working = controller.slow().get();
            Widgets.show(this, controller.isDrawable());
            Widgets.show(stop, working);
            Widgets.show(
                    start,
                    !working
                            && !controller.isComplete()
                            && watch.settled().get().isPresent());
            chart.setVisible(controller.sweep().get().isPresent());
            chart.setOpacity(controller.isCurrent() ? 1 : 0.4);
        };
        // Between the edits of a drag the sweep is only briefly behind, which is not worth a flicker.
        Widgets.watch(this, new Pause(showState), watch.shown(), watch.settled());
        Widgets.watch(this, showState, controller.slow());
        Widgets.watch(
                this,
                () -> {
                    controller.inChosenLot().ifPresent(sweep -> chart.display(theme -> SweepChart.small(sweep, theme)));
                    if (controller.isCurrent() || controller.sweep().get().isEmpty()) {
                        showState.run();
                    }
                },
                controller.sweep(),
                bench.chosenLot());
        Widgets.watch(this, new Throttle(controller::follow), watch.settled());
    }
}
