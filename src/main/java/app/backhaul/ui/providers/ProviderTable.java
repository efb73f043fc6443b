package app.backhaul.ui.providers;

import app.backhaul.editing.Field;
import app.backhaul.model.ProviderId;
import app.backhaul.ui.controls.Typing;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Document;
import app.backhaul.ui.document.Place;
import app.backhaul.ui.grid.SheetGrid;
import java.util.function.Predicate;
import javafx.scene.control.ContextMenu;
import javafx.scene.layout.VBox;

/** The editable table of providers, with some or all of their fields. */
public final class ProviderTable extends VBox {
    private final ProvidersController providers;
    private final SheetGrid grid;

    public ProviderTable(Document document, Predicate<Field> shown, String hint) {
        providers = new ProvidersController(document, shown);
        grid = new SheetGrid(providers, hint);
        getChildren().add(Widgets.grown(grid));
        Widgets.grown(this);
        document.openings().addListener((property, old, count) -> grid.goToStart());
        ContextMenu menu = new ContextMenu();
        menu.getItems().addAll(grid.menuItems());
        menu.getItems().add(Widgets.item("Delete rows", this::deleteRows));
        grid.setOnContextMenuRequested(
                event -> menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
        Widgets.watch(
                this,
                () -> {
                    providers.update();
                    grid.refresh();
                },
                document.projectProperty());
    }

    @Override
    protected double computeMaxHeight(double width) {
        return grid.maxHeight(width);
    }

    void startNewRow() {
        grid.startNewRow();
    }

    void deleteRows() {
        if (Typing.settle(getScene())) {
            providers.delete(grid.selection().top(), grid.selection().bottom());
        }
    }

    void filter(String text) {
        providers.filter(text);
        grid.refresh();
    }

    boolean shows(ProviderId provider) {
        return providers.rowOf(provider) >= 0;
    }

    void goTo(Place.Cell cell) {
        grid.goTo(providers.rowOf(cell.provider()), providers.columnOf(cell.field()));
    }
}
