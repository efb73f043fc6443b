package app.backhaul.io.table;

import static app.backhaul.io.table.XlsxPackage.attribute;
import static app.backhaul.io.table.XlsxPackage.isSet;

import app.backhaul.text.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads .xlsx workbooks, Strict ones too. Elements go by their local names, and formulas by their saved values. */
final class XlsxReader {
    private record Tab(String name, boolean hidden, String link) {}

    private final XlsxPackage zip;
    private final SheetBuilder sheets;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<Entry> strings = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private boolean from1904;
    private boolean awaitsCalculation;

    private XlsxReader(XlsxPackage zip, IntConsumer progress) {
        this.zip = zip;
        this.sheets = new SheetBuilder(progress);
    }

    static List<Sheet> read(byte[] bytes, IntConsumer progress) {
        try (XlsxPackage zip = new XlsxPackage(bytes)) {
            return new XlsxReader(zip, progress).read();
        } catch (BadInputException | CancellationException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new BadInputException(
                    "it is damaged, or not an Excel workbook. Open it in Excel and save it again as .xlsx.", e);
        }
    }

    private List<Sheet> read() throws IOException, XMLStreamException {
        String workbook = part(zip.links(""), "officeDocument", "xl/workbook.xml");
        if (!workbook.endsWith(".bin")) {
            zip.read(workbook, this::workbookElement);
        }
        if (tabs.isEmpty()) {
            throw new BadInputException("it is " + otherFormat(workbook) + ". Save the table as .xlsx or .csv.");
        }
        Map<String, XlsxPackage.Link> links = zip.links(workbook);
        readStyles(part(links, "styles", "xl/styles.xml"));
        List<String> shared = new ArrayList<>();
        zip.read(part(links, "sharedStrings", "xl/sharedstrings.xml"), xml -> {
            if (xml.getLocalName().equals("si")) {
                shared.add(XlsxSheet.richText(xml));
                Sheet.checkSize(shared.size());
            }
        });
        strings.addAll(shared.parallelStream().map(Entry::ofText).toList());
        for (Tab tab : tabs) {
            XlsxPackage.Link link = links.get(tab.link());
            if (link != null && link.type().equals("worksheet")) {
                if (!zip.has(link.part())) {
                    throw new IOException("No part " + link.part());
                }
                XlsxSheet sheet = new XlsxSheet(sheets, strings, styles, from1904);
                zip.read(link.part(), sheet);
                sheet.finish(awaitsCalculation);
                sheets.endSheet(tab.name(), tab.hidden());
            }
        }
        return sheets.sheets();
    }

    private void workbookElement(XMLStreamReader xml) {
        switch (xml.getLocalName()) {
            case "sheet" ->
                tabs.add(new Tab(
                        attribute(xml, "name"), attribute(xml, "state").endsWith("idden"), attribute(xml, "id")));
            case "workbookPr" -> from1904 |= isSet(xml, "date1904");
            case "calcPr" -> awaitsCalculation = isSet(xml, "fullCalcOnLoad");
            default -> {}
        }
    }

    private void readStyles(String part) throws IOException, XMLStreamException {
        Map<String, CellFormat> spelt = new HashMap<>();
        List<String> ids = new ArrayList<>();
        zip.read(part, xml -> {
            switch (xml.getLocalName()) {
                // Those of conditional formats come later, and may reuse the ids.
                case "numFmt" ->
                    spelt.computeIfAbsent(
                            attribute(xml, "numFmtId"), id -> CellFormat.of(attribute(xml, "formatCode")));
                // Any before it were named styles, which cells do not count.
                case "cellXfs" -> ids.clear();
                case "xf" -> ids.add(attribute(xml, "numFmtId"));
                default -> {}
            }
            Sheet.checkSize(ids.size());
        });
        ids.forEach(id -> styles.add(
                spelt.computeIfAbsent(id, unused -> CellFormat.builtIn(id.isEmpty() ? 0 : Integer.parseInt(id)))));
    }

    private String otherFormat(String workbook) {
        if (workbook.endsWith(".bin") || zip.has("xl/workbook.bin")) {
            return "a binary workbook (.xlsb)";
        }
        if (zip.has("content.xml")) {
            return "an OpenDocument file (.ods)";
        }
        return zip.has("index/document.iwa")
                ? "an Apple Numbers file"
                : "a zip file or a document, and not an Excel workbook";
    }

    private static String part(Map<String, XlsxPackage.Link> links, String type, String usual) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(XlsxPackage.Link::part)
                .findFirst()
                .orElse(usual);
    }
}
