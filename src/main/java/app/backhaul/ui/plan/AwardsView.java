package app.backhaul.ui.plan;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.whatif.StatedPlan;
import app.backhaul.charts.BarCharts;
import app.backhaul.report.PlanSections;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.ui.answers.ChartPane;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Background;
import app.backhaul.ui.document.Workbench;
import java.util.stream.Collectors;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The plan provider by provider, beside the plan within stated limits, and what both mean in words. */
final class AwardsView extends VBox {
    /** Past this many, those who get nothing would bury the plan. */
    private static final int MOST_ALWAYS_LISTED = 15;

    private final Workbench bench;
    private final CheckBox everyone = new CheckBox("Also list those who get none");
    private final Label headline = Widgets.named("plan-headline", Widgets.paragraph("", "lead"));
    private final Label stretch = Widgets.optionalParagraph();
    private final Label satisfaction = Widgets.optionalParagraph("muted");
    private final Label influences = Widgets.optionalParagraph("muted");
    private final AwardsTable table;
    private final ChartPane picture;
    private final Background stated;

    AwardsView(Workbench bench) {
        super(8);
        this.bench = bench;
        stated = bench.background();
        table = Widgets.grown(new AwardsTable(bench));
        picture = new ChartPane(bench, "Plan");
        getChildren()
                .addAll(
                        Widgets.row(headline, Widgets.spacer(), everyone, picture.menuButton()),
                        table,
                        influences,
                        stretch,
                        satisfaction);
        Widgets.watch(this, this::display, bench.results().evaluation(), everyone.selectedProperty());
        everyone.setMinWidth(USE_PREF_SIZE);
        Widgets.watch(
                this,
                () -> table.setOpacity(bench.results().slow().get() ? 0.55 : 1),
                bench.results().slow());
        stated.slow().addListener((property, was, slow) -> {
            if (slow) {
                stretch.setText("Working out the plan within stated limits…");
                table.display(bench.evaluation(), null, showsEveryone());
            }
        });
    }

    private void display() {
        Evaluation evaluation = bench.evaluation();
        Widgets.show(everyone, evaluation.ranking().ranked().size() > MOST_ALWAYS_LISTED);
        headline.setText(PlanSections.headline(evaluation));
        satisfaction.setText((PlanWords.satisfaction(evaluation) + " " + PlanWords.unproven(evaluation)).strip());
        influences.setText(PlanSections.influences(evaluation).stream().limit(3).collect(Collectors.joining(" ")));
        picture.display(theme -> BarCharts.plan(evaluation, theme));
        picture.menuButton().setDisable(evaluation.plan() == null);
        // Both plans go into the table together, so that its columns never disagree.
        stated.run(job -> StatedPlan.of(evaluation, job), both -> {
            stretch.setText(PlanWords.withinStatedLimits(both));
            table.display(evaluation, both.stated(), showsEveryone());
        });
    }

    private boolean showsEveryone() {
        return everyone.isSelected() || !everyone.isVisible();
    }
}
