package app.backhaul.ui.providers;

import app.backhaul.model.criteria.Grade;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Place;
import app.backhaul.ui.document.Workbench;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The provider table with its tools. */
public final class ProvidersPage extends VBox {

    public ProvidersPage(Workbench bench, Runnable importFile, Runnable importClipboard) {
        super(10);
        ProviderTable table = new ProviderTable(
                bench.document(),
                field -> true,
                "Type to edit, or paste a block from Excel. Click a heading to sort. Ctrl+Tab leaves the table.");
        TextField filter = Widgets.named("filter", new TextField());
        filter.setPromptText("Filter by name");
        filter.setAccessibleText("Filter by name");
        filter.textProperty().addListener((property, old, text) -> table.filter(text));
        // Filtering may hide the row of a refused entry.
        filter.focusedProperty().addListener((property, was, focused) -> {
            if (focused) {
                Platform.runLater(() -> {
                    if (filter.isFocused()) {
                        bench.settleTyping();
                    }
                });
            }
        });
        bench.onGoTo(place -> {
            if (place instanceof Place.Cell cell) {
                if (!table.shows(cell.provider())) {
                    filter.clear();
                }
                table.goTo(cell);
            }
        });
        bench.document().openings().addListener((property, old, count) -> filter.clear());
        MenuButton imports = new MenuButton(
                "Import",
                new FontIcon(Feather.DOWNLOAD),
                Widgets.item("From a spreadsheet…", importFile),
                Widgets.item("From the clipboard…", importClipboard));
        FlowPane key = new FlowPane(14, 4);
        for (Grade grade : Grade.values()) {
            Label label = Widgets.label(grade.label(), "caption");
            label.setGraphic(Widgets.styled(new Region(), "swatch", "wide", "wash-" + grade.limitsPassed()));
            key.getChildren().add(label);
        }
        Label advice = Widgets.optionalParagraph("lead");
        getChildren()
                .addAll(
                        Widgets.row(
                                Widgets.named(
                                        "add-provider",
                                        Widgets.button("Add provider", Feather.PLUS, table::startNewRow)),
                                Widgets.named(
                                        "delete-providers",
                                        Widgets.button("Delete rows", Feather.TRASH_2, table::deleteRows)),
                                imports,
                                Widgets.spacer(),
                                filter),
                        advice,
                        table,
                        key);
        Widgets.watch(
                this,
                () -> advice.setText(
                        bench.project().providers().isEmpty()
                                ? "Type your first provider's name below, paste rows from Excel, or import a spreadsheet."
                                : ""),
                bench.document().projectProperty());
    }
}
