package app.backhaul.ui.whatif;

import app.backhaul.analysis.Job;
import app.backhaul.analysis.whatif.Variable;
import app.backhaul.report.Section;
import app.backhaul.report.wording.WhatIfWords;
import app.backhaul.ui.answers.AnswerView;
import app.backhaul.ui.controls.Choice;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.PlanWatch;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;

/** The plan as one setting varies. A click on a bar adopts it. */
final class SweepView extends VBox {
    private final SweepController controller;
    private final AnswerView answer;

    SweepView(Workbench bench, PlanWatch watch) {
        controller = new SweepController(bench, watch);
        ObjectProperty<Variable> variable = controller.variable();
        Choice<Variable> vary =
                Widgets.named("vary", new Choice<>(List.of(Variable.values()), WhatIfWords::label, variable::set));
        vary.display(variable.get());
        MenuButton adopt = Widgets.named("adopt", new MenuButton("Adopt a setting"));
        answer = Answers.following(
                bench,
                watch,
                "Vary a setting",
                this::question,
                Widgets.label("Vary", "muted"),
                vary,
                adopt,
                Widgets.label("or click its bar", "muted"));
        variable.addListener((property, old, varied) -> answer.ask());
        answer.chart().setId("sweep-chart");
        answer.chart().setOnClick(controller::adoptNearest);
        getChildren().add(Widgets.grown(answer));
        Widgets.watch(
                this,
                () -> adopt.getItems()
                        .setAll(variable.get().usualValues().stream()
                                .map(value -> Widgets.item(
                                        WhatIfWords.setting(variable.get(), value),
                                        () -> controller.adoptNearest(value)))
                                .toList()),
                variable);
    }

    private Function<Job, Section> question() {
        return controller.question(answer::displayPartial);
    }
}
