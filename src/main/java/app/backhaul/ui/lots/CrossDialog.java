package app.backhaul.ui.lots;

import app.backhaul.text.BadInputException;
import app.backhaul.ui.controls.Modal;
import app.backhaul.ui.controls.Widgets;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Asks for products and regions, to make a lot of each pair. */
final class CrossDialog {
    private static final ButtonType ADD = new ButtonType("Add the lots", ButtonBar.ButtonData.OK_DONE);

    private CrossDialog() {}

    static void show(Window owner, LotsController lots) {
        TextArea products = list("products");
        TextArea regions = list("regions");
        CheckBox everyone =
                Widgets.named("everyone-bids", new CheckBox("Every provider bids for them, on its own figures"));
        Label outcome = Widgets.named("crossing", Widgets.label("", "muted"));
        outcome.setWrapText(true);
        outcome.setAlignment(Pos.TOP_LEFT);
        outcome.setPrefHeight(54);
        VBox content = new VBox(
                10,
                Widgets.fields(
                        Widgets.grown(Widgets.captioned("Products, one on each line", products)),
                        Widgets.grown(Widgets.captioned("Regions, one on each line", regions))),
                everyone,
                outcome);
        content.setPrefWidth(520);
        Dialog<ButtonType> dialog = Modal.of(
                owner, "Products by regions", "A lot for each product in each region", content, ADD, Modal.CANCEL);
        Node add = dialog.getDialogPane().lookupButton(ADD);
        Runnable preview = () -> {
            try {
                String crossing = lots.crossing(products.getText(), regions.getText());
                outcome.setText(crossing.isEmpty() ? "Type or paste the names. One list alone will do." : crossing);
                add.setDisable(crossing.isEmpty());
            } catch (BadInputException e) {
                outcome.setText(e.getMessage());
                add.setDisable(true);
            }
        };
        Stream.of(products, regions)
                .forEach(list -> list.textProperty().addListener((property, old, text) -> preview.run()));
        preview.run();
        Platform.runLater(products::requestFocus);
        dialog.showAndWait()
                .filter(ADD::equals)
                .ifPresent(unused -> lots.cross(products.getText(), regions.getText(), everyone.isSelected()));
    }

    private static TextArea list(String id) {
        TextArea list = Widgets.lines(id, 7);
        list.setPrefColumnCount(16);
        return list;
    }
}
