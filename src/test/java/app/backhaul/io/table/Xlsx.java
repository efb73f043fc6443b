package app.backhaul.io.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes an .xlsx part by part, as no library would: Strict, without styles, with backslashes. */
public final class Xlsx {
    private final Map<String, String> parts = new LinkedHashMap<>();
    private final StringBuilder rows = new StringBuilder();
    private final List<String> formats = new ArrayList<>();
    private String afterRows = "";
    private String inWorkbook = "";

    /** A row of cells with commas between them. A cell that starts with {@code <} is XML already. */
    public Xlsx row(String cells) {
        rows.append("<row>");
        for (String cell : cells.split(",", -1)) {
            rows.append(
                    cell.startsWith("<")
                            ? cell
                            : cell.isEmpty()
                                    ? "<c/>"
                                    : cell.matches("[\\d.]+")
                                            ? "<c><v>" + cell + "</v></c>"
                                            : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
        }
        rows.append("</row>");
        return this;
    }

    /** A number's cell, in a format given by its code or its built-in number. */
    public String styled(String number, String format) {
        formats.add(format);
        return "<c s='" + formats.size() + "'><v>" + number + "</v></c>";
    }

    public Xlsx merged(String... areas) {
        return afterRows("<mergeCells>"
                + Stream.of(areas)
                        .map(area -> "<mergeCell ref='" + area + "'/>")
                        .collect(Collectors.joining()) + "</mergeCells>");
    }

    Xlsx afterRows(String xml) {
        afterRows += xml;
        return this;
    }

    Xlsx inWorkbook(String xml) {
        inWorkbook += xml;
        return this;
    }

    Xlsx strings(String xml) {
        parts.put("xl/sharedStrings.xml", "<sst>" + xml + "</sst>");
        return this;
    }

    public Path write(Path folder) throws IOException {
        return write(folder, name -> name, xml -> xml);
    }

    Path write(Path folder, UnaryOperator<String> rename, UnaryOperator<String> rewrite) throws IOException {
        String main = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        String links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        parts.put(
                "xl/workbook.xml",
                "<workbook" + main + " xmlns:r='" + links + "'><sheets><sheet name='Quotes' r:id='a'/></sheets>"
                        + inWorkbook + "</workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='" + links
                        + "/worksheet' Target='worksheets/sheet1.xml'/></Relationships>");
        parts.put(
                "xl/worksheets/sheet1.xml",
                "<worksheet" + main + "><sheetData>" + rows + "</sheetData>" + afterRows + "</worksheet>");
        if (!formats.isEmpty()) {
            StringBuilder codes = new StringBuilder();
            StringBuilder styles = new StringBuilder("<xf/>");
            for (int i = 0; i < formats.size(); i++) {
                boolean builtIn = formats.get(i).matches("[1-9]\\d*");
                codes.append(
                        builtIn ? "" : "<numFmt numFmtId='" + (200 + i) + "' formatCode='" + formats.get(i) + "'/>");
                styles.append("<xf numFmtId='")
                        .append(builtIn ? formats.get(i) : 200 + i)
                        .append("'/>");
            }
            parts.put(
                    "xl/styles.xml",
                    "<styleSheet><numFmts>" + codes
                            + "</numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs>" + styles
                            + "</cellXfs></styleSheet>");
        }
        Path file = Files.createTempFile(folder, "book", ".xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(rename.apply(part.getKey())));
                zip.write(rewrite.apply(part.getValue()).getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}
