package app.backhaul.ui.results;

import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;

/** A guard for searchable lists. */
public final class Pickers {
    private Pickers() {}

    /** ControlsFX's search reads past the end of a list that shrinks in place, so one about to do so is replaced instead. */
    public static <T> void expect(ComboBox<T> picker, int items) {
        if (items < picker.getItems().size()) {
            picker.setItems(FXCollections.observableArrayList());
        }
    }
}
