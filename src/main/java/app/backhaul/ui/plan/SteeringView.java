package app.backhaul.ui.plan;

import app.backhaul.model.Term;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.PopOvers;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.LotChoice;
import atlantafx.base.controls.ProgressSliderSkin;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The top of the Plan page: the returns or the lot, cost against quality, the budget, the smallest award and the stretch. */
final class SteeringView extends VBox {
    private static final String STRETCH =
            "Providers can often take a little more than they state, and you may spend a little more"
                    + " with one than you meant to. The stretch is how far above those stated figures a plan may go. It uses"
                    + " only as much of that as pays, and lists every excess for you to confirm. At 0 % every stated limit holds.";

    private static final double NARROW = 680;

    private final Workbench bench;
    private final SteeringController controller;

    SteeringView(Workbench bench) {
        super(6);
        this.bench = bench;
        controller = new SteeringController(bench);
        EntryField returns = new EntryField("returns", "Returns to hand out", 116, controller::enterReturns);
        Node lots = Widgets.captioned("Lot", new LotChoice(bench));
        EntryField budget = new EntryField("total-budget", "Total budget", 116, controller::enterBudget);
        budget.input().setPromptText("no limit");
        EntryField smallest = new EntryField("smallest-award", "Smallest award", 96, controller::enterSmallestAward);
        Label stretch = Widgets.label("", "caption");
        BooleanBinding narrow = widthProperty().lessThan(NARROW);
        stretch.textProperty().bind(Bindings.when(narrow).then("Stretch").otherwise("Stretch above stated limits"));
        returns.caption()
                .textProperty()
                .bind(Bindings.when(narrow).then("Returns").otherwise("Returns to hand out"));
        returns.prefWidthProperty().bind(Bindings.when(narrow).then(76).otherwise(116));
        budget.prefWidthProperty().bind(Bindings.when(narrow).then(90).otherwise(116));
        smallest.setMinWidth(88);
        setMinWidth(0);
        stretch.setMinWidth(USE_PREF_SIZE);
        Node stretches = Widgets.styled(
                Widgets.row(
                        stretch,
                        PopOvers.explaining("Stretch", STRETCH),
                        stretch(Term.CAPACITY, "Capacities"),
                        stretch(Term.BUDGET, "Budgets")),
                "stretch-row");
        getChildren().addAll(new HBox(14, returns, lots, priority(), budget, smallest), stretches);
        follow(() -> {
            Widgets.show(stretches, controller.canStretch(Term.CAPACITY) || controller.canStretch(Term.BUDGET));
            Widgets.show(returns, controller.hasOneVolume());
            Widgets.show(lots, !controller.hasOneVolume());
            returns.display(controller.returns());
            budget.caption().setText("Total budget" + (narrow.get() ? "" : " (" + controller.currency() + ")"));
            budget.display(controller.budget());
            smallest.input().setPromptText(controller.smallestAwardsDiffer() ? "by lot" : "any");
            smallest.display(controller.smallestAward());
        });
    }

    private Node priority() {
        DragSlider slider = new DragSlider(
                "priority-slider", "From the cheapest plan to the best quality", controller, controller::slidePriority);
        slider.setBlockIncrement(5);
        Label words = Widgets.named("priority", Widgets.label("", "caption"));
        Label cheapest = new Label("Cheapest");
        Label best = new Label("Best quality");
        Stream.of(cheapest, best).forEach(end -> end.setMinWidth(USE_PREF_SIZE));
        slider.setPrefWidth(40);
        HBox track = Widgets.row(cheapest, Widgets.grown(slider), best);
        track.setMinHeight(32);
        VBox whole = new VBox(3, words, track);
        whole.setAlignment(Pos.TOP_CENTER);
        follow(() -> {
            slider.display(controller.priority());
            words.setText(controller.priorityInWords());
        });
        return Widgets.grown(whole);
    }

    private Node stretch(Term limit, String caption) {
        String purpose = caption + " may stretch by, in percent";
        DragSlider slider = new DragSlider(
                limit.key() + "-slider", purpose, controller, percent -> controller.slideStretch(limit, percent));
        slider.setSkin(new ProgressSliderSkin(slider));
        slider.setBlockIncrement(1);
        EntryField field =
                new EntryField(limit.key() + "-uncertainty", "", 64, text -> controller.enterStretch(limit, text));
        field.input().setAccessibleText(purpose);
        Label label = Widgets.label(caption, "caption");
        label.setMinWidth(USE_PREF_SIZE);
        follow(() -> {
            slider.display(100 * controller.stretch(limit));
            field.display(Entries.percent(controller.stretch(limit)) + " %");
        });
        HBox whole = Widgets.row(label, Widgets.grown(slider), field);
        whole.setPadding(new Insets(0, 0, 0, 10));
        whole.setFillHeight(false);
        follow(() -> Widgets.show(whole, controller.canStretch(limit)));
        return Widgets.grown(whole);
    }

    private void follow(Runnable update) {
        Widgets.watch(this, update, bench.document().projectProperty(), bench.chosenLot(), widthProperty());
    }
}
