package app.backhaul.ui.criteria;

import app.backhaul.analysis.ranks.Firmness;
import app.backhaul.model.criteria.LimitPosition;
import app.backhaul.report.wording.RankWords;
import app.backhaul.ui.answers.ChartPane;
import app.backhaul.ui.answers.Throttle;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jfree.data.Range;
import org.kordamp.ikonli.feather.Feather;

/** A scored criterion's plot, with the slider and number fields that move its limits. */
final class LimitsEditor extends VBox implements LimitSlider.Listener {

    private final LimitsController limits;
    private final ChartPane plot;
    private final LimitSlider slider = new LimitSlider(this);
    private final LimitFields fields;
    private final Label firmness = Widgets.named("firmness", Widgets.label("", "muted"));
    private final Region firmKey = Widgets.styled(new Region(), "firm-key");
    private final Hyperlink stop;
    private final Button suggest;

    LimitsEditor(CriteriaController criteria) {
        super(4);
        Workbench bench = criteria.bench();
        limits = new LimitsController(criteria);
        slider.chosen().bindBidirectional(limits.touched());
        plot = Widgets.named("class-plot", Widgets.grown(ChartPane.forDragging(bench, "Limits and providers")));
        fields = new LimitFields(limits);
        suggest = Widgets.named(
                "suggest-limits", Widgets.button("Suggest limits", Feather.ZAP, thenDisplay(limits::suggest)));
        suggest.setTooltip(new Tooltip("Spread the limits over the providers' values"));
        stop = Widgets.link("Stop", limits::stopFirmness);
        stop.setMinWidth(USE_PREF_SIZE);
        firmness.setWrapText(true);
        firmness.setMinHeight(36);
        firmness.setPrefHeight(36);
        HBox tools = Widgets.row(
                firmness,
                stop,
                Widgets.spacer(),
                suggest,
                new HBox(
                        Widgets.named(
                                "widen-axis",
                                Widgets.iconButton("Widen the axis", Feather.ZOOM_OUT, thenDisplay(limits::widenAxis))),
                        Widgets.iconButton(
                                "Fit the axis to the limits", Feather.MINIMIZE_2, thenDisplay(limits::fitAxis)),
                        plot.menuButton()));
        getChildren().addAll(plot, slider, fields, tools);
        VBox.setMargin(tools, new Insets(6, 0, 0, 0));
        Widgets.watch(
                this,
                this::display,
                bench.document().projectProperty(),
                bench.chosenCriterion(),
                bench.chosenLot(),
                bench.results().ranked());
        Widgets.watch(
                this,
                this::displayFirmness,
                limits.firmness(),
                limits.firmnessIsSlow(),
                bench.chosenLot(),
                bench.chosenCriterion(),
                bench.document().projectProperty());
        Widgets.watch(
                this,
                new Throttle(() -> {
                    if (getScene() != null) {
                        limits.findFirmness();
                    }
                }),
                bench.results().ranked(),
                bench.chosenLot());
        sceneProperty().addListener((property, old, scene) -> {
            if (scene == null) {
                limits.stopFirmness();
            }
        });
    }

    @Override
    public void began() {
        limits.beginDrag();
    }

    @Override
    public void moved(LimitPosition position, double value) {
        limits.move(position, value);
    }

    @Override
    public void ended() {
        if (limits.endDrag()) {
            display();
        }
    }

    private Runnable thenDisplay(Runnable action) {
        return () -> {
            action.run();
            display();
        };
    }

    private void display() {
        limits.criterion().ifPresent(criterion -> {
            Range axis = limits.axis(criterion);
            plot.display(limits.plot(criterion, axis));
            slider.display(criterion, axis);
            fields.display(criterion);
            suggest.setDisable(!limits.canSuggest());
        });
    }

    private void displayFirmness() {
        boolean slow = limits.firmnessIsSlow().get();
        Optional<Firmness> found = limits.firmness().get().filter(unused -> !slow);
        firmness.setText(
                slow
                        ? "Working out how far this limit can move…"
                        : found.map(RankWords::firmness).orElseGet(limits::hint));
        firmness.setGraphic(found.isPresent() ? firmKey : null);
        Widgets.show(stop, slow);
        slider.displayFirm(
                found.map(f -> new Range(f.low().value(), f.high().value())).orElse(null));
    }
}
