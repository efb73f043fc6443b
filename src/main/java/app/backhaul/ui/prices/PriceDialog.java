package app.backhaul.ui.prices;

import app.backhaul.model.Provider;
import app.backhaul.model.QuoteId;
import app.backhaul.ui.controls.Modal;
import app.backhaul.ui.controls.Tabs;
import app.backhaul.ui.controls.Typing;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Document;
import app.backhaul.ui.document.Workbench;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The editor of a provider's price breaks and rebates. Each entry is an edit at once, so the plan follows behind it. */
public final class PriceDialog {
    public static final String COMMAND = "Price breaks and rebates…";

    /** For when the cursor is in no provider's row. */
    public static final String NOBODY = "Choose a provider's row first.";

    private PriceDialog() {}

    public static Button button(Runnable action) {
        Button button = Widgets.named("price-breaks", Widgets.button("Breaks and rebates…", null, action));
        button.setTooltip(
                new Tooltip("Lower prices and rebates for more returns, for the provider in the selected row"));
        return button;
    }

    public static void show(Node owner, Workbench bench, QuoteId quote) {
        PricesController prices = new PricesController(bench, quote);
        Tabs tabs = new Tabs()
                .add("Price breaks", () -> new TierView(bench, prices, Tiers.BREAKS))
                .add("Rebates", () -> new TierView(bench, prices, Tiers.REBATES));
        if (prices.tiers(Tiers.BREAKS).isEmpty() && !prices.tiers(Tiers.REBATES).isEmpty()) {
            tabs.select(1);
        }
        tabs.setPrefSize(820, 460);
        Dialog<ButtonType> dialog = Modal.of(
                owner.getScene().getWindow(),
                "Price breaks and rebates",
                prices.provider().map(Provider::name).orElse(""),
                tabs,
                Modal.CLOSE);
        dialog.setResizable(true);
        dialog.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, event -> undoKeys(event, bench.document()));
        dialog.setOnCloseRequest(event -> {
            if (!Typing.settle(tabs.getScene())) {
                event.consume();
            }
        });
        // Out of their scene, the views no longer follow the document.
        dialog.setOnHidden(event -> dialog.getDialogPane().setContent(null));
        dialog.show();
    }

    private static void undoKeys(KeyEvent event, Document document) {
        boolean isUndoKey = event.isShortcutDown()
                && !event.isAltDown()
                && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y);
        if (isUndoKey && !(event.getTarget() instanceof TextInputControl)) {
            if (event.getCode() == KeyCode.Y || event.isShiftDown()) {
                document.redo();
            } else {
                document.undo();
            }
            event.consume();
        }
    }
}
