package app.backhaul.ui.providers;

import app.backhaul.editing.Field;
import app.backhaul.model.ProviderId;
import app.backhaul.ui.controls.Typing;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Document;
import app.backhaul.ui.document.Place;
import app.backhaul.ui.grid.SheetGrid;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.scene.control.MenuItem;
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
        grid.offerMenu(Widgets.item("Delete rows", this::deleteRows));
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

    /** Adds a command to its context menu. */
    void offer(MenuItem command) {
        grid.offerMenu(command, Widgets.item("Delete rows", this::deleteRows));
    }

    /** The one in the cursor's row. */
    Optional<ProviderId> provider() {
        return Optional.of(providers.rowKey(grid.selection().row())).filter(id -> !id.equals(ProviderId.NONE));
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
