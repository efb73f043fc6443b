package app.backhaul.ui.logs;

import app.backhaul.charts.MonthlyChart;
import app.backhaul.io.logs.Measure;
import app.backhaul.io.logs.Scorecard;
import app.backhaul.io.logs.Tally;
import app.backhaul.text.Numbers;
import app.backhaul.ui.answers.ChartPane;
import app.backhaul.ui.controls.Choice;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Each provider's figures, with the orders that they rest on, beside a chart of one of them by month. */
final class FiguresView extends HBox {
    private static final double CHART_WIDTH = 450;
    private static final String ALL_LOTS = "";

    private final LogController controller;
    private final TableView<Scorecard.Line> table =
            Widgets.named("log-figures", Widgets.styled(new TableView<>(), Styles.DENSE));
    private final ChartPane chart;
    private final Choice<Measure> charted = Widgets.named(
            "log-charted",
            Widgets.styled(
                    new Choice<>(List.of(), measure -> measure.name() + " by month", measure -> draw()), Styles.SMALL));
    private final Choice<String> lot = Widgets.named(
            "log-lot",
            Widgets.styled(
                    new Choice<>(List.of(), name -> name.isEmpty() ? "All lots" : name, name -> display()),
                    Styles.SMALL));
    private final VBox beside;
    private MonthlyLines lines;
    private List<Measure> measures = List.of();

    FiguresView(Workbench bench, LogController controller) {
        super(14);
        this.controller = controller;
        lines = new MonthlyLines(controller.preview().get());
        chart = new ChartPane(bench, "Deliveries by month");
        charted.setAccessibleText("The figure to chart");
        charted.setMaxWidth(240);
        lot.setAccessibleText("The lot to show");
        lot.setMaxWidth(160);
        table.setPlaceholder(Widgets.label("The figures appear once the points below are settled.", "muted"));
        table.setFixedCellSize(30);
        table.getSelectionModel().selectedItemProperty().addListener((property, old, line) -> draw());
        Hyperlink everyone = Widgets.link("Show everyone", table.getSelectionModel()::clearSelection);
        everyone.visibleProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNotNull());
        Label hint = Widgets.label("Click a provider to see it alone.", "caption");
        hint.visibleProperty().bind(everyone.visibleProperty().not());
        StackPane.setAlignment(everyone, Pos.CENTER_RIGHT);
        beside = new VBox(
                2,
                Widgets.row(charted, lot, Widgets.spacer(), chart.menuButton()),
                Widgets.grown(chart),
                Widgets.row(
                        Widgets.label("Hollow points: fewer than " + Tally.FEW + " orders.", "caption"),
                        Widgets.spacer(),
                        new StackPane(hint, everyone)));
        beside.setMinWidth(CHART_WIDTH);
        beside.setPrefWidth(CHART_WIDTH);
        getChildren().addAll(Widgets.grown(table), beside);
        Widgets.watch(this, this::display, controller.preview());
    }

    private void display() {
        Preview preview = controller.preview().get();
        lines = new MonthlyLines(preview);
        List<String> lots = Stream.concat(Stream.of(ALL_LOTS), preview.card().lots().keySet().stream())
                .toList();
        lot.display(lots, lot.getValue() != null && lots.contains(lot.getValue()) ? lot.getValue() : ALL_LOTS);
        Widgets.show(lot, lots.size() > 1);
        Optional<String> chosen = chosen();
        table.getItems().clear();
        if (!measures.equals(preview.card().measures()) || table.getColumns().isEmpty()) {
            measures = preview.card().measures();
            table.getColumns()
                    .setAll(List.of(
                            nameColumn(),
                            Columns.number(
                                    "Orders",
                                    66,
                                    (Scorecard.Line line) ->
                                            Numbers.whole(line.total().orders()))));
            measures.forEach(measure -> table.getColumns().add(column(measure)));
            charted.display(measures, measures.stream().findFirst().orElse(null));
        }
        Widgets.show(beside, !measures.isEmpty() && !preview.card().providers().isEmpty());
        table.getItems().setAll(card().providers().values());
        table.getItems().stream()
                .filter(line -> chosen.equals(Optional.of(line.name())))
                .forEach(table.getSelectionModel()::select);
        draw();
    }

    private Scorecard card() {
        Scorecard all = controller.preview().get().card();
        return all.lots().getOrDefault(Objects.requireNonNullElse(lot.getValue(), ALL_LOTS), all);
    }

    private Optional<String> chosen() {
        return Optional.ofNullable(table.getSelectionModel().getSelectedItem()).map(Scorecard.Line::name);
    }

    private void draw() {
        Measure measure = charted.getValue();
        if (measure != null) {
            List<MonthlyChart.Line> shown = lines.of(card(), measure, chosen());
            chart.display(theme -> MonthlyChart.of(shown, measure.heading(), measure.isShare(), theme));
        }
    }

    private TableColumn<Scorecard.Line, Scorecard.Line> nameColumn() {
        return Columns.of("Provider", 166, () -> {
            Label label = Columns.name();
            return new Columns.View<>(label, line -> {
                label.setText(line.name());
                label.setGraphic(Widgets.dot(lines.series(line.name())));
            });
        });
    }

    private static TableColumn<Scorecard.Line, Scorecard.Line> column(Measure measure) {
        String heading = measure.isShare() ? measure.name() : measure.heading();
        TableColumn<Scorecard.Line, Scorecard.Line> column =
                Columns.of(heading, Math.max(126, Math.min(240, 20 + 6.2 * heading.length())), () -> {
                    Label figure = new Label();
                    Label orders = Widgets.label("", "caption");
                    orders.setMinWidth(USE_PREF_SIZE); // A fixed width keeps the figures in line.
                    orders.setTooltip(new Tooltip("The orders that this figure rests on"));
                    StackPane basis = new StackPane(orders);
                    basis.setAlignment(Pos.CENTER_LEFT);
                    basis.setPrefWidth(52);
                    HBox cell = new HBox(6, figure, basis);
                    figure.setMinWidth(USE_PREF_SIZE);
                    cell.setAlignment(Pos.CENTER_RIGHT);
                    return new Columns.View<>(cell, line -> {
                        Tally tally = line.total();
                        boolean known = tally.restsOn(measure) > 0;
                        figure.setText(
                                measure.display(tally.figure(measure)) + (known && measure.isShare() ? " %" : ""));
                        orders.setText(known ? "(" + Numbers.whole(tally.restsOn(measure)) + ")" : "no orders");
                        orders.setGraphic(tally.restsOnFew(measure) ? new FontIcon(Feather.ALERT_TRIANGLE) : null);
                        orders.setContentDisplay(ContentDisplay.RIGHT);
                        orders.pseudoClassStateChanged(Styles.STATE_WARNING, tally.restsOnFew(measure));
                    });
                });
        column.getStyleClass().add("numeric");
        return column;
    }
}
