package app.backhaul.ui.importing;

import app.backhaul.io.starting.FirstPlan;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.Modal;
import app.backhaul.ui.controls.Widgets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.stage.Window;

/** Asks how many returns there are in each lot. */
final class VolumesDialog {
    private VolumesDialog() {}

    static Optional<Map<String, Long>> ask(Window owner, List<String> lots, Map<String, Long> present) {
        Map<String, Long> volumes = new HashMap<>(present);
        Map<String, EntryField> byLot = new LinkedHashMap<>();
        Runnable display = () -> byLot.forEach((lot, field) -> field.display(
                Optional.ofNullable(volumes.get(lot)).map(Numbers::whole).orElse("")));
        lots.forEach(lot -> byLot.put(lot, new EntryField("volume-" + byLot.size(), lot, 190, text -> {
            volumes.compute(
                    lot,
                    (key, old) -> text.isEmpty()
                            ? null
                            : FirstPlan.UNSAID.withReturns(text).returns());
            display.run();
        })));
        display.run();
        FlowPane fields = new FlowPane(12, 10);
        fields.getChildren().setAll(byLot.values());
        ScrollPane scrolling = Widgets.scrolling(fields);
        scrolling.setPrefSize(630, Math.min(400, 24 + 68 * Math.ceil(lots.size() / 3.0)));
        return Modal.of(
                        owner,
                        "Lots' returns",
                        "How many returns are there in each lot?",
                        scrolling,
                        ButtonType.OK,
                        Modal.CANCEL)
                .showAndWait()
                .filter(ButtonType.OK::equals)
                .map(ok -> volumes);
    }
}
