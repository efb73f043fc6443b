package app.backhaul.ui.logs;

import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.logs.LogLayout;
import app.backhaul.io.logs.Part;
import app.backhaul.io.table.Area;
import app.backhaul.io.table.Sheet;
import app.backhaul.text.DateOrder;
import app.backhaul.text.DecimalMark;
import app.backhaul.ui.controls.Choice;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.EncodingChoice;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.Widgets;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Where the log is in its file and how it is written, and what each of its columns holds. */
final class PartsView extends HBox {
    private static final int SAMPLES = 5;

    private final LogController controller;
    private final TableView<Integer> table =
            Widgets.named("log-columns", Widgets.styled(new TableView<>(), Styles.DENSE));
    private final Choice<Sheet> sheet;
    private final EntryField cells;
    private final Choice<Optional<DateOrder>> dates;
    private final Choice<Optional<DecimalMark>> mark;

    PartsView(LogController controller) {
        super(14);
        this.controller = controller;
        List<Sheet> sheets = controller.layout().get().table().book().sheets();
        sheet = new Choice<>(sheets, Sheet::name, controller::chooseSheet);
        cells = new EntryField("log-range", "Cells", 180, text -> controller.chooseArea(Area.parse(text)));
        dates = Widgets.named(
                "log-dates",
                new Choice<>(
                        orUnsaid(DateOrder.values()),
                        order -> order.map(given -> "With the " + given.label()).orElse("As the file shows"),
                        order -> controller.changeLayout(layout -> layout.withDates(order.orElse(null)))));
        mark = new Choice<>(
                orUnsaid(DecimalMark.values()),
                choice -> choice.map(given -> given == DecimalMark.POINT ? "Point: 1,200.5" : "Comma: 1.200,5")
                        .orElse("As the file shows"),
                choice -> controller.changeLayout(layout -> layout.withDecimalMark(choice.orElse(null))));
        Stream.of(sheet, dates, mark).forEach(choice -> choice.setPrefWidth(180));
        VBox source = new VBox(8, cells, Widgets.captioned("Dates", dates), Widgets.captioned("Decimal mark", mark));
        if (sheets.size() > 1) {
            source.getChildren().add(0, Widgets.captioned("Sheet", sheet));
        }
        Optional.ofNullable(source().book().guessedEncoding())
                .ifPresent(guess -> source.getChildren().add(EncodingChoice.of(guess, controller::chooseEncoding)));
        source.setMinWidth(USE_PREF_SIZE);
        TableColumn<Integer, Integer> samples = text("First values", 300, this::samples, "muted");
        table.setFixedCellSize(34);
        table.getColumns()
                .setAll(List.of(
                        text("In the file", 200, column -> source().title(column), "strong"),
                        samples,
                        Columns.of("Holds", 220, this::part)));
        Columns.stretch(table, samples, 120);
        getChildren().addAll(Widgets.grown(table), source);
        Widgets.watch(this, this::display, controller.layout());
    }

    private void display() {
        LogLayout layout = controller.layout().get();
        sheet.display(source().sheet());
        cells.display(source().area().notation());
        dates.display(Optional.ofNullable(layout.dates()));
        mark.display(Optional.ofNullable(layout.decimalMark()));
        if (!source().equals(table.getUserData())) {
            table.setUserData(source());
            table.getItems()
                    .setAll(IntStream.range(0, layout.parts().size()).boxed().toList());
            table.refresh();
        }
    }

    private SourceTable source() {
        return controller.layout().get().table();
    }

    private String samples(int column) {
        return IntStream.range(0, Math.min(SAMPLES, source().rows()))
                .mapToObj(row -> source().text(row, column))
                .map(text -> text.isEmpty() ? "(blank)" : text)
                .collect(Collectors.joining("  |  "));
    }

    /** It follows the layout by itself, as refreshing the table would take the focus from it. */
    private Columns.View<Integer> part() {
        IntegerProperty column = new SimpleIntegerProperty();
        Choice<Part> choice = Widgets.styled(
                new Choice<>(
                        List.of(Part.values()),
                        Part::label,
                        part -> controller.changeLayout(layout -> layout.with(column.get(), part))),
                Styles.SMALL);
        choice.setMaxWidth(Double.MAX_VALUE);
        Runnable display = () -> {
            List<Part> parts = controller.layout().get().parts();
            if (column.get() < parts.size()) {
                choice.setAccessibleText("What " + source().title(column.get()) + " holds");
                choice.display(parts.get(column.get()));
            }
        };
        Widgets.watch(choice, display, controller.layout(), column);
        return new Columns.View<>(choice, column::set);
    }

    private static TableColumn<Integer, Integer> text(
            String heading, double width, IntFunction<String> text, String style) {
        return Columns.of(heading, width, () -> {
            Label label = Columns.clipped(style);
            return new Columns.View<>(label, column -> label.setText(text.apply(column)));
        });
    }

    private static <T> List<Optional<T>> orUnsaid(T[] choices) {
        return Stream.concat(Stream.of(Optional.<T>empty()), Stream.of(choices).map(Optional::of))
                .toList();
    }
}
