package app.backhaul.ui.plan;

import app.backhaul.model.Uncertainty;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.Tabs;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Document;
import app.backhaul.ui.document.Workbench;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** How many returns there are and how far limits may stretch, over the plan that follows, its rules and its method. */
public final class PlanPage extends VBox {

    public PlanPage(Workbench bench) {
        super(8);
        Document document = bench.document();
        EntryField returns = new EntryField(
                "returns",
                "Returns to hand out",
                130,
                text -> document.edit("Change returns", p -> p.withReturns(Entries.whole(text))));
        getChildren()
                .addAll(
                        new HBox(
                                24,
                                returns,
                                new UncertaintySlider(
                                        "capacity",
                                        "Uncertainty: capacities may stretch by",
                                        document,
                                        Uncertainty::capacity,
                                        (u, value) -> new Uncertainty(value, u.budget())),
                                new UncertaintySlider(
                                        "budget",
                                        "Uncertainty: budgets may stretch by",
                                        document,
                                        Uncertainty::budget,
                                        (u, value) -> new Uncertainty(u.capacity(), value))),
                        new Tabs()
                                .add("Who gets what", () -> new AwardsView(bench))
                                .add("Award rules", () -> new RulesView(bench))
                                .add("Method", () -> new MethodView(bench)));
        Widgets.watch(
                this,
                () -> returns.display(
                        bench.project().returns() == 0
                                ? ""
                                : Numbers.whole(bench.project().returns())),
                document.projectProperty());
    }
}
