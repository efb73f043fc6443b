package app.backhaul.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.text.DecimalMark;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of file gives the cells that Excel would show, or names its format. */
class BookTest {
    @TempDir
    Path folder;

    private static Sheet sheet(Path file) {
        return Book.read(file, null, rows -> {}).sheets().get(0);
    }

    /** A row's cells, with a fault's name in place of the text. */
    private static String row(Sheet sheet, int row) {
        return sheet.row(row).cells().stream()
                .map(cell -> cell.fault() == null ? cell.text() : cell.fault().name())
                .collect(Collectors.joining("|"));
    }

    private Entry styled(String number, String format) throws IOException {
        Xlsx book = new Xlsx();
        return sheet(book.row(book.styled(number, format)).write(folder)).at(0, 0);
    }

    @Test
    void strictAndLooselyPackedWorkbooksAreRead() throws IOException {
        Xlsx book = new Xlsx().row("Alder,12.5");
        List<Path> files = List.of(
                book.write(folder),
                book.write(folder, name -> name.replace('/', '\\'), xml -> xml),
                book.write(
                        folder,
                        name -> name.toUpperCase(Locale.ROOT),
                        xml -> xml.replace("'worksheets/", "'/xl/worksheets/")),
                book.write(
                        folder,
                        name -> name,
                        xml -> xml.replace("schemas.openxmlformats.org", "purl.oclc.org/ooxml")
                                .replace("/2006", "")),
                book.write(
                        folder,
                        name -> name,
                        xml -> xml.contains("xmlns=")
                                ? xml.replaceAll("<(/?)", "<$1x:").replace("xmlns=", "xmlns:x=")
                                : xml));
        assertThat(files).allSatisfy(file -> assertThat(row(sheet(file), 0)).isEqualTo("Alder|12.5"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "14",
                "22",
                "27",
                "31",
                "36",
                "50",
                "58",
                "71",
                "81",
                "mmm\\-yy",
                "[$-F800]dddd",
                "[$-411]ggge\"年\"",
                "mm",
                "aaa"
            })
    void aDateIsNoNumber(String format) throws IOException {
        assertThat(styled("46112", format)).isEqualTo(new Entry("2026-03-31", null, Entry.Fault.DATE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"20", "32", "46", "79", "[h]", "[mm]", "[h]:mm", "mm:ss.00", "[ss].0", "h\" h\"", "h:mm AM/PM"})
    void norIsADuration(String format) throws IOException {
        assertThat(styled("1.5", format)).isEqualTo(new Entry("36:00:00", null, Entry.Fault.TIME));
    }

    @Test
    void datesMayBeSpeltOutOrCountedFrom1904() throws IOException {
        Xlsx book = new Xlsx().inWorkbook("<workbookPr date1904='1'/>");
        Sheet sheet = sheet(book.row("<c t='d'><v>2026-03-31T00:00:00</v></c>," + book.styled("44650.5", "22"))
                .write(folder));
        assertThat(sheet.row(0).cells()).map(Entry::text).containsExactly("2026-03-31", "2026-03-31T12:00");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "417|000000|000417|417|",
                "417|\"V-\"0000|V-0417|417|",
                "1234567|000\\-00|12345-67|1234567|",
                "0.75|0.0%|75%|75|",
                "75|0\"%\"|75%|75|",
                "4|0.0 days|4|4|",
                "4|General \"ft\"|4|4|",
                "1500|0.00E+00|1500|1500|",
                "9.5|[Red]\"$\"#,##0.00|$9.5|9.5|$",
                "9.5|#,##0.00\\ [$€-407]|€9.5|9.5|€",
                "9.5|[$$-1009]0.00|9.5 CAD|9.5|CAD",
                "9.5|0.00\\ \"zł\"|9.5 zł|9.5|zł",
                "9.5|0.00 EUR|9.5 EUR|9.5|EUR",
                "0|_(£* 0.00_);(0);_(£* \"-\"??_)|£0|0|£",
                "0.10000000000000001|[$-409]0.0|0.1|0.1|"
            })
    void aFormatGivesWhatItShows(String stored, String format, String text, BigDecimal number, String currency)
            throws IOException {
        Entry entry = styled(stored, format);
        assertThat(entry.text()).isEqualTo(text);
        assertThat(entry.number().under(DecimalMark.COMMA)).isEqualByComparingTo(number);
        assertThat(entry.number().currency()).isEqualTo(Objects.requireNonNullElse(currency, ""));
    }

    @Test
    void aFormulasZeroCountsUnlessTheFileAwaitsCalculation() throws IOException {
        String formulas =
                "<c><f>1-1</f><v>0</v></c>,<c t='str'><f>T(1)</f><v/></c>,<c><f t='shared' si='0'/><v>7</v></c>,<c><f>2*3</f></c>";
        assertThat(row(sheet(new Xlsx().row(formulas).write(folder)), 0)).isEqualTo("0||7|NOT_CALCULATED");
        for (Xlsx flagged : List.of(
                new Xlsx().inWorkbook("<calcPr fullCalcOnLoad='1'/>"),
                new Xlsx().afterRows("<sheetCalcPr fullCalcOnLoad='true'/>"))) {
            assertThat(row(sheet(flagged.row(formulas).write(folder)), 0))
                    .isEqualTo("NOT_CALCULATED|NOT_CALCULATED|7|NOT_CALCULATED");
        }
    }

    @Test
    void phoneticGuidesAreNoPartOfAName() throws IOException {
        Xlsx book = new Xlsx().strings("<si><r><rPr><b/></rPr><t>山田</t></r><r><t>運送</t></r><rPh><t>ヤマダ</t></rPh></si>");
        assertThat(row(sheet(book.row("<c t='s'><v>0</v></c>").write(folder)), 0))
                .isEqualTo("山田運送");
    }

    @Test
    void anOldWorkbookIsRead() throws IOException {
        Path file = folder.resolve("old.xls");
        try (HSSFWorkbook book = new HSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            HSSFSheet sheet = book.createSheet("Quotes");
            HSSFRow row = sheet.createRow(1);
            row.createCell(0).setCellValue("Müller");
            List<String> formats = List.of("0%", "0.00 [$€-407]", "d-mmm");
            for (int i = 1; i <= formats.size(); i++) {
                HSSFCellStyle style = book.createCellStyle();
                style.setDataFormat(book.createDataFormat().getFormat(formats.get(i - 1)));
                row.createCell(i).setCellValue(2.5);
                row.getCell(i).setCellStyle(style);
            }
            row.createCell(4).setCellFormula("2*3");
            row.createCell(5).setCellFormula("2-2");
            sheet.addMergedRegion(CellRangeAddress.valueOf("A1:B1"));
            book.write(out);
        }
        assertThat(row(sheet(file), 1)).isEqualTo("Müller|250%|€2.5|DATE|NOT_CALCULATED|0");
        assertThat(sheet(file).mergeAt(0, 1)).isEqualTo(Area.parse("A1:B1"));
    }

    @Test
    void aWebPageUnderThatNameIsRead() throws IOException {
        Sheet sheet = sheet(Files.writeString(folder.resolve("web.xls"), """
                <meta http-equiv=Content-Type content="text/html; charset=windows-1250">
                <table><tr><td><table>
                <tr><th rowspan=2>Name<th colspan=2>Costs
                <tr><th>Pick<br>up<th>Sorting
                <tr><td>Łódź &amp; Co<td x:num="1234.567">1,235<td>&nbsp;
                </table></table>""", Charset.forName("windows-1250")));
        assertThat(List.of(row(sheet, 1), row(sheet, 2))).containsExactly("|Pick up|Sorting", "Łódź & Co|1234.567");
        assertThat(sheet.mergeAt(1, 0)).isEqualTo(Area.parse("A1:A2"));
    }

    @Test
    void soIsAnXmlSpreadsheet() throws IOException {
        Sheet sheet = sheet(Files.writeString(folder.resolve("xml.xls"), """

                <?xml version="1.0"?>
                <Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
                <Styles><Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style>
                <Style ss:ID="n"><NumberFormat ss:Format="Standard"/></Style></Styles>
                <Worksheet ss:Name="Quotes"><Table><Row ss:Index="2">
                <Cell ss:MergeAcross="1"><Data ss:Type="String">Alder & Co</Data></Cell>
                <Cell ss:StyleID="p"><Data ss:Type="Number">0.9</Data></Cell>
                <Cell ss:Index="5" ss:StyleID="n"><Data ss:Type="Number">1.125</Data></Cell>
                <Cell><Data ss:Type="DateTime">2026-03-31T00:00:00.000</Data></Cell><Cell ss:Formula="=1+1"/>
                </Row></Table></Worksheet></Workbook>"""));
        assertThat(sheet.name()).isEqualTo("Quotes");
        assertThat(row(sheet, 1)).isEqualTo("Alder & Co||90%||1.125|DATE|NOT_CALCULATED");
    }

    @Test
    void otherFormatsAreNamed() throws IOException {
        Map<String, Path> files = Map.of(
                ".xlsb", new Xlsx().write(folder, name -> name.replace("workbook.xml", "workbook.bin"), xml -> xml),
                ".ods", new Xlsx().write(folder, name -> name.replace("xl/workbook.xml", "content.xml"), xml -> xml),
                "MHTML", Files.writeString(folder.resolve("a.xls"), "MIME-Version: 1.0\r\n"),
                "it is XML", Files.writeString(folder.resolve("b.xls"), "<?xml version='1.0'?><orders/>"),
                "no table in it", Files.writeString(folder.resolve("c.xls"), "<html><body>Please sign in"),
                "Excel 95 or older",
                        Files.write(folder.resolve("d.xls"), HexFormat.of().parseHex("0904060000001000")));
        files.forEach((format, file) -> assertThatThrownBy(() -> sheet(file)).hasMessageContaining(format));
    }

    @Test
    void aStrayByteSpoilsOnlyItself() throws IOException {
        byte[] bytes = "Müller,Çelik,Señor,x".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xEB;
        assertThat(row(sheet(Files.write(folder.resolve("a.csv"), bytes)), 0)).isEqualTo("Müller|Çelik|Señor|\uFFFD");
    }

    @Test
    void onlyAccountingsDashIsZero() throws IOException {
        Sheet sheet = sheet(Files.writeString(folder.resolve("a.csv"), "1, $-   , -   , -   € ,-\n"));
        assertThat(sheet.row(0).cells())
                .map(cell ->
                        cell.isNumber() ? cell.number().under(DecimalMark.POINT).intValue() : null)
                .containsExactly(1, 0, 0, 0, null);
        assertThat(Delimited.fromClipboard(" -   \t-")).containsExactly(List.of("0", "-"));
    }

    @Test
    void aPastedNameMayStartWithAQuote() {
        String block =
                "Name\tPrice\r\n\"Best\" Logistics\t1\r\n\"Open\t2\r\nPipe 12\"\t3\r\n\"Acme\"\t4\r\n\"Two\nlines\"\t5\r\n";
        List<String> names = List.of("Name", "\"Best\" Logistics", "\"Open", "Pipe 12\"", "\"Acme\"", "Two lines");
        assertThat(Delimited.fromClipboard(block)).map(row -> row.get(0)).isEqualTo(names);
        Sheet sheet = Book.ofClipboard(block, rows -> {}).sheets().get(0);
        assertThat(IntStream.range(0, 6).mapToObj(row -> sheet.at(row, 0).text()))
                .isEqualTo(names);
        List<List<String>> own = List.of(List.of("#1 Freight", "\"Acme\"", ""), List.of("a, b", "", "2"));
        assertThat(Delimited.fromClipboard(Delimited.write(own, '\t'))).isEqualTo(own);
        assertThat(Delimited.fromClipboard("\"A\"\t1\n\"B\"\t2")).containsExactly(List.of("A", "1"), List.of("B", "2"));
    }
}
