package app.backhaul.io.table;

import static app.backhaul.io.table.XlsxPackage.attribute;
import static app.backhaul.io.table.XlsxPackage.isSet;

import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the cells of one sheet of an .xlsx workbook. */
final class XlsxSheet implements XlsxPackage.PartReader {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    /** Far more than Excel's 32,767. */
    private static final int LONGEST_TEXT = 1_000_000;

    /** A formula whose saved value is 0 or empty, as programs that cannot calculate write it. */
    private record Placeholder(int row, int column, String formula) {}

    private final SheetBuilder sheet;
    private final List<Entry> strings;
    private final List<CellFormat> styles;
    private final boolean from1904;
    private final List<Placeholder> placeholders = new ArrayList<>();
    private final KnownCells numbers = new KnownCells();
    private boolean awaitsCalculation;
    private int row = -1;
    private int column;

    XlsxSheet(SheetBuilder sheet, List<Entry> strings, List<CellFormat> styles, boolean from1904) {
        this.sheet = sheet;
        this.strings = strings;
        this.styles = styles;
        this.from1904 = from1904;
    }

    @Override
    public void element(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "c" -> cell(xml);
            case "row" -> {
                String number = attribute(xml, "r");
                row = number.isEmpty() ? row + 1 : Integer.parseInt(number) - 1;
                column = -1;
                sheet.startRow(row, isSet(xml, "hidden"));
            }
            case "mergeCell" -> Area.of(attribute(xml, "ref")).ifPresent(sheet::merge);
            case "sheetCalcPr" -> awaitsCalculation = isSet(xml, "fullCalcOnLoad");
            default -> {}
        }
    }

    /** The sheet's own flag comes after its cells, so only now is it known whether its zeros are results. */
    void finish(boolean bookAwaitsCalculation) {
        if (awaitsCalculation || bookAwaitsCalculation) {
            placeholders.forEach(cell -> sheet.put(cell.row(), cell.column(), Entry.notCalculated(cell.formula())));
        }
    }

    /** The text of a string and its runs, without the phonetic guides that Japanese Excel keeps beside it. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (nextChild(xml)) {
            switch (xml.getLocalName()) {
                case "t" -> text.append(unescaped(text(xml)));
                case "r" -> text.append(runText(xml));
                default -> text(xml);
            }
            checkLength(text);
        }
        return text.toString();
    }

    private static String runText(XMLStreamReader xml) throws XMLStreamException {
        String text = "";
        while (nextChild(xml)) {
            boolean isText = xml.getLocalName().equals("t");
            String inside = text(xml);
            text = isText ? unescaped(inside) : text;
        }
        return text;
    }

    private void cell(XMLStreamReader xml) throws XMLStreamException {
        String place = "";
        String type = "";
        String style = "";
        for (int i = xml.getAttributeCount() - 1; i >= 0; i--) {
            switch (xml.getAttributeLocalName(i)) {
                case "r" -> place = xml.getAttributeValue(i);
                case "t" -> type = xml.getAttributeValue(i);
                case "s" -> style = xml.getAttributeValue(i);
                default -> {}
            }
        }
        column = place.isEmpty() ? column + 1 : Area.column(place);
        String value = null;
        String formula = null;
        while (nextChild(xml)) {
            switch (xml.getLocalName()) {
                case "v" ->
                    value = type.equals("str") || type.equals("inlineStr")
                            ? unescaped(text(xml))
                            : text(xml).strip();
                case "is" -> value = richText(xml);
                case "f" -> formula = text(xml);
                default -> text(xml);
            }
        }
        boolean isEmpty = value == null || value.isEmpty();
        if (formula != null && isEmpty && (value == null || !type.equals("str"))) {
            sheet.put(row, column, Entry.notCalculated(formula));
            return;
        }
        if (formula != null && (isEmpty || "0".equals(value) || "0.0".equals(value))) {
            placeholders.add(new Placeholder(row, column, formula));
            Sheet.checkSize(placeholders.size());
        }
        if (value != null && !isEmpty) {
            sheet.put(row, column, entry(type, value, style.isEmpty() ? 0 : Integer.parseInt(style)));
        }
    }

    private Entry entry(String type, String value, int style) {
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(value));
            case "str", "inlineStr" -> Entry.ofText(value);
            case "b" -> Entry.ofBoolean(value.equals("1") || value.equalsIgnoreCase("true"));
            case "e" -> Entry.ofError(value);
            case "d" -> Entry.ofIsoDate(value);
            default ->
                numbers.of(
                        value,
                        style,
                        stored -> (style < styles.size() ? styles.get(style) : CellFormat.GENERAL)
                                .entry(stored, from1904));
        };
    }

    /** Moves to the next child of the open element, or to its end. */
    private static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
            event = xml.next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    /** Reads to the end of the open element, whatever it holds. */
    private static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> depth++;
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
                    checkLength(text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength()));
                default -> {}
            }
        }
        return text.toString();
    }

    private static void checkLength(StringBuilder text) {
        if (text.length() > LONGEST_TEXT) {
            throw new BadInputException("a cell has more than " + Numbers.whole(LONGEST_TEXT) + " characters.");
        }
    }

    private static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
