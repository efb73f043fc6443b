package app.backhaul.io.table;

import app.backhaul.text.BadInputException;
import app.backhaul.text.WrittenNumber;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Reads each table of a web page as a sheet. */
final class HtmlTables {
    private static final Pattern HIDDEN = Pattern.compile("(?i)display *: *none");

    private HtmlTables() {}

    static void read(Document page, SheetBuilder sheets) {
        page.select("rt, rp").remove();
        // A table that holds another is only the page's layout.
        List<Element> tables = page.getElementsByTag("table").stream()
                .filter(table -> table.getElementsByTag("table").size() == 1)
                .toList();
        if (tables.isEmpty()) {
            throw new BadInputException(
                    "it is a web page (HTML) with no table in it. Open it in Excel and save it as .xlsx.");
        }
        for (int i = 0; i < tables.size(); i++) {
            readTable(tables.get(i), sheets);
            sheets.endSheet("Table " + (i + 1), false);
        }
    }

    private static void readTable(Element table, SheetBuilder sheet) {
        List<Area> fromAbove = new ArrayList<>();
        List<Element> lines = table.getElementsByTag("tr");
        for (int line = 0; line < lines.size(); line++) {
            int row = line;
            sheet.startRow(row, HIDDEN.matcher(lines.get(row).attr("style")).find());
            fromAbove.removeIf(span -> span.bottom() < row);
            fromAbove.sort(Comparator.comparingInt(Area::left));
            int column = 0;
            int nextSpan = 0;
            int spans = fromAbove.size();
            for (Element cell : lines.get(row).children().stream()
                    .filter(child -> child.nameIs("td") || child.nameIs("th"))
                    .toList()) {
                while (nextSpan < spans && fromAbove.get(nextSpan).left() <= column) {
                    column = Math.max(column, fromAbove.get(nextSpan++).right() + 1);
                }
                Area span = new Area(row, column, row + span(cell, "rowspan") - 1, column + span(cell, "colspan") - 1);
                Sheet.checkSize(span.right());
                sheet.put(row, column, entry(cell));
                // Excel marks text that only spills into empty cells.
                if (!cell.attr("style").contains("mso-ignore")) {
                    sheet.merge(span);
                }
                if (span.height() > 1) {
                    fromAbove.add(span);
                }
                column = span.right() + 1;
            }
        }
    }

    private static int span(Element cell, String name) {
        return Math.max(1, Markup.count(cell.attr(name), 1));
    }

    /** Excel and LibreOffice put the exact number beside the rounded one that they show. */
    private static Entry entry(Element cell) {
        Entry shown = Entry.ofField(cell.text());
        String exact = cell.hasAttr("sdval") ? cell.attr("sdval") : cell.attr("x:num");
        WrittenNumber number = shown.number();
        if (exact.isEmpty() || (number == null && !shown.text().equals("-"))) {
            return shown;
        }
        Entry stored = new CellFormat(
                        number != null && number.percent() ? CellFormat.Kind.PERCENT : CellFormat.Kind.PLAIN,
                        number == null ? "" : number.currency(),
                        "")
                .entry(exact, false);
        return shown.text().matches("0\\d+") ? new Entry(shown.text(), stored.number(), null) : stored;
    }
}
