package app.backhaul.ui.quotes;

import app.backhaul.editing.Field;
import app.backhaul.model.Lot;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Choice;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.GradeKey;
import app.backhaul.ui.controls.Typing;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Page;
import app.backhaul.ui.document.Place;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.grid.SheetGrid;
import app.backhaul.ui.prices.NearBreaks;
import app.backhaul.ui.prices.PriceDialog;
import app.backhaul.ui.providers.NameFilter;
import app.backhaul.ui.results.ChosenLot;
import app.backhaul.ui.results.LotChoice;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The sheet of quotes, with the choice of lot and figure, and its key. */
public final class QuotesPage extends VBox {
    private final Workbench bench;
    private final QuotesController quotes;
    private final SheetGrid grid;
    private final Choice<Field> figure;
    private final Label title = Columns.clipped("muted");

    public QuotesPage(Workbench bench) {
        super(10);
        this.bench = bench;
        quotes = new QuotesController(bench);
        grid = new SheetGrid(
                quotes, "Type to edit, or paste a block from Excel, with or without its names and headings.");
        grid.wrapNote();
        figure = Widgets.named("figure-choice", new Choice<>(List.of(), quotes::name, this::choose));
        figure.setAccessibleText("Figure");
        figure.setPrefWidth(232);
        Runnable bid = Typing.whenSettled(this, () -> quotes.setBidding(grid.selection(), true));
        Runnable noBid = Typing.whenSettled(this, () -> quotes.setBidding(grid.selection(), false));
        Runnable prices = Typing.whenSettled(this, this::showPrices);
        Button bidButton = Widgets.named("bid", Widgets.button("Bid", null, bid));
        bidButton.setTooltip(new Tooltip("The selected providers bid for the selected lots, on their own figures"));
        Button noBidButton = Widgets.named("no-bid", Widgets.button("No bid", null, noBid));
        noBidButton.setTooltip(new Tooltip("Withdraw the selected bids, with all their figures"));
        grid.offerMenu(
                Widgets.item("Bid", bid), Widgets.item("No bid", noBid), Widgets.item(PriceDialog.COMMAND, prices));
        NameFilter filter = new NameFilter(bench, text -> {
            quotes.filter(text);
            grid.refresh();
        });
        filter.setPrefWidth(82);
        filter.setPromptText("Filter");
        getChildren()
                .addAll(
                        Widgets.row(
                                new LotChoice(bench),
                                figure,
                                title,
                                Widgets.spacer(),
                                bidButton,
                                noBidButton,
                                PriceDialog.button(prices),
                                filter),
                        Widgets.grown(grid),
                        key(),
                        new NearBreaks(bench));
        bench.document().openings().addListener((property, old, count) -> grid.goToStart());
        bench.onGoTo(place -> {
            if (place instanceof Place.Cell cell && cell.page() == Page.QUOTES) {
                if (quotes.rowOf(cell.provider()) < 0) {
                    filter.clear();
                }
                int column = quotes.reveal(cell);
                display();
                grid.goTo(quotes.rowOf(cell.provider()), column);
            }
        });
        Widgets.watch(this, this::display, bench.document().projectProperty(), bench.chosenLot());
    }

    private static Node key() {
        Label inherited = Widgets.label("The provider's own, from Providers", "caption");
        inherited.setGraphic(Widgets.styled(new FontIcon(Feather.CORNER_DOWN_RIGHT), "key-icon"));
        Label breaks = Widgets.label("Has price breaks or rebates", "caption");
        breaks.setGraphic(Widgets.styled(new Region(), "key-flag"));
        return new VBox(4, new GradeKey(), new FlowPane(14, 4, inherited, breaks));
    }

    private void choose(Field wanted) {
        // Later, so that the list has closed before any question is asked.
        Platform.runLater(() -> {
            if (bench.settleTyping()) {
                quotes.chooseFigure(wanted);
            }
            display();
        });
    }

    private void showPrices() {
        quotes.quoteAt(grid.selection().row(), grid.selection().column())
                .ifPresentOrElse(
                        quote -> PriceDialog.show(this, bench, quote),
                        () -> bench.activity().say(PriceDialog.NOBODY));
    }

    private void display() {
        boolean wasMatrix = quotes.isMatrix();
        quotes.update();
        grid.refresh();
        if (wasMatrix != quotes.isMatrix()) {
            // The columns mean something else, so the cursor's place among them means nothing.
            grid.selectCell(grid.selection().row(), 1);
        }
        Widgets.show(figure, quotes.isMatrix());
        Widgets.show(title, !quotes.isMatrix());
        figure.display(quotes.figures(), quotes.figure());
        Lot lot = bench.lotOrFirst();
        title.setText((ChosenLot.hasSeveral(bench.project()) ? "" : lot.name() + ": ")
                + Numbers.count(lot.returns(), "return"));
    }
}
