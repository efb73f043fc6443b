package app.backhaul.ui.whatif;

import app.backhaul.analysis.Workload;
import app.backhaul.charts.Palette;
import app.backhaul.text.Numbers;
import app.backhaul.ui.answers.AnswerView;
import app.backhaul.ui.answers.Meter;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.PlanWatch;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Cost against quality, over the split of the point that is chosen. A click on a point adopts it. */
final class QualityView extends VBox {
    private static final int MOST_NAMED = 12;

    private final Label sentence = Widgets.named("split-sentence", Widgets.paragraph(""));
    private final Meter bar = new Meter(14);
    private final FlowPane names = Widgets.named("split", new FlowPane(16, 3));
    private final VBox splitBox = Widgets.styled(new VBox(6, sentence, bar, names), "inset");

    QualityView(Workbench bench, PlanWatch watch) {
        super(8);
        QualityController controller = new QualityController(bench, watch);
        MenuButton adopt = Widgets.named("adopt-plan", new MenuButton("Adopt a plan"));
        AnswerView answer = Answers.following(
                bench,
                watch,
                "The price of quality",
                controller::question,
                adopt,
                Widgets.label("or click its point", "muted"));
        answer.chart().setId("quality-chart");
        answer.chart().setOnClick(controller::adoptNearest);
        splitBox.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(Widgets.grown(answer), splitBox);
        Widgets.watch(
                this,
                () -> {
                    adopt.getItems()
                            .setAll(controller.points().get().stream()
                                    .map(point ->
                                            Widgets.item(QualityController.label(point), () -> controller.adopt(point)))
                                    .toList());
                    adopt.setDisable(adopt.getItems().size() < 2);
                },
                controller.points());
        Widgets.watch(
                this,
                () -> {
                    Widgets.show(splitBox, controller.split().get().isPresent());
                    controller.split().get().ifPresent(this::display);
                },
                controller.split());
    }

    private void display(QualityController.Split split) {
        List<Workload> providers = split.providers();
        sentence.setText(split.sentence());
        bar.display(providers.stream()
                .map(w -> new Meter.Part(
                        (double) w.quantity() / split.point().project().returns(),
                        Widgets.colour(Palette.of(w.provider())),
                        ""))
                .toList());
        names.getChildren()
                .setAll(providers.stream()
                        .limit(MOST_NAMED)
                        .map(w -> entry(w, split.change(w)))
                        .toList());
        if (providers.size() > MOST_NAMED) {
            names.getChildren()
                    .add(Widgets.label(
                            "and " + Numbers.whole((long) providers.size() - MOST_NAMED) + " more", "muted"));
        }
    }

    private static Node entry(Workload workload, long change) {
        Label name = Columns.name();
        name.setText(workload.name());
        name.setGraphic(Widgets.dot(workload.provider().id().number()));
        name.setMaxWidth(170);
        HBox entry = Widgets.row(
                name,
                Widgets.label(Numbers.whole(workload.quantity()), "strong"),
                Widgets.label(
                        change == 0 ? "" : (change > 0 ? "+" : "−") + Numbers.whole(Math.abs(change)), "caption"));
        entry.setSpacing(4);
        return entry;
    }
}
