package app.backhaul.ui.criteria;

import java.util.Objects;
import javafx.application.Platform;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.controlsfx.control.RangeSlider;
import org.jfree.data.Range;

/** A handle each for a requirement's least and most. At its end of the track, a handle asks nothing. */
final class RequirementSlider extends RangeSlider {
    private final RequirementController requirement;
    private boolean displaying;

    RequirementSlider(RequirementController requirement) {
        this.requirement = requirement;
        setId("requirement-slider");
        setAccessibleText("The least and the most that is acceptable");
        lowValueProperty()
                .addListener((property, old, value) -> slide(() -> requirement.slideLeast(value.doubleValue())));
        highValueProperty()
                .addListener((property, old, value) -> slide(() -> requirement.slideMost(value.doubleValue())));
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> requirement.beginDrag());
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> end());
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode().isNavigationKey()) {
                requirement.beginDrag();
            }
        });
        addEventFilter(KeyEvent.KEY_RELEASED, event -> end());
    }

    void display() {
        requirement.criterion().filter(unused -> !displaying).ifPresent(criterion -> {
            Range axis = requirement.axis();
            displaying = true;
            // Each setter is clamped by the other values, so the track is first widened to hold both the old and the
            // new.
            setMin(Math.min(getMin(), axis.getLowerBound()));
            setMax(Math.max(getMax(), axis.getUpperBound()));
            setLowValue(getMin());
            setHighValue(Objects.requireNonNullElse(criterion.max(), axis.getUpperBound()));
            setLowValue(Objects.requireNonNullElse(criterion.min(), axis.getLowerBound()));
            setMin(axis.getLowerBound());
            setMax(axis.getUpperBound());
            setBlockIncrement(requirement.step());
            displaying = false;
        });
    }

    private void slide(Runnable edit) {
        if (!displaying) {
            displaying = true;
            try {
                edit.run();
            } finally {
                displaying = false;
            }
        }
    }

    /** Later, as the slider acts on a release only after its filters have heard of it. */
    private void end() {
        Platform.runLater(() -> {
            requirement.endDrag();
            display();
        });
    }
}
