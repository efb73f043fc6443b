package app.backhaul.ui.plan;

import app.backhaul.editing.Typed;
import app.backhaul.model.Uncertainty;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Document;
import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** One of the project's two uncertainties, as a slider with a number field. */
final class UncertaintySlider extends VBox {
    private boolean displaying;

    UncertaintySlider(
            String name,
            String caption,
            Document document,
            ToDoubleFunction<Uncertainty> get,
            BiFunction<Uncertainty, Double, Uncertainty> set) {
        super(3);
        DoubleConsumer edit =
                value -> document.edit("Change uncertainty", p -> p.withUncertainty(set.apply(p.uncertainty(), value)));
        Slider slider = Widgets.named(name + "-slider", Widgets.styled(new Slider(0, 100, 0), Styles.SMALL));
        slider.setSkin(new ProgressSliderSkin(slider));
        slider.setBlockIncrement(1);
        slider.setAccessibleText(caption + ", in percent");
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> document.beginGesture());
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> document.endGesture());
        slider.valueProperty().addListener((property, old, percent) -> {
            if (!displaying) {
                edit.accept(Math.round(percent.doubleValue()) / 100.0);
            }
        });
        EntryField field = new EntryField(name + "-uncertainty", "", 84, text -> edit.accept(Typed.percentage(text)));
        field.input().setAccessibleText(caption);
        getChildren().addAll(Widgets.label(caption, "caption"), Widgets.row(Widgets.grown(slider), field));
        HBox.setHgrow(this, Priority.ALWAYS);
        setMaxWidth(420);
        Widgets.watch(
                this,
                () -> {
                    double value = get.applyAsDouble(document.project().uncertainty());
                    displaying = true;
                    slider.setValue(100 * value);
                    displaying = false;
                    field.display(Entries.percent(value) + " %");
                },
                document.projectProperty());
    }
}
