package app.backhaul.ui.logs;

import app.backhaul.io.logs.DeliveryLog;
import app.backhaul.io.logs.Measure;
import app.backhaul.io.logs.scoring.Scoring;
import app.backhaul.io.logs.scoring.SummaryTable;
import app.backhaul.io.logs.scoring.Target;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Choice;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.Widgets;
import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** Which criterion takes each figure, and whether the lots' figures and the volumes are taken too. */
final class UsesView extends VBox {
    private static final double WIDTH = 450;

    private final LogController controller;
    private final GridPane grid = new GridPane(10, 4);
    private final Map<Measure, Choice<Target>> choices = new LinkedHashMap<>();
    private final CheckBox byLot = Widgets.named("log-by-lot", new CheckBox());
    private final CheckBox volumes = Widgets.named("log-volumes", new CheckBox());

    private final CheckBox fillsGaps =
            Widgets.named("log-fills-gaps", new CheckBox("Give providers with no orders the others' average"));

    private final CheckBox dividesCosts = Widgets.named(
            "log-divides-costs", new CheckBox("Costs are for whole orders: divide them by the quantities"));

    UsesView(LogController controller) {
        super(6);
        this.controller = controller;
        byLot.setOnAction(event -> controller.changeUses(uses -> uses.withByLot(byLot.isSelected())));
        volumes.setOnAction(event -> controller.changeUses(uses -> uses.withVolumes(volumes.isSelected())));
        fillsGaps.setOnAction(event -> controller.changeUses(uses -> uses.withFillsGaps(fillsGaps.isSelected())));
        dividesCosts.setOnAction(
                event -> controller.changeUses(uses -> uses.withDividesCosts(dividesCosts.isSelected())));
        if (controller.project().isPresent()) {
            getChildren().addAll(Widgets.label("Use each figure as", "caption"), Widgets.scrolling(grid));
        } else {
            getChildren()
                    .add(Widgets.paragraph(
                            "The figures become the new project's criteria, in the next step.", "muted"));
        }
        getChildren().addAll(fillsGaps, dividesCosts, byLot, volumes);
        setMinWidth(WIDTH);
        setPrefWidth(WIDTH);
        Widgets.watch(this, () -> display(controller.preview().get()), controller.preview());
    }

    private void display(Preview preview) {
        DeliveryLog log = preview.log();
        setVisible(!log.isBlocked());
        controller.project().ifPresent(project -> {
            if (!log.measures().equals(List.copyOf(choices.keySet()))) {
                list(log.measures(), Target.all(project));
            }
            choices.forEach((measure, choice) -> choice.display(preview.uses().target(measure)));
        });
        Widgets.show(
                fillsGaps,
                preview.uses().targets().containsValue(Target.NEW)
                        && controller.project().stream()
                                .flatMap(project -> project.providers().stream())
                                .anyMatch(
                                        provider -> !preview.card().providers().containsKey(provider.name())));
        boolean isNew = controller.project().isEmpty();
        Widgets.show(
                dividesCosts,
                isNew && log.measures().stream().anyMatch(measure -> SummaryTable.isCostOfOrder(log, measure)));
        dividesCosts.setSelected(preview.uses().dividesCosts());
        int lots = preview.card().lots().size();
        Widgets.show(byLot, isNew ? lots > 1 : !preview.lots().matches().isEmpty());
        byLot.setText(
                isNew
                        ? "Make a tender of its " + Numbers.count(lots, "lot") + ", with the log's volumes"
                        : "Give each quote the figures of its own lot");
        byLot.setSelected(preview.uses().byLot());
        boolean possible = controller
                .project()
                .map(project -> Scoring.canGiveVolumes(project, log))
                .orElse(true);
        volumes.setDisable(!possible);
        volumes.setSelected(possible && preview.uses().volumes());
        volumes.setText(
                !possible
                        ? "Today's split needs a column of lots"
                        : "Take the " + (log.layout().hasQuantities() ? "quantities" : "numbers of orders")
                                + " as today's split");
    }

    private void list(List<Measure> measures, List<Target> targets) {
        grid.getChildren().clear();
        choices.clear();
        for (Measure measure : measures) {
            Choice<Target> choice = Widgets.styled(
                    new Choice<>(
                            targets,
                            Target::label,
                            target -> controller.changeUses(uses -> uses.withTarget(measure, target))),
                    Styles.SMALL);
            choice.setPrefWidth(260);
            Label name = Columns.name();
            name.setText(measure.name());
            name.setPrefWidth(160);
            name.setLabelFor(choice);
            grid.addRow(choices.size(), name, Widgets.named("log-target-" + choices.size(), choice));
            choices.put(measure, choice);
        }
    }
}
