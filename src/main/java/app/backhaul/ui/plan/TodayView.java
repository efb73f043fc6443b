package app.backhaul.ui.plan;

import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.grid.SheetGrid;
import app.backhaul.ui.results.PlanWatch;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Who handles the returns today and at what price, which is what the saving is measured against. */
final class TodayView extends VBox {
    TodayView(Workbench bench, PlanWatch watch, Runnable importToday) {
        super(8);
        TodayController controller = new TodayController(bench, watch);
        Button plan = Widgets.named(
                "take-plan", Widgets.button("Take this plan as today", Feather.CHECK, controller::takePlan));
        MenuButton snapshot = Widgets.named("take-snapshot", new MenuButton("Take a snapshot's plan"));
        Button file = Widgets.named("import-today", Widgets.button("Import…", Feather.DOWNLOAD, importToday));
        file.setTooltip(new Tooltip("From a table with the columns Provider, Returns and, if you have it, Price"));
        Button clear = Widgets.named("clear-today", Widgets.button("Clear today", Feather.TRASH_2, controller::clear));
        SheetGrid sheet = new SheetGrid(
                controller, "Type or paste who handles how many today. Only the shares count, so any period will do.");
        getChildren().addAll(Widgets.row(plan, snapshot, file, Widgets.spacer(), clear), Widgets.grown(sheet));
        Widgets.watch(
                this,
                () -> {
                    controller.update();
                    sheet.refresh();
                    clear.setDisable(!controller.hasToday());
                    snapshot.getItems()
                            .setAll(controller.snapshots().stream()
                                    .map(kept -> Widgets.item(kept.name(), () -> controller.take(kept)))
                                    .toList());
                    snapshot.setDisable(snapshot.getItems().isEmpty());
                },
                bench.document().projectProperty(),
                bench.chosenLot());
        Widgets.watch(this, () -> plan.setDisable(!controller.canTakePlan()), watch.settled());
    }
}
