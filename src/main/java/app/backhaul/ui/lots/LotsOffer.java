package app.backhaul.ui.lots;

import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Page;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.ChosenLot;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** For the Product page: the way to a first lot, and to those that the project has. */
public final class LotsOffer extends VBox {
    public LotsOffer(Workbench bench) {
        super(6);
        LotsController lots = new LotsController(bench);
        Label text = Widgets.named("lots-offer", Widgets.paragraph("", "muted"));
        Hyperlink toLots = Widgets.named("show-lots", Widgets.link("", () -> bench.goTo(Page.LOTS.start())));
        Hyperlink toQuotes =
                Widgets.named("show-quotes", Widgets.link("Show the quotes", () -> bench.goTo(Page.QUOTES.start())));
        getChildren()
                .addAll(
                        text,
                        Widgets.row(
                                Widgets.named("add-lot", Widgets.button("Add a lot", Feather.PLUS, lots::add)),
                                toLots,
                                toQuotes));
        Widgets.watch(
                this,
                () -> {
                    boolean isTender = bench.project().isTender();
                    boolean several = ChosenLot.hasSeveral(bench.project());
                    text.setText(
                            several
                                    ? "This tender has " + lots.summary()
                                            + ". A lot's own weight stands in for the product's."
                                    : isTender
                                            ? lots.loneLot()
                                            : "For several products or regions, give each a lot. Providers then quote lot by lot.");
                    toLots.setText(several ? "Show the lots" : isTender ? "Show the lot" : "Make several at once");
                    Widgets.show(toQuotes, isTender);
                },
                bench.document().projectProperty());
    }
}
