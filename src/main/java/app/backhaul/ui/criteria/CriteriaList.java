package app.backhaul.ui.criteria;

import app.backhaul.model.Project;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.Typing;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The sidebar's list of criteria, with the buttons that add, copy, move and delete them. */
public final class CriteriaList extends VBox {
    private record Item(String id, String name, String preference) {}

    private final ListView<Item> list = Widgets.named("criteria-list", new ListView<>());
    private boolean displaying;

    public CriteriaList(Workbench bench) {
        super(4);
        CriteriaController chosen = new CriteriaController(bench);
        list.setAccessibleText("Criteria");
        list.setFixedCellSize(42);
        list.setCellFactory(unused -> Columns.listCell(() -> {
            Label name = Columns.name();
            Label preference = Columns.clipped("caption");
            return new Columns.View<>(Widgets.styled(new VBox(name, preference), "two-lines"), item -> {
                name.setText(item.name());
                preference.setText(item.preference());
            });
        }));
        list.getSelectionModel().selectedItemProperty().addListener((property, old, item) -> {
            if (!displaying && item != null && !bench.chooseCriterion(item.id())) {
                Platform.runLater(() -> display(bench.project(), chosen.get()));
            }
        });
        List<Button> onChosen = List.of(
                Widgets.named(
                        "duplicate-criterion",
                        Widgets.iconButton("Duplicate", Feather.COPY, Typing.whenSettled(this, chosen::duplicate))),
                Widgets.named("criterion-up", Widgets.iconButton("Move up", Feather.ARROW_UP, () -> chosen.move(-1))),
                Widgets.named(
                        "criterion-down", Widgets.iconButton("Move down", Feather.ARROW_DOWN, () -> chosen.move(1))),
                Widgets.named(
                        "delete-criterion",
                        Widgets.iconButton("Delete", Feather.TRASH_2, Typing.whenSettled(this, chosen::delete))));
        HBox buttons = new HBox(
                Widgets.named(
                        "add-criterion",
                        Widgets.iconButton("Add a criterion", Feather.PLUS, Typing.whenSettled(this, chosen::add))),
                Widgets.spacer());
        buttons.getChildren().addAll(onChosen);
        getChildren().addAll(new Separator(), Widgets.grown(list), buttons);
        Widgets.watch(
                this,
                () -> {
                    display(bench.project(), chosen.get());
                    onChosen.forEach(button -> button.setDisable(chosen.get().isEmpty()));
                },
                bench.document().projectProperty(),
                bench.chosenCriterion());
    }

    private void display(Project project, Optional<Criterion> chosen) {
        List<Item> items = project.criteria().stream()
                .map(c -> new Item(c.id(), c.name(), c.preference().label() + (c.isDerived() ? " · formula" : "")))
                .toList();
        int index = chosen.map(project.criteria()::indexOf).orElse(-1);
        displaying = true;
        boolean grew = items.size() > list.getItems().size();
        if (!items.equals(list.getItems())) {
            list.getItems().setAll(items);
        }
        if (list.getSelectionModel().getSelectedIndex() != index) {
            list.getSelectionModel().select(index);
            if (grew || !list.isFocused()) {
                list.scrollTo(Math.max(0, index - 4));
            }
        }
        displaying = false;
    }
}
