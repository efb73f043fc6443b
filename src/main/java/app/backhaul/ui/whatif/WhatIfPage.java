package app.backhaul.ui.whatif;

import app.backhaul.ui.controls.Tabs;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.LotChoice;
import app.backhaul.ui.results.PlanWatch;
import javafx.scene.layout.VBox;

/** How the plan would change if things were different. */
public final class WhatIfPage extends VBox {
    public WhatIfPage(Workbench bench) {
        PlanWatch watch = new PlanWatch(bench);
        WhatIfController controller = new WhatIfController(bench, watch);
        getChildren()
                .add(LotChoice.beside(
                        new Tabs()
                                .add("Vary a setting", () -> new SweepView(bench, watch))
                                .add("The price of quality", () -> new QualityView(bench, watch))
                                .add(
                                        "If a provider drops out",
                                        () -> Answers.following(bench, watch, "Drop-outs", controller::dropOuts))
                                .add(
                                        "Equal limits",
                                        () -> Answers.following(bench, watch, "Equal limits", controller::equalLimits))
                                .add("Snapshots", () -> new SnapshotsView(bench, watch)),
                        bench));
    }
}
