package app.backhaul.ui.plan;

import app.backhaul.ui.controls.Widgets;
import atlantafx.base.theme.Styles;
import java.util.function.DoubleConsumer;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;

/** A slider from 0 to 100 that edits as it moves. One drag is one undo step. */
final class DragSlider extends Slider {
    private boolean displaying;

    DragSlider(String id, String purpose, SteeringController controller, DoubleConsumer moved) {
        super(0, 100, 0);
        Widgets.named(id, Widgets.styled(this, Styles.SMALL));
        setAccessibleText(purpose);
        setMinWidth(40);
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> controller.beginDrag());
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> controller.endDrag());
        valueProperty().addListener((property, old, value) -> {
            if (!displaying) {
                moved.accept(value.doubleValue());
            }
        });
    }

    void display(double value) {
        displaying = true;
        setValue(value);
        displaying = false;
    }
}
