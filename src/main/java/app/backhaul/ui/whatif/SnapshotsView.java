package app.backhaul.ui.whatif;

import app.backhaul.model.Snapshot;
import app.backhaul.text.Numbers;
import app.backhaul.ui.answers.AnswerView;
import app.backhaul.ui.controls.Tabs;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.PlanWatch;
import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The list of snapshots, over the answers that compare them. */
final class SnapshotsView extends VBox {
    private final Workbench bench;
    private final TextField name = Widgets.named("snapshot-name", new TextField());
    private final DatePicker date =
            Widgets.named("snapshot-date", new DatePicker(LocalDate.now(ZoneId.systemDefault())));
    private final VBox list = new VBox();
    private final CheckBox withNow = new CheckBox("Now");
    private final PlanWatch watch;
    private final SnapshotsController controller;

    SnapshotsView(Workbench bench, PlanWatch watch) {
        super(10);
        this.bench = bench;
        this.watch = watch;
        controller = new SnapshotsController(bench, watch);
        name.setPromptText("Name, such as \"Before negotiation\"");
        name.setAccessibleText("Name of the snapshot");
        name.setOnAction(event -> keep());
        date.setPrefWidth(150);
        date.setAccessibleText("Date of the snapshot");
        withNow.selectedProperty().bindBidirectional(controller.withNow());
        ScrollPane scroller = Widgets.scrolling(list);
        VBox.setVgrow(scroller, Priority.NEVER);
        scroller.setMaxHeight(116);
        scroller.minHeightProperty().bind(Bindings.min(116, list.heightProperty()));
        Tabs answers = new Tabs().add("Side by side", this::comparison).add("Standing over time", this::history);
        Node empty = Widgets.emptyPage(
                "No snapshots yet",
                "A snapshot keeps the whole project as it is now, inside the project file. "
                        + "Keep one before a negotiation or at each review, to compare later or to go back.");
        getChildren()
                .addAll(
                        Widgets.row(
                                Widgets.grown(name),
                                date,
                                Widgets.named(
                                        "keep-snapshot",
                                        Widgets.styled(
                                                Widgets.button("Keep a snapshot", Feather.CAMERA, this::keep),
                                                Styles.ACCENT))),
                        scroller,
                        answers,
                        empty);
        Widgets.watch(
                this,
                () -> {
                    List<Snapshot> snapshots = controller.snapshots();
                    list.getChildren().setAll(snapshots.stream().map(this::row).toList());
                    Widgets.show(answers, !snapshots.isEmpty());
                    Widgets.show(empty, snapshots.isEmpty());
                },
                bench.document().projectProperty());
    }

    private void keep() {
        controller.keep(
                name.getText(), Objects.requireNonNullElse(date.getValue(), LocalDate.now(ZoneId.systemDefault())));
        name.clear();
    }

    private Node row(Snapshot snapshot) {
        CheckBox compared = new CheckBox(snapshot.name());
        compared.setMnemonicParsing(false);
        compared.setSelected(controller.isCompared(snapshot));
        compared.setOnAction(event -> controller.toggle(snapshot));
        Hyperlink restore = Widgets.link("Restore", () -> controller.restore(snapshot));
        Label day = Widgets.label(Numbers.date(snapshot.date()), "muted");
        Stream.of(restore, day).forEach(part -> part.setMinWidth(USE_PREF_SIZE));
        return Widgets.row(
                compared,
                day,
                Widgets.spacer(),
                restore,
                Widgets.iconButton("Delete this snapshot", Feather.TRASH_2, () -> controller.delete(snapshot)));
    }

    private Node comparison() {
        AnswerView answer = Answers.following(
                bench,
                watch,
                "Side by side",
                controller::comparison,
                Widgets.label("Compare the ticked snapshots, and", "muted"),
                withNow);
        controller.ticks().addListener((property, old, count) -> {
            if (answer.getScene() != null) {
                answer.ask();
            }
        });
        return answer;
    }

    private Node history() {
        return new AnswerView(bench, "Standing over time", controller::history)
                .following(bench.document().projectProperty(), bench.chosenLot());
    }
}
