package app.backhaul.ui.plan;

import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.Tabs;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.grid.SheetGrid;
import app.backhaul.ui.providers.ProviderTable;
import app.backhaul.ui.results.ChosenLot;
import java.util.Objects;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The award rules: those for the whole project, each lot's, and each provider's own terms and stretch. */
final class RulesView extends VBox {
    private final Workbench bench;
    private final RulesController controller;
    private final StackPane sheets = Widgets.grown(new StackPane());
    private @Nullable Boolean withLots;

    RulesView(Workbench bench) {
        super(8);
        this.bench = bench;
        controller = new RulesController(bench);
        Label scope = Widgets.paragraph("These hold among the providers' totals over all lots.", "caption");
        // With one lot it is at the top of the page.
        Node smallest = field("min-award", Rule.SMALLEST_AWARD);
        HBox fields = Widgets.fields(
                field("max-share", Rule.LARGEST_SHARE),
                field("min-providers", Rule.FEWEST_PROVIDERS),
                field("max-providers", Rule.MOST_PROVIDERS),
                smallest,
                scope);
        HBox.setMargin(scope, new Insets(24, 0, 0, 0));
        sheets.setMinSize(0, 0);
        getChildren().addAll(fields, sheets);
        Widgets.watch(
                this,
                () -> {
                    Widgets.show(smallest, ChosenLot.hasSeveral(bench.project()));
                    Widgets.show(scope, controller.showsLots());
                    if (!Objects.equals(withLots, controller.showsLots())) {
                        withLots = controller.showsLots();
                        sheets.getChildren()
                                .setAll(
                                        withLots
                                                ? new Tabs()
                                                        .add("Each lot", this::lots)
                                                        .add("Each provider", this::providers)
                                                : providers());
                    }
                },
                bench.document().projectProperty());
    }

    private Node field(String id, Rule rule) {
        EntryField field = new EntryField(
                id,
                (rule.label() + " " + rule.unit()).strip(),
                rule == Rule.SMALLEST_AWARD ? 145 : 120,
                text -> controller.enter(rule, text));
        field.input().setPromptText("no rule");
        Widgets.watch(
                this,
                () -> field.display(controller.ofProject(rule)),
                bench.document().projectProperty());
        return field;
    }

    private Node lots() {
        SheetGrid sheet = new SheetGrid(controller, "These hold among one lot's quotes. A blank cell is no rule.");
        Widgets.watch(
                sheet,
                () -> {
                    controller.update();
                    sheet.refresh();
                },
                bench.document().projectProperty(),
                bench.chosenLot());
        return sheet;
    }

    private Node providers() {
        return new ProviderTable(
                bench.document(), RulesController::isRule, "A blank cell is no rule. Rules are never stretched.");
    }
}
