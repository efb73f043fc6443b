package app.backhaul.ui.prices;

import app.backhaul.model.QuoteId;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Typing;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import java.util.Map;
import javafx.scene.layout.VBox;

/** Says who is just short of a price break or rebate, and leads to its editor. It takes no room while nobody is. */
public final class NearBreaks extends VBox {
    private static final int MOST_LISTED = 2;

    public NearBreaks(Workbench bench) {
        setId("near-breaks");
        setMinHeight(USE_PREF_SIZE);
        Widgets.watch(
                this,
                () -> {
                    Map<String, QuoteId> near = PricesController.nearBreaks(bench);
                    getChildren()
                            .setAll(near.entrySet().stream()
                                    .limit(MOST_LISTED)
                                    .map(entry -> Widgets.link(
                                            entry.getKey(),
                                            Typing.whenSettled(
                                                    this, () -> PriceDialog.show(this, bench, entry.getValue()))))
                                    .toList());
                    if (near.size() > MOST_LISTED) {
                        getChildren()
                                .add(Widgets.label(
                                        "And " + Numbers.whole((long) near.size() - MOST_LISTED) + " more.",
                                        "caption"));
                    }
                    Widgets.show(this, !near.isEmpty());
                },
                bench.results().evaluation(),
                bench.chosenLot());
    }
}
