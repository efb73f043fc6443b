package app.backhaul.ui.prices;

import app.backhaul.charts.CostChart;
import app.backhaul.model.Lot;
import app.backhaul.model.Provider;
import app.backhaul.ui.answers.ChartPane;
import app.backhaul.ui.controls.Choice;
import app.backhaul.ui.controls.Typing;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.grid.SheetGrid;
import app.backhaul.ui.results.ChosenLot;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Price breaks or rebates: their sheet, beside the plot of cost against quantity. */
final class TierView extends HBox {
    private static final double SHEET_WIDTH = 294;

    private final PricesController prices;
    private final Tiers kind;
    private final TierSheet sheet;
    private final SheetGrid grid;
    private final ChartPane plot;
    private final Choice<Lot> lot;
    private final RadioButton allUnits = Widgets.named("all-units", new RadioButton("A break prices all the returns"));
    private final RadioButton incremental =
            Widgets.named("incremental", new RadioButton("Only the returns from the break up"));
    private final Label introduction = Widgets.paragraph("", "muted");
    private final Label outcome = Widgets.named("price-outcome", Widgets.paragraph(""));
    private final Label near = Widgets.named("near-break", Widgets.optionalParagraph("warning-text"));

    TierView(Workbench bench, PricesController prices, Tiers kind) {
        super(18);
        this.prices = prices;
        this.kind = kind;
        sheet = new TierSheet(prices, kind);
        grid = new SheetGrid(
                sheet, (kind == Tiers.BREAKS ? "A negative cost is a credit. " : "") + "Delete removes a row.");
        grid.wrapNote();
        grid.offerMenu(Widgets.item(
                "Delete rows",
                () -> sheet.delete(grid.selection().top(), grid.selection().bottom())));
        plot = Widgets.named("cost-plot", Widgets.grown(new ChartPane(bench, "Cost against quantity")));
        lot = Widgets.named("price-lot", new Choice<>(List.of(), Lot::name, this::choose));
        lot.setAccessibleText("Lot");
        lot.setMaxWidth(Double.MAX_VALUE);
        Widgets.show(lot, kind == Tiers.BREAKS && ChosenLot.hasSeveral(bench.project()));
        ToggleGroup kinds = new ToggleGroup();
        Stream.of(allUnits, incremental).forEach(button -> {
            button.setToggleGroup(kinds);
            Widgets.show(button, kind == Tiers.BREAKS);
        });
        kinds.selectedToggleProperty().addListener((property, old, button) -> {
            if (button != null) {
                prices.setIncremental(button.equals(incremental));
            }
        });
        VBox entry = new VBox(8, lot, introduction, allUnits, incremental, Widgets.grown(grid));
        entry.setMinWidth(SHEET_WIDTH);
        entry.setPrefWidth(SHEET_WIDTH);
        VBox result = Widgets.grown(new VBox(6, plot, outcome, near));
        result.setPrefWidth(0);
        getChildren().addAll(entry, result);
        Widgets.watch(
                this,
                this::display,
                bench.document().projectProperty(),
                prices.chosen(),
                bench.results().evaluation());
        Platform.runLater(() -> grid.goTo(sheet.rows() - 1, 0));
    }

    private void choose(Lot wanted) {
        // Later, so that the list has closed before any question is asked.
        Platform.runLater(() -> {
            if (getScene() != null && Typing.settle(getScene())) {
                prices.choose(wanted);
            }
            display();
        });
    }

    private void display() {
        sheet.update();
        grid.refresh();
        boolean isOpen = kind == Tiers.REBATES
                ? prices.provider().isPresent()
                : prices.quote().isPresent();
        Stream.of(grid, allUnits, incremental).forEach(control -> control.setDisable(!isOpen));
        lot.display(prices.lots(), prices.lot().orElse(null));
        (prices.isIncremental() ? incremental : allUnits).setSelected(true);
        introduction.setText(prices.introduction(kind));
        outcome.setText(prices.outcome(kind));
        near.setText(prices.nearBreak(kind));
        Optional<CostChart.Curve> curve = prices.curve(kind);
        plot.setVisible(curve.isPresent());
        curve.ifPresent(shown -> {
            Provider provider = prices.provider().orElseThrow();
            String currency = prices.currency();
            String label = prices.isOverLots(kind)
                    ? "Returns over all lots, at its present mix of lots and prices"
                    : "Returns";
            plot.display(theme -> CostChart.of(shown, provider, currency, label, theme));
        });
    }
}
