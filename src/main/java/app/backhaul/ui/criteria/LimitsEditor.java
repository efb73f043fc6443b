package app.backhaul.ui.criteria;

import app.backhaul.analysis.ranks.Firmness;
import app.backhaul.charts.ClassFunctionChart;
import app.backhaul.model.Project;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.LimitPosition;
import app.backhaul.ranking.ClassFunction;
import app.backhaul.ranking.Ranking;
import app.backhaul.report.wording.RankWords;
import app.backhaul.ui.answers.ChartPane;
import app.backhaul.ui.answers.Throttle;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Background;
import app.backhaul.ui.document.LiveResults;
import app.backhaul.ui.document.Workbench;
import java.util.Arrays;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A scored criterion's plot, with the slider and number fields that move its limits. */
final class LimitsEditor extends VBox implements LimitSlider.Listener {
    private static final String HINT = "Drag a handle to say where a range ends. Point at a dot to see whose it is.";
    private static final double WIDENING = 0.25;

    private final ChosenCriterion chosen;
    private final Workbench bench;
    private final ChartPane plot;
    private final LimitSlider slider = new LimitSlider(this);
    private final LimitFields fields;
    private final Label firmness = Widgets.named("firmness", Widgets.label(HINT, "muted"));
    private final Button suggest;
    private final Background firmnessWork;
    private @Nullable Range axis;
    private String axisOwner = "";
    private boolean dragging;

    LimitsEditor(ChosenCriterion chosen) {
        super(4);
        this.chosen = chosen;
        firmnessWork = chosen.bench().background();
        this.bench = chosen.bench();
        plot = Widgets.named("class-plot", Widgets.grown(new ChartPane(bench, "Limits and providers")));
        fields = new LimitFields(chosen, position -> slider.chosen().set(Optional.of(position)));
        suggest = Widgets.named("suggest-limits", Widgets.button("Suggest limits", Feather.ZAP, () -> {
            chosen.get().ifPresent(criterion -> chosen.suggest("Suggest limits", criterion.preference()));
            setAxis(null);
        }));
        suggest.setTooltip(new Tooltip("Spread the limits over the providers' values"));
        firmness.setWrapText(true);
        firmness.setMinHeight(36);
        firmness.setPrefHeight(36);
        HBox tools = Widgets.row(
                firmness,
                Widgets.spacer(),
                suggest,
                new HBox(
                        Widgets.named(
                                "widen-axis",
                                Widgets.iconButton(
                                        "Widen the axis",
                                        Feather.ZOOM_OUT,
                                        () -> setAxis(axis == null ? null : Range.expand(axis, WIDENING, WIDENING)))),
                        Widgets.iconButton("Fit the axis to the limits", Feather.MINIMIZE_2, () -> setAxis(null)),
                        plot.menuButton()));
        getChildren().addAll(plot, slider, fields, tools);
        VBox.setMargin(tools, new Insets(6, 0, 0, 0));
        Widgets.watch(
                this,
                this::display,
                bench.document().projectProperty(),
                bench.chosenCriterion(),
                bench.results().ranked());
        Widgets.watch(this, this::findFirmness, slider.chosen());
        Widgets.watch(this, new Throttle(this::findFirmness), bench.results().ranked());
    }

    @Override
    public void began() {
        dragging = true;
        bench.document().beginGesture();
    }

    @Override
    public void moved(LimitPosition position, double value) {
        chosen.edit("Move limit", criterion -> criterion.withLimit(position, value));
    }

    @Override
    public void ended() {
        if (dragging) {
            dragging = false;
            bench.document().endGesture();
            display();
        }
    }

    private void setAxis(@Nullable Range wanted) {
        axis = wanted;
        display();
    }

    private void display() {
        Criterion criterion =
                chosen.get().filter(c -> c.preference().isScored()).orElse(null);
        if (criterion == null) {
            return;
        }
        Project project = bench.project();
        double[] values = chosen.values();
        Range shown = axisFor(criterion, values);
        int index = chosen.rankedIndex();
        Ranking ranking =
                index < 0 ? Ranking.EMPTY : bench.results().ranked().get().ranking();
        plot.display(theme -> ClassFunctionChart.of(
                ClassFunction.of(project, ranking.lot().id())
                        .get(project.criteria().indexOf(criterion)),
                ranking,
                index,
                shown,
                theme));
        slider.display(criterion, shown);
        fields.display(criterion);
        suggest.setDisable(Arrays.stream(values).allMatch(Double::isNaN));
    }

    /** Holds still during a drag, and afterwards moves only if a limit has come to its edge. */
    private Range axisFor(Criterion criterion, double[] values) {
        String owner =
                bench.document().openings().get() + criterion.id() + criterion.preference() + Arrays.hashCode(values);
        Range present = axis;
        if (present != null
                && (dragging
                        || (owner.equals(axisOwner)
                                && present.getLength() < 50 * criterion.span()
                                && criterion.positions().stream()
                                        .allMatch(p -> Range.expand(present, -0.03, -0.03)
                                                .contains(criterion.limit(p)))))) {
            return present;
        }
        axisOwner = owner;
        axis = ClassFunctionChart.axisFor(criterion, values);
        return axis;
    }

    private void findFirmness() {
        LiveResults.Ranked ranked = bench.results().ranked().get();
        Optional<LimitPosition> position = slider.chosen().get();
        Optional<Criterion> criterion = chosen.get()
                .flatMap(c -> ranked.project().criterion(c.id()))
                .filter(c -> position.filter(c.positions()::contains).isPresent());
        firmnessWork.run(
                job -> criterion.flatMap(
                        c -> Firmness.of(ranked.project(), ranked.ranking(), c, position.orElseThrow(), job)),
                found -> {
                    Optional<Firmness> current =
                            found.filter(f -> slider.chosen().get().equals(position));
                    firmness.setText(current.map(RankWords::firmness).orElse(HINT));
                    firmness.setGraphic(current.isPresent() ? Widgets.styled(new Region(), "firm-key") : null);
                    slider.displayFirm(
                            current.map(f -> new Range(f.low().value(), f.high().value()))
                                    .orElse(null));
                });
    }
}
