package app.backhaul.ui.awards;

import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.results.NoteList;
import app.backhaul.ui.shares.Share;
import app.backhaul.ui.shares.ShareEdits;
import java.util.function.BiConsumer;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Why a row gets its share, then what to confirm or the price to win. It wraps, and its row grows with it. */
final class WhyCell extends TableCell<Share, Share> {
    private final AwardsController controller;
    private final ShareEdits edits;
    private final Label reason = Widgets.paragraph("", "reason");
    private final NoteList warnings = new NoteList();
    private final Hyperlink price;
    private final VBox lines;

    WhyCell(AwardsController controller, ShareEdits edits, BiConsumer<Node, Share> explain) {
        this.controller = controller;
        this.edits = edits;
        price = Widgets.link("", () -> explain.accept(getTableRow(), getItem()));
        lines = Widgets.styled(new VBox(reason, warnings, price), "two-lines");
        lines.prefWidthProperty().bind(widthProperty());
        getStyleClass().add("why");
        Widgets.watch(this, this::displayPrice, controller.extras());
    }

    @Override
    protected void updateItem(@Nullable Share share, boolean empty) {
        super.updateItem(share, empty);
        setGraphic(share == null || empty ? null : lines);
        if (share != null && !empty) {
            reason.setText(share.reason());
            Widgets.show(reason, !reason.getText().isEmpty());
            warnings.display(edits.warnings(share));
            displayPrice();
        }
    }

    @Override
    protected double computePrefHeight(double width) {
        lines.applyCss();
        return getGraphic() == null
                ? 38
                : Math.max(
                        38,
                        6 + lines.prefHeight(getTableColumn().getWidth() - snappedLeftInset() - snappedRightInset()));
    }

    private void displayPrice() {
        price.setText(getItem() == null ? "" : controller.priceToWin(getItem()));
        Widgets.show(price, !price.getText().isEmpty());
    }
}
