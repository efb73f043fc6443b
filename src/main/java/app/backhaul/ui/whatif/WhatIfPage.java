package app.backhaul.ui.whatif;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Scope;
import app.backhaul.model.Ceilings;
import app.backhaul.report.PlanSections;
import app.backhaul.report.Section;
import app.backhaul.report.WhatIfSections;
import app.backhaul.ui.answers.AnswerView;
import app.backhaul.ui.controls.Tabs;
import app.backhaul.ui.document.Workbench;
import java.util.function.BiFunction;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** How the plan would change if things were different. */
public final class WhatIfPage extends VBox {
    private final Workbench bench;

    public WhatIfPage(Workbench bench) {
        this.bench = bench;
        getChildren()
                .add(new Tabs()
                        .add("Sweeps", () -> new SweepView(bench))
                        .add(
                                "Equal limits",
                                () -> answer(
                                        "Equal limits",
                                        (evaluation, job) ->
                                                evaluation.ranking().ranked().isEmpty()
                                                        ? Section.note("", PlanSections.headline(evaluation))
                                                        : WhatIfSections.equalLimits(evaluation, Scope.ALL, job)))
                        .add(
                                "The price of quality",
                                () -> answer(
                                        "The price of quality",
                                        (evaluation, job) -> WhatIfSections.priceOfQuality(evaluation, Scope.ALL, job)))
                        .add(
                                "If a provider drops out",
                                () -> answer(
                                        "Drop-outs",
                                        (evaluation, job) -> WhatIfSections.dropOuts(
                                                evaluation, Scope.ALL, Ceilings.PROVIDERS, job)))
                        .add("Snapshots", () -> new SnapshotsView(bench)));
    }

    private Node answer(String title, BiFunction<Evaluation, Job, Section> question) {
        return new AnswerView(bench, title, () -> {
                    Evaluation evaluation = bench.evaluation();
                    return job -> question.apply(evaluation, job);
                })
                .following(bench.results().evaluation());
    }
}
