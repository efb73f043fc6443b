package app.backhaul.ui.plan;

import app.backhaul.ui.answers.AnswerView;
import app.backhaul.ui.awards.AwardsView;
import app.backhaul.ui.controls.Tabs;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.PlanWatch;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;

/** What the user steers by, over what the plan comes to, who gets what and why, today's split, the rules and the method. */
public final class PlanPage extends VBox {
    public PlanPage(Workbench bench, Consumer<List<Path>> previewImport) {
        super(8);
        PlanWatch watch = new PlanWatch(bench);
        Tabs tabs = new Tabs()
                .add("Who gets what", () -> new AwardsView(bench, watch))
                .add("Cost against quality", () -> valuePlot(bench, watch))
                .add("Today", () -> new TodayView(bench, watch, new TodayImport(bench, previewImport)::choose));
        ToggleButton today = lastOf(tabs);
        tabs.add("Award rules", () -> new RulesView(bench)).add("Method", () -> new MethodView(bench));
        tabs.setSpacing(8);
        tabs.setMinHeight(0);
        SteeringView steering = new SteeringView(bench);
        steering.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(steering, new OutcomeView(bench, watch, today::fire), tabs);
    }

    private static Node valuePlot(Workbench bench, PlanWatch watch) {
        ValueController controller = new ValueController(bench, watch);
        AnswerView plot = new AnswerView(bench, "Cost against quality", controller::question)
                .following(watch.shown(), bench.chosenLot());
        Widgets.watch(
                plot,
                () -> plot.setOpacity(watch.shown().get().state() == PlanWatch.State.OUT_OF_DATE ? 0.5 : 1),
                watch.shown());
        return plot;
    }

    private static ToggleButton lastOf(Tabs tabs) {
        List<Node> buttons = ((Parent) tabs.getChildren().get(0)).getChildrenUnmodifiable();
        return (ToggleButton) buttons.get(buttons.size() - 1);
    }
}
