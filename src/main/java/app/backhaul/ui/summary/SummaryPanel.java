package app.backhaul.ui.summary;

import app.backhaul.allocation.Plan;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.analysis.Award;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.whatif.Sweep;
import app.backhaul.analysis.whatif.Variable;
import app.backhaul.charts.SweepChart;
import app.backhaul.model.Project;
import app.backhaul.report.wording.ObstacleWords;
import app.backhaul.report.wording.Phrases;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.report.wording.RestrictionWords;
import app.backhaul.text.Numbers;
import app.backhaul.ui.answers.ChartPane;
import app.backhaul.ui.answers.Throttle;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Background;
import app.backhaul.ui.document.LiveResults;
import app.backhaul.ui.document.MissingInput;
import app.backhaul.ui.document.Workbench;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The ranking and the plan, in sight on every page. */
public final class SummaryPanel extends VBox {
    private static final int ROWS_IN_SIGHT = 12;

    private final Workbench bench;
    private final Label title = Widgets.label("", "caption");
    private final Label cost = Widgets.named("total-cost", Widgets.label("", "big-figure"));
    private final Label effect = Widgets.named("effect", Widgets.styled(Columns.name(), "caption"));
    private final Label searching = Widgets.named("searching", Widgets.paragraph("", "caption", "warning-text"));
    private final ProgressBar progress = Widgets.styled(new ProgressBar(0), Styles.SMALL);
    private final HBox stoppable;
    private final VBox trouble = Widgets.named("trouble", Widgets.styled(new VBox(4), "trouble"));
    private final Label scoreEffect = Widgets.named("score-effect", Widgets.label("", "caption"));
    private final CheckBox onlyUsed = Widgets.styled(new CheckBox("In plan only"), "caption");
    private final StandingList list = new StandingList();
    private final ChartPane chart;
    private final VBox sweepBox;
    private final Background sweeps;
    private List<Object> troubleShown = List.of();

    public SummaryPanel(Workbench bench) {
        super(2);
        this.bench = bench;
        sweeps = bench.background();
        getStyleClass().add("summary");
        stoppable = Widgets.row(Widgets.grown(progress), Widgets.link("Stop", bench.results()::settleForBestSoFar));
        progress.setMaxWidth(Double.MAX_VALUE);
        chart = Widgets.named("uncertainty-chart", new ChartPane(bench, "Returns against uncertainty"));
        chart.setMinHeight(120);
        chart.setPrefHeight(120);
        sweepBox =
                new VBox(2, new Separator(), Widgets.label("The split at each level of uncertainty", "caption"), chart);
        sweeps.slow().addListener((property, was, slow) -> chart.setOpacity(slow ? 0.4 : 1));
        getChildren()
                .addAll(
                        title,
                        cost,
                        effect,
                        Widgets.row(scoreEffect, Widgets.spacer(), onlyUsed),
                        searching,
                        stoppable,
                        trouble,
                        Widgets.grown(list),
                        sweepBox);
        LiveResults results = bench.results();
        Widgets.watch(
                this,
                this::display,
                results.ranked(),
                results.evaluation(),
                results.slow(),
                onlyUsed.selectedProperty());
        onlyUsed.setMinWidth(USE_PREF_SIZE);
        Widgets.watch(this, new Throttle(this::sweep), results.evaluation(), results.slow());
    }

    private void display() {
        LiveResults results = bench.results();
        Evaluation evaluation = bench.evaluation();
        Project project = evaluation.project();
        boolean slow = results.slow().get();
        title.setText(project.returns() == 0 ? "Plan" : "Plan for " + Numbers.count(project.returns(), "return"));
        cost.setText(
                evaluation.plan() != null
                        ? PlanWords.cost(evaluation)
                        : evaluation.allocation().status() == Allocation.Status.NO_PLAN ? "No plan" : "No plan yet");
        effect.setText(results.effect()
                .filter(e -> Math.abs(e.extraCost()) >= 0.005)
                .map(e -> e.edit() + ": " + (e.extraCost() > 0 ? "+" : "−")
                        + Numbers.money(Math.abs(e.extraCost()), project.currency()))
                .orElse(evaluation.plan() == null ? "" : "total cost"));
        scoreEffect.setText(results.effect()
                .map(LiveResults.Effect::before)
                .filter(evaluation::hasScoresOf)
                .map(Evaluation::plan)
                .flatMap(before -> Optional.ofNullable(evaluation.plan())
                        .filter(after -> after.totalScore() != before.totalScore())
                        .map(after -> "Total score " + Phrases.betterOrWorse(after.totalScore(), before.totalScore())))
                .orElse(""));
        searching.setText(searchState(evaluation, slow));
        Widgets.show(searching, !searching.getText().isEmpty());
        Widgets.show(stoppable, slow);
        progress.setProgress(slow ? ProgressBar.INDETERMINATE_PROGRESS : 0);
        boolean outOfDate = slow && results.isStale();
        cost.setOpacity(outOfDate ? 0.4 : 1);
        Widgets.show(onlyUsed, project.providers().size() > ROWS_IN_SIGHT && evaluation.plan() != null);
        list.display(
                onlyUsed.isVisible() && onlyUsed.isSelected()
                        ? evaluation.awards().stream().map(Award::standing).toList()
                        : results.ranked().get().ranking().inOrder(),
                evaluation,
                outOfDate);
        displayTrouble(evaluation);
    }

    private String searchState(Evaluation evaluation, boolean slow) {
        Plan plan = evaluation.plan();
        if (slow && bench.results().isStale()) {
            return "Out of date: working out the new plan…";
        }
        if (plan == null || evaluation.allocation().status() == Allocation.Status.SOLVED) {
            return "";
        }
        return (slow ? "Best plan so far" : "Best plan found before the search stopped") + ": satisfaction "
                + Numbers.percent(plan.satisfaction()) + ", of at most " + Numbers.percent(plan.satisfactionBound())
                + ".";
    }

    /** What the project still needs, or why it has no plan and what would give one. */
    private void displayTrouble(Evaluation evaluation) {
        List<MissingInput> needs = MissingInput.of(evaluation.project(), evaluation.ranking());
        boolean tooEarly =
                evaluation.ranking().ranked().isEmpty() || evaluation.project().returns() == 0;
        String reason = tooEarly ? "" : ObstacleWords.reason(evaluation);
        List<Object> state = List.of(needs, reason, evaluation.allocation().remedies());
        if (state.equals(troubleShown)) {
            return;
        }
        troubleShown = state;
        List<Node> lines = new ArrayList<>();
        if (!reason.isEmpty()) {
            lines.add(Widgets.paragraph(reason));
        }
        evaluation
                .allocation()
                .remedies()
                .forEach(remedy -> lines.add(Widgets.link(RestrictionWords.remedy(evaluation.project(), remedy), () -> {
                    if (!bench.results().isStale()) {
                        bench.edit(RestrictionWords.remedy(evaluation.project(), remedy), project -> remedy.changed());
                    }
                })));
        if (!needs.isEmpty()) {
            lines.add(Widgets.label("Still to do", "strong"));
        }
        needs.forEach(need -> lines.add(Widgets.link(need.sentence(), () -> bench.goTo(need.place()))));
        trouble.getChildren().setAll(lines);
        Widgets.show(trouble, !lines.isEmpty());
    }

    /** Waits for the plan itself, which matters more. */
    private void sweep() {
        Evaluation evaluation = bench.evaluation();
        boolean drawable = !evaluation.ranking().ranked().isEmpty()
                && evaluation.project().returns() > 0
                // Where one search had to be cut short, eleven more would only keep the computer busy.
                && evaluation.allocation().status() != Allocation.Status.BEST_FOUND;
        Widgets.show(sweepBox, drawable);
        if (!drawable || bench.results().slow().get()) {
            sweeps.stop();
            chart.setOpacity(0.4);
            return;
        }
        sweeps.run(job -> Sweep.run(evaluation.project(), Variable.UNCERTAINTY, job), sweep -> {
            chart.setOpacity(1);
            chart.display(theme -> SweepChart.small(sweep, theme));
        });
    }
}
