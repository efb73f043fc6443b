package app.backhaul.ui.controls;

import app.backhaul.model.criteria.Grade;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;

/** The key to a sheet's tints. */
public final class GradeKey extends FlowPane {
    public GradeKey() {
        super(14, 4);
        for (Grade grade : Grade.values()) {
            Label label = Widgets.label(grade.label(), "caption");
            label.setGraphic(Widgets.styled(new Region(), "swatch", "wide", "wash-" + grade.limitsPassed()));
            getChildren().add(label);
        }
    }
}
