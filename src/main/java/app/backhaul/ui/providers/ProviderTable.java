package app.backhaul.ui.providers;

import app.backhaul.editing.Field;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Document;
import app.backhaul.ui.grid.SheetGrid;
import java.util.function.Predicate;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.VBox;

/** The editable table of providers, with some or all of their fields. */
public final class ProviderTable extends VBox {
    private final ProviderSheetModel model;
    private final SheetGrid grid;

    public ProviderTable(Document document, Predicate<Field> shown, String hint) {
        model = new ProviderSheetModel(document, shown);
        grid = new SheetGrid(model, hint);
        getChildren().add(Widgets.grown(grid));
        Widgets.grown(this);
        document.openings().addListener((property, old, count) -> grid.goToStart());
        ContextMenu menu = new ContextMenu(
                Widgets.item("Cut", grid::cut),
                Widgets.item("Copy", grid::copy),
                Widgets.item("Paste", grid::paste),
                new SeparatorMenuItem(),
                Widgets.item("Sort by this column", () -> {
                    model.sortBy(grid.selection().column());
                    grid.refresh();
                }),
                Widgets.item("Delete rows", this::deleteRows));
        grid.setOnContextMenuRequested(
                event -> menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
        Widgets.watch(
                this,
                () -> {
                    model.update();
                    grid.refresh();
                },
                document.projectProperty());
    }

    void startNewRow() {
        grid.startNewRow();
    }

    void deleteRows() {
        model.delete(grid.selection().top(), grid.selection().bottom());
    }

    void filter(String text) {
        model.filter(text);
        grid.refresh();
    }
}
