package app.backhaul.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Reads Excel's "XML Spreadsheet 2003". Writers choose their own prefixes, so names go without them. */
final class XmlWorkbook {
    /** The formats that it calls by name, as codes. */
    private static final Map<String, String> NAMED = Map.of(
            "Percent",
            "0%",
            "Euro Currency",
            "€0",
            "General Date",
            "d",
            "Short Date",
            "d",
            "Medium Date",
            "d",
            "Long Date",
            "d",
            "Short Time",
            "h",
            "Medium Time",
            "h",
            "Long Time",
            "h");

    private static final Pattern NAMED_PLAIN =
            Pattern.compile("General Number|Currency|Fixed|Standard|Scientific|Yes/No|True/False|On/Off");

    private final SheetBuilder sheets;
    private final Map<String, CellFormat> styles = new HashMap<>();

    private XmlWorkbook(SheetBuilder sheets) {
        this.sheets = sheets;
    }

    static void read(Document document, SheetBuilder sheets) {
        XmlWorkbook reader = new XmlWorkbook(sheets);
        for (Element workbook : children(document, "Workbook")) {
            children(workbook, "Styles").forEach(all -> children(all, "Style").forEach(reader::readStyle));
            for (Element sheet : children(workbook, "Worksheet")) {
                children(sheet, "Table").forEach(reader::readTable);
                boolean hidden = children(sheet, "WorksheetOptions").stream()
                        .flatMap(options -> children(options, "Visible").stream())
                        .anyMatch(visible -> visible.text().endsWith("Hidden"));
                sheets.endSheet(attribute(sheet, "Name").isEmpty() ? "Sheet" : attribute(sheet, "Name"), hidden);
            }
        }
    }

    private void readStyle(Element style) {
        CellFormat format = children(style, "NumberFormat").stream()
                .map(element -> attribute(element, "Format"))
                .map(code -> NAMED_PLAIN.matcher(code).matches()
                        ? CellFormat.GENERAL
                        : CellFormat.of(NAMED.getOrDefault(code, code)))
                .findFirst()
                .orElse(styles.getOrDefault(attribute(style, "Parent"), CellFormat.GENERAL));
        styles.put(attribute(style, "ID"), format);
    }

    private void readTable(Element table) {
        NavigableMap<Integer, String> columnStyles = new TreeMap<>();
        int next = 0;
        for (Element column : children(table, "Column")) {
            next = place(column, next);
            columnStyles.put(next, attribute(column, "StyleID"));
            next += 1 + Markup.count(attribute(column, "Span"), 0);
            columnStyles.put(next, "");
        }
        int row = 0;
        for (Element line : children(table, "Row")) {
            row = place(line, row);
            sheets.startRow(row, attribute(line, "Hidden").equals("1"));
            int column = 0;
            for (Element cell : children(line, "Cell")) {
                column = place(cell, column);
                Map.Entry<Integer, String> ofColumn = columnStyles.floorEntry(column);
                CellFormat format = Stream.of(
                                attribute(cell, "StyleID"),
                                attribute(line, "StyleID"),
                                ofColumn == null ? "" : ofColumn.getValue())
                        .filter(id -> !id.isEmpty())
                        .findFirst()
                        .map(styles::get)
                        .orElse(CellFormat.GENERAL);
                Area span = new Area(
                        row,
                        column,
                        row + Markup.count(attribute(cell, "MergeDown"), 0),
                        column + Markup.count(attribute(cell, "MergeAcross"), 0));
                Sheet.checkSize(Math.max(span.bottom(), span.right()));
                sheets.put(row, column, entry(cell, format));
                sheets.merge(span);
                column = span.right() + 1;
            }
            row += 1 + Markup.count(attribute(line, "Span"), 0);
        }
    }

    private static Entry entry(Element cell, CellFormat format) {
        Element data = children(cell, "Data").stream().findFirst().orElse(null);
        String formula = attribute(cell, "Formula");
        if (data == null || (data.text().isEmpty() && !attribute(data, "Type").equals("String"))) {
            return formula.isEmpty() ? Entry.BLANK : Entry.notCalculated(formula.replaceFirst("^=", ""));
        }
        return switch (attribute(data, "Type")) {
            case "Number" -> format.entry(data.text(), false);
            case "DateTime" -> Entry.ofIsoDate(data.text());
            case "Boolean" -> Entry.ofBoolean(data.text().equals("1"));
            case "Error" -> Entry.ofError(data.text());
            default -> Entry.ofText(data.wholeText());
        };
    }

    /** Where an element says that it stands, counted from 0, or else the next free place. */
    private static int place(Element element, int next) {
        return Math.max(0, Markup.count(attribute(element, "Index"), next + 1) - 1);
    }

    private static List<Element> children(Element parent, String name) {
        return parent.children().stream()
                .filter(child -> isCalled(child.tagName(), name))
                .toList();
    }

    private static String attribute(Element element, String name) {
        for (Attribute attribute : element.attributes()) {
            if (isCalled(attribute.getKey(), name)) {
                return attribute.getValue();
            }
        }
        return "";
    }

    private static boolean isCalled(String qualified, String name) {
        return qualified.substring(qualified.indexOf(':') + 1).equalsIgnoreCase(name);
    }
}
