package app.backhaul.ui.whatif;

import app.backhaul.analysis.Job;
import app.backhaul.analysis.whatif.Sweep;
import app.backhaul.analysis.whatif.Variable;
import app.backhaul.model.Project;
import app.backhaul.report.Section;
import app.backhaul.report.WhatIfSections;
import app.backhaul.report.wording.WhatIfWords;
import app.backhaul.ui.answers.AnswerView;
import app.backhaul.ui.controls.Choice;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;

/** The plan as one setting varies. A click on a point adopts it. */
final class SweepView extends VBox {
    private final Workbench bench;
    private final ObjectProperty<Variable> variable = new SimpleObjectProperty<>(Variable.UNCERTAINTY);
    private final AnswerView answer;

    SweepView(Workbench bench) {
        super(6);
        this.bench = bench;
        Choice<Variable> vary =
                Widgets.named("vary", new Choice<>(List.of(Variable.values()), WhatIfWords::label, variable::set));
        vary.display(variable.get());
        MenuButton adopt = Widgets.named("adopt", new MenuButton("Adopt a setting"));
        answer = new AnswerView(
                        bench,
                        "Sweep",
                        this::question,
                        Widgets.label("Vary", "muted"),
                        vary,
                        adopt,
                        Widgets.label("or click its bar", "muted"))
                .following(bench.document().projectProperty(), variable);
        answer.chart().setId("sweep-chart");
        answer.chart()
                .setOnClick(x -> adopt(Collections.min(
                        variable.get().usualValues(), Comparator.comparingDouble(value -> Math.abs(value - x)))));
        getChildren()
                .addAll(
                        Widgets.grown(answer),
                        Widgets.paragraph(
                                "Each setting has its own scale of satisfaction, so compare settings by cost and quantities.",
                                "caption"));
        Widgets.watch(
                this,
                () -> adopt.getItems()
                        .setAll(variable.get().usualValues().stream()
                                .map(value ->
                                        Widgets.item(WhatIfWords.setting(variable.get(), value), () -> adopt(value)))
                                .toList()),
                variable);
    }

    private Function<Job, Section> question() {
        Project project = bench.project();
        Variable varied = variable.get();
        return job -> project.providers().isEmpty() || project.returns() == 0
                ? Section.note("", "Add providers and the number of returns, and this shows how the plan would change.")
                : WhatIfSections.sweep(Sweep.run(
                        project,
                        varied,
                        varied.usualValues(),
                        job,
                        partial -> answer.displayPartial(() -> WhatIfSections.sweep(partial))));
    }

    private void adopt(double value) {
        Variable varied = variable.get();
        String what = WhatIfWords.label(varied).toLowerCase(Locale.ROOT) + " " + WhatIfWords.setting(varied, value);
        bench.editAndSay("Adopt " + what, "Adopted " + what, project -> varied.apply(project, value));
    }
}
