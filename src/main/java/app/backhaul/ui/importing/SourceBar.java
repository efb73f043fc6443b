package app.backhaul.ui.importing;

import app.backhaul.io.bids.layout.BidMatrix;
import app.backhaul.io.bids.layout.Rearranged;
import app.backhaul.io.bids.layout.SameColumn;
import app.backhaul.io.bids.layout.SenderName;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.table.Area;
import app.backhaul.io.table.Sheet;
import app.backhaul.text.DecimalMark;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Choice;
import app.backhaul.ui.controls.EncodingChoice;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.Widgets;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;

/** Shows, and lets the user correct, where the table is: its sheet, its cells, which way it lies, and how it is written. */
final class SourceBar extends HBox {

    private enum Way {
        ROWS("in rows"),
        COLUMNS("in columns"),
        MATRIX_ROWS("in rows, lots in columns"),
        MATRIX_COLUMNS("in columns, lots in rows");

        private final String label;

        Way(String label) {
            this.label = label;
        }

        static Way of(SourceTable table) {
            boolean transposed = table.asWritten().transposed();
            return Rearranged.is(table, Rearranged.Kind.MATRIX)
                    ? (transposed ? MATRIX_ROWS : MATRIX_COLUMNS)
                    : transposed ? COLUMNS : ROWS;
        }
    }

    private static final int MOST_BIDDERS = 200;

    private final ImportController<?> controller;
    private final Choice<Sheet> sheet;
    private final EntryField cells;
    private final MenuButton found = Widgets.named("found-tables", new MenuButton());
    private final Choice<Way> direction;
    private final MenuButton bidders = Widgets.named("import-bidders", new MenuButton());
    private final Node biddersField = Widgets.captioned("Providers", bidders);
    private final Node sendersField = Widgets.captioned(
            "Whose bids", Widgets.named("import-senders", Widgets.button("Change names…", null, this::askSenders)));

    private final MenuButton joins = Widgets.named("import-joins", new MenuButton("Join two…"));
    private final Node joinsField = Widgets.captioned("Headings that differ", joins);

    SourceBar(ImportController<?> controller) {
        super(12);
        this.controller = controller;
        SourceTable first = controller.table();
        sheet = Widgets.named(
                "import-sheet", new Choice<>(first.book().sheets(), Sheet::name, controller.source()::chooseSheet));
        sheet.setPrefWidth(160);
        cells = new EntryField(
                "import-range", "Cells", 120, text -> controller.source().chooseArea(Area.parse(text)));
        direction = Widgets.named("import-direction", new Choice<>(List.of(Way.values()), way -> way.label, way -> {
            if (way == Way.ROWS || way == Way.COLUMNS) {
                controller.source().chooseWay(way == Way.COLUMNS);
            } else {
                controller.source().chooseMatrix(way == Way.MATRIX_COLUMNS);
            }
        }));
        // Several files have no one sheet or range to correct.
        boolean isOne = first.name().equals(first.book().name());
        if (isOne && !first.sheet().name().isEmpty()) {
            getChildren().add(Widgets.captioned("Sheet", sheet));
        }
        if (isOne) {
            getChildren()
                    .addAll(
                            cells,
                            Widgets.captioned("Tables found", found),
                            Widgets.captioned("Providers are", direction),
                            biddersField);
        }
        getChildren().addAll(sendersField, joinsField);
        Charset guess = first.book().guessedEncoding();
        if (guess != null) {
            getChildren().add(EncodingChoice.of(guess, controller.source()::chooseEncoding));
        }
        getChildren().add(Widgets.captioned("Decimal mark", decimalMark()));
        Widgets.watch(this, () -> display(controller.survey().get()), controller.survey());
    }

    private void askSenders() {
        SendersDialog.ask(getScene().getWindow(), SenderName.in(controller.table()))
                .ifPresent(controller::nameSenders);
    }

    private Node decimalMark() {
        Choice<Optional<DecimalMark>> mark = new Choice<>(
                List.of(Optional.empty(), Optional.of(DecimalMark.POINT), Optional.of(DecimalMark.COMMA)),
                choice -> choice.map(m -> m == DecimalMark.POINT ? "Point: 1,200.5" : "Comma: 1.200,5")
                        .orElse("As the file shows"),
                choice -> controller.changeOptions(options -> options.withDecimalMark(choice.orElse(null))));
        mark.display(Optional.empty());
        return Widgets.named("import-decimal", mark);
    }

    private void display(Survey<?> survey) {
        SourceTable table = survey.table();
        sheet.display(table.book().sheets(), table.sheet());
        cells.display(table.area().notation());
        direction.display(Way.of(table));
        displayBidders(survey);
        Widgets.show(sendersField, !SenderName.in(table).isEmpty());
        joins.getItems()
                .setAll(SameColumn.possibleIn(table).stream()
                        .map(pair -> Widgets.item(
                                "\"" + pair.other() + "\" is \"" + pair.heading() + "\"",
                                () -> controller.source().join(pair)))
                        .toList());
        Widgets.show(joinsField, !joins.getItems().isEmpty());
        found.setText(Numbers.count(survey.areas().size(), "table"));
        found.getItems()
                .setAll(survey.areas().stream()
                        .limit(30)
                        .map(area -> Widgets.item(
                                area.notation() + "   "
                                        + new SourceTable(table.book(), table.sheet(), area, false).heading(0),
                                () -> controller.source().chooseArea(area)))
                        .toList());
    }

    private void displayBidders(Survey<?> survey) {
        List<Integer> chosen = BidMatrix.chosenIn(survey.table());
        Widgets.show(biddersField, !survey.bidders().isEmpty());
        bidders.setText(Numbers.whole(chosen.size()) + " of "
                + Numbers.whole(survey.bidders().size()));
        bidders.getItems().clear();
        for (int column : survey.bidders().stream().limit(MOST_BIDDERS).toList()) {
            CheckMenuItem item = new CheckMenuItem(survey.table().asWritten().title(column));
            item.setMnemonicParsing(false);
            item.setSelected(chosen.contains(column));
            item.setOnAction(event -> controller
                    .source()
                    .chooseProviders(survey.bidders().stream()
                            .filter(each -> chosen.contains(each) != (each == column))
                            .toList()));
            bidders.getItems().add(item);
        }
    }
}
