package app.backhaul.ui.importing;

import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.table.Area;
import app.backhaul.io.table.Book;
import app.backhaul.io.table.Sheet;
import app.backhaul.model.Project;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Choice;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.Widgets;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** Shows, and lets the user correct, where the table is: its sheet, its cells, which way it lies, and its encoding. */
final class SourceBar extends HBox {
    private static final List<String> ENCODINGS = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1257",
            "x-MacRoman",
            "IBM850",
            "Shift_JIS",
            "GBK",
            "Big5",
            "EUC-KR");

    private final Choice<Sheet> sheet;
    private final EntryField cells;
    private final MenuButton found = Widgets.named("found-tables", new MenuButton());
    private final Choice<Boolean> direction;
    private final Choice<String> encoding;
    private final Consumer<Supplier<SourceTable>> choose;
    private final @Nullable Project project;
    private SourceTable table;

    /** {@code choose} is given the way to another table, to follow in the background. */
    SourceBar(
            SourceTable first,
            @Nullable Project project,
            Function<Charset, Book> reread,
            Consumer<Supplier<SourceTable>> choose) {
        super(12);
        this.table = first;
        this.project = project;
        this.choose = choose;
        sheet = Widgets.named(
                "import-sheet",
                new Choice<>(
                        first.book().sheets(),
                        Sheet::name,
                        wanted -> choose.accept(() -> SourceTable.find(table.book(), List.of(wanted), project))));
        sheet.setPrefWidth(180);
        cells = new EntryField("import-range", "Cells", 120, text -> chooseArea(Area.parse(text)));
        direction = Widgets.named(
                "import-direction",
                new Choice<>(
                        List.of(false, true),
                        transposed -> transposed ? "in columns" : "in rows",
                        transposed -> choose.accept(() -> table.withTransposed(transposed))));
        encoding = new Choice<>(
                ENCODINGS,
                name -> name,
                name -> choose.accept(() -> {
                    Book book = reread.apply(Charset.forName(name));
                    return new SourceTable(book, book.sheets().get(0), table.area(), table.transposed());
                }));
        encoding.display(ENCODINGS.get(0));
        if (!first.sheet().name().isEmpty()) {
            getChildren().add(Widgets.captioned("Sheet", sheet));
        }
        getChildren()
                .addAll(cells, Widgets.captioned("Tables found", found), Widgets.captioned("Providers are", direction));
        if (first.book().guessedEncoding() != null) {
            getChildren().add(Widgets.captioned("Encoding", encoding));
        }
    }

    void display(Survey<?> survey) {
        table = survey.table();
        sheet.display(table.book().sheets(), table.sheet());
        cells.display(table.area().notation());
        direction.display(table.transposed());
        found.setText(Numbers.count(survey.areas().size(), "table"));
        found.getItems()
                .setAll(survey.areas().stream()
                        .limit(30)
                        .map(area -> Widgets.item(
                                area.notation() + "   "
                                        + new SourceTable(table.book(), table.sheet(), area, false).heading(0),
                                () -> chooseArea(area)))
                        .toList());
    }

    private void chooseArea(Area area) {
        SourceTable from = table;
        choose.accept(() -> SourceTable.at(from.book(), from.sheet(), area, project));
    }
}
