package app.backhaul.ui.providers;

import app.backhaul.model.QuoteId;
import app.backhaul.ui.controls.GradeKey;
import app.backhaul.ui.controls.Typing;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Page;
import app.backhaul.ui.document.Place;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.prices.NearBreaks;
import app.backhaul.ui.prices.PriceDialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The provider table with its tools. */
public final class ProvidersPage extends VBox {

    public ProvidersPage(Workbench bench, Runnable importFile, Runnable importClipboard, Runnable importLog) {
        super(10);
        ProviderTable table = new ProviderTable(
                bench.document(),
                field -> true,
                "Type to edit, or paste a block from Excel. Click a heading to sort. Ctrl+Tab leaves the table.");
        NameFilter filter = new NameFilter(bench, table::filter);
        Runnable prices = Typing.whenSettled(
                this,
                () -> table.provider()
                        .ifPresentOrElse(
                                provider -> PriceDialog.show(
                                        this,
                                        bench,
                                        new QuoteId(provider, bench.lotOrFirst().id())),
                                () -> bench.activity().say(PriceDialog.NOBODY)));
        table.offer(Widgets.item(PriceDialog.COMMAND, prices));
        bench.onGoTo(place -> {
            if (place instanceof Place.Cell cell && cell.page() == Page.PROVIDERS) {
                if (!table.shows(cell.provider())) {
                    filter.clear();
                }
                table.goTo(cell);
            }
        });

        MenuButton imports = new MenuButton(
                "Import",
                new FontIcon(Feather.DOWNLOAD),
                Widgets.item("From a spreadsheet…", importFile),
                Widgets.item("From the clipboard…", importClipboard),
                Widgets.item("From a delivery log…", importLog));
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
                                PriceDialog.button(prices),
                                Widgets.spacer(),
                                filter),
                        advice,
                        table,
                        new GradeKey(),
                        new NearBreaks(bench));
        Widgets.watch(
                this,
                () -> advice.setText(
                        bench.project().providers().isEmpty()
                                ? "Type your first provider's name below, paste rows from Excel, or import a spreadsheet."
                                : ""),
                bench.document().projectProperty());
    }
}
