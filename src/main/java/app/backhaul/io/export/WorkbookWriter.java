package app.backhaul.io.export;

import app.backhaul.charts.ChartTheme;
import app.backhaul.charts.Palette;
import app.backhaul.io.AtomicFile;
import app.backhaul.report.Cell;
import app.backhaul.report.Report;
import app.backhaul.report.Section;
import app.backhaul.report.Table;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Tables as an .xlsx workbook, with real numbers in Excel's own formats, and text that stays text. */
final class WorkbookWriter {
    private static final int WIDEST_COLUMN = 60;
    private static final int LONGEST_SHEET_NAME = 31;
    private static final int LONGEST_TEXT = 32_000;
    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x[0-9A-Fa-f]{4}_)");

    private WorkbookWriter() {}

    /** A sheet for each section: its table from A1, ready to sort and filter, and its sentences on the Summary sheet. */
    static AtomicFile.Content of(Report report) {
        List<Section> sections = Stream.of(
                        report.summary().details().stream(),
                        report.chapters().stream().flatMap(chapter -> chapter.sections().stream()),
                        report.onlyInWorkbook().stream())
                .flatMap(part -> part)
                .toList();
        List<List<Cell>> summary = new ArrayList<>();
        summary.add(List.of(
                Cell.text("Project"),
                Cell.text(report.summary().evaluation().project().name())));
        Stream.of(report.summary().lead(), report.summary().notes())
                .flatMap(List::stream)
                .forEach(note -> summary.add(List.of(Cell.text("Plan"), Cell.text(note))));
        sections.forEach(section -> summary.add(List.of(Cell.text(section.sheet()), Cell.text(section.sentence()))));
        return workbook(book -> {
            sheet(book, "Plan", report.summary().plan().table());
            sheet(book, "Summary", new Table(List.of("Sheet", "In a sentence"), summary))
                    .width(1, 2 * WIDEST_COLUMN);
            sections.stream()
                    .filter(section -> !section.table().rows().isEmpty())
                    .forEach(section -> sheet(book, section.sheet(), section.table()));
        });
    }

    /** The first {@code names} columns stay in sight. */
    static AtomicFile.Content of(String name, Table table, int names) {
        return workbook(book -> sheet(book, name, table).freezePane(names, 1));
    }

    static AtomicFile.Content workbook(Consumer<Workbook> sheets) {
        return out -> {
            try (Workbook book = new Workbook(out, "Backhaul", "1.0")) {
                sheets.accept(book);
            }
        };
    }

    private static Worksheet sheet(Workbook book, String name, Table table) {
        Worksheet sheet = book.newWorksheet(name.substring(0, Math.min(LONGEST_SHEET_NAME, name.length())));
        for (int column = 0; column < table.headings().size(); column++) {
            String heading = table.headings().get(column);
            sheet.value(0, column, escaped(heading));
            sheet.style(0, column)
                    .bold()
                    .fillColor("EAEEF2")
                    .horizontalAlignment(table.isNumeric(column) ? "right" : "left")
                    .set();
            int width = heading.length();
            for (int row = 0; row < table.rows().size(); row++) {
                Cell cell = table.rows().get(row).get(column);
                write(sheet, row + 1, column, cell);
                width = Math.max(
                        width, cell.isNumber() && row > 50 ? 0 : cell.display().length() + 3);
            }
            sheet.width(column, Math.min(WIDEST_COLUMN, Math.max(9, width + 2)));
        }
        sheet.freezePane(0, 1);
        return sheet;
    }

    static void write(Worksheet sheet, int row, int column, Cell cell) {
        if (cell.equals(Cell.BLANK)) {
            return;
        }
        if (cell.isNumber()) {
            sheet.value(row, column, cell.number());
        } else {
            sheet.value(row, column, escaped(cell.text()));
        }
        StyleSetter style = sheet.style(row, column).format(format(cell)).verticalAlignment("top");
        if (cell.grade() != null) {
            style.fillColor(Palette.hex(ChartTheme.LIGHT.wash(cell.grade())));
        }
        style.wrapText(cell.text().length() > WIDEST_COLUMN).set();
    }

    private static String format(Cell cell) {
        return switch (cell.format()) {
            // Excel shows a long text as ##### under the text format; a shared string is no formula under any.
            case TEXT -> cell.text().length() > 255 ? "General" : "@";
            case WHOLE -> "#,##0";
            case PLAIN -> "General";
            case AVERAGE, CENTS -> "#,##0.00";
            case SCORE -> "#,##0.000";
            case PERCENT -> "0.0%";
            case MONEY, PRICE, EXACT_PRICE ->
                "[$" + Currency.getInstance(cell.text()).getSymbol(Locale.US) + "]#,##0.00";
        };
    }

    /** Excel would read _x0041_ as the letter A. */
    static String escaped(String text) {
        return LIKE_AN_ESCAPE
                .matcher(text.substring(0, Math.min(LONGEST_TEXT, text.length())))
                .replaceAll("_x005F_");
    }
}
