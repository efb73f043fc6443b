package app.backhaul.ui.lots;

import app.backhaul.ui.controls.ClipboardText;
import app.backhaul.ui.controls.Typing;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Page;
import app.backhaul.ui.document.Place;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.grid.SheetGrid;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The sheet of lots with its tools; in a project without lots, the ways to make some. */
public final class LotsPage extends VBox {
    private final LotsController lots;
    private final LotSheet sheet;
    private final SheetGrid grid;

    public LotsPage(Workbench bench) {
        super(10);
        lots = new LotsController(bench);
        sheet = new LotSheet(bench.document());
        grid = new SheetGrid(sheet, "Type to edit, or paste a block from Excel. Ctrl+Tab leaves the table.");
        Label summary = Widgets.named("lots-summary", Widgets.label("", "muted"));
        Label lone = Widgets.optionalParagraph();
        Hyperlink drop =
                Widgets.named("drop-lot", Widgets.link("Do without lots", Typing.whenSettled(this, lots::dropLoneLot)));
        HBox onRows = new HBox(
                Widgets.named("duplicate-lot", Widgets.iconButton("Duplicate", Feather.COPY, onRows(lots::duplicate))),
                Widgets.named("lot-up", Widgets.iconButton("Move up", Feather.ARROW_UP, onRows(ids -> move(ids, -1)))),
                Widgets.named(
                        "lot-down", Widgets.iconButton("Move down", Feather.ARROW_DOWN, onRows(ids -> move(ids, 1)))),
                Widgets.named("delete-lot", Widgets.iconButton("Delete", Feather.TRASH_2, onRows(lots::delete))));
        HBox tools = Widgets.row(makers());
        tools.getChildren().addAll(Widgets.spacer(), onRows);
        Hyperlink quotes = Widgets.link("Enter the quotes", () -> bench.goTo(Page.QUOTES.start()));
        List<Node> ofTender =
                List.of(tools, lone, Widgets.grown(grid), Widgets.row(summary, Widgets.spacer(), drop, quotes));
        List<Node> without = List.of(Widgets.emptyPage(
                "No lots",
                "All returns are handed out together. With a lot for each product or region, providers quote lot by lot and share their capacity among them.",
                makers()));
        grid.offerMenu(
                Widgets.item("Duplicate lots", onRows(lots::duplicate)),
                Widgets.item("Delete lots", onRows(lots::delete)));
        bench.document().openings().addListener((property, old, count) -> grid.goToStart());
        bench.onGoTo(place -> {
            if (place instanceof Place.LotCell cell) {
                grid.goTo(sheet.rowOf(cell.lot()), sheet.columnOf(cell.figure()));
            }
        });
        Widgets.watch(
                this,
                () -> {
                    List<Node> content = bench.project().isTender() ? ofTender : without;
                    if (!getChildren().equals(content)) {
                        getChildren().setAll(content);
                    }
                    sheet.update();
                    grid.refresh();
                    summary.setText(lots.summary());
                    quotes.setText(lots.hasBids() ? "Show the quotes" : "Enter the quotes");
                    lone.setText(lots.loneLot());
                    Widgets.show(drop, lots.canDropLoneLot());
                },
                bench.document().projectProperty());
    }

    private Node[] makers() {
        Button paste = Widgets.button(
                "Paste from Excel", Feather.CLIPBOARD, Typing.whenSettled(this, () -> lots.paste(ClipboardText.get())));
        paste.setTooltip(new Tooltip("A row for each lot: its name, then its returns, weight and load"));
        return new Node[] {
            Widgets.named("add-lot", Widgets.button("Add a lot", Feather.PLUS, lots::add)),
            Widgets.named(
                    "cross-lots",
                    Widgets.button(
                            "Products by regions…",
                            Feather.GRID,
                            Typing.whenSettled(
                                    this, () -> CrossDialog.show(getScene().getWindow(), lots)))),
            Widgets.named("paste-lots", paste)
        };
    }

    private Runnable onRows(Consumer<List<String>> action) {
        return Typing.whenSettled(this, () -> {
            List<String> ids =
                    sheet.ids(grid.selection().top(), grid.selection().bottom());
            if (!ids.isEmpty()) {
                action.accept(ids);
            }
        });
    }

    private void move(List<String> ids, int direction) {
        lots.move(ids, direction);
        grid.selectRows(sheet.rowOf(ids.get(0)), sheet.rowOf(ids.get(ids.size() - 1)));
    }
}
