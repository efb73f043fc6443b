package app.backhaul.ui.plan;

import app.backhaul.model.method.GoalBoundRule;
import app.backhaul.model.method.Method;
import app.backhaul.model.method.WeightMethod;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;

/** The choices of method, each explained in a sentence. */
final class MethodView extends VBox {
    private final Workbench bench;
    private final MethodController controller;
    private final VBox form = new VBox(8);

    MethodView(Workbench bench) {
        this.bench = bench;
        controller = new MethodController(bench);
        choices(
                "How limits become scores",
                WeightMethod.values(),
                WeightMethod::label,
                WeightMethod::explanation,
                Method::weights,
                Method::withWeights);
        choices(
                "How cost and quality are judged",
                GoalBoundRule.values(),
                GoalBoundRule::label,
                GoalBoundRule::explanation,
                Method::goalBounds,
                Method::withGoalBounds);
        EntryField decimals = new EntryField("score-decimals", "Decimals", 160, controller::enterDecimals);
        decimals.input().setPromptText("not rounded");
        decimals.setMaxWidth(160);
        form.getChildren()
                .addAll(
                        Widgets.label("Rounding", "section-heading"),
                        Widgets.paragraph(
                                "The published example rounds scores to 2 decimals before splitting. Leave this blank for real decisions.",
                                "muted"),
                        decimals);
        form.setPadding(new Insets(0, 14, 4, 1));
        getChildren().add(Widgets.scrolling(form));
        Widgets.watch(
                this,
                () -> decimals.display(Entries.number(controller.method().scoreDecimals())),
                bench.document().projectProperty());
    }

    private <T> void choices(
            String heading,
            T[] options,
            Function<T, String> label,
            Function<T, String> explanation,
            Function<Method, T> get,
            BiFunction<Method, T, Method> set) {
        form.getChildren().add(Widgets.label(heading, form.getChildren().isEmpty() ? "heading" : "section-heading"));
        ToggleGroup group = new ToggleGroup();
        for (T option : options) {
            RadioButton button = new RadioButton(
                    label.apply(option) + (option.equals(get.apply(Method.DEFAULT)) ? " (recommended)" : ""));
            button.setToggleGroup(group);
            button.selectedProperty().addListener((property, was, selected) -> {
                if (selected) {
                    controller.change(method -> set.apply(method, option));
                }
            });
            Label why = Widgets.paragraph(explanation.apply(option), "muted");
            why.setPadding(new Insets(0, 0, 0, 26));
            form.getChildren().add(new VBox(2, button, why));
            Widgets.watch(
                    this,
                    () -> button.setSelected(option.equals(get.apply(controller.method()))),
                    bench.document().projectProperty());
        }
    }
}
