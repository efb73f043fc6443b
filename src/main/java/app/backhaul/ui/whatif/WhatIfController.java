package app.backhaul.ui.whatif;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Scope;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Project;
import app.backhaul.report.PlanSections;
import app.backhaul.report.Section;
import app.backhaul.report.WhatIfSections;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.ChosenLot;
import app.backhaul.ui.results.PlanWatch;
import java.util.function.Function;

/** The questions that solve a changed project. Each waits for the plan itself, and gives up at the next edit. */
final class WhatIfController {
    private final Workbench bench;
    private final PlanWatch watch;

    WhatIfController(Workbench bench, PlanWatch watch) {
        this.bench = bench;
        this.watch = watch;
    }

    Function<Job, Section> equalLimits() {
        Scope scope = ChosenLot.scope(bench);
        return onceSettled(
                watch,
                evaluation -> job -> evaluation.rankings().anyRanked()
                                && evaluation.project().returns() > 0
                        ? WhatIfSections.equalLimits(evaluation, scope, job)
                        : withoutPlan(evaluation));
    }

    Function<Job, Section> dropOuts() {
        Scope scope = ChosenLot.scope(bench);
        return onceSettled(
                watch,
                evaluation -> job -> evaluation.plan() == null
                        ? withoutPlan(evaluation)
                        : WhatIfSections.dropOuts(evaluation, scope, Ceilings.PROVIDERS, job));
    }

    /** {@code question} is asked here and now, and what it returns runs in the background. */
    static Function<Job, Section> onceSettled(PlanWatch watch, Function<Evaluation, Function<Job, Section>> question) {
        PlanWatch.Shown shown = watch.shown().get();
        return watch.settled()
                .get()
                .map(question)
                .map(watch::yielding)
                .orElse(job -> Section.note(
                        "", shown.state() == PlanWatch.State.FAILED ? shown.caveat() : "Waiting for the plan itself…"));
    }

    static Section withoutPlan(Evaluation evaluation) {
        return Section.note(
                "",
                isUnfinished(evaluation.project())
                        ? "Add providers and the number of returns, and this shows how the plan would change."
                        : PlanSections.headline(evaluation));
    }

    static boolean isUnfinished(Project project) {
        return project.providers().isEmpty() || project.returns() == 0;
    }
}
