package app.backhaul.io.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.Cases;
import app.backhaul.Command;
import app.backhaul.editing.Field;
import app.backhaul.editing.Typed;
import app.backhaul.io.export.Export;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.io.table.Area;
import app.backhaul.io.table.Book;
import app.backhaul.io.table.Sheet;
import app.backhaul.io.table.TableFinder;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Term;
import app.backhaul.text.BadInputException;
import app.backhaul.text.DecimalMark;
import app.backhaul.text.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people save them must give the published example's providers, or a message. */
class ImportTest {
    private static final Project EXAMPLE = Cases.load("published");
    private static final String HEADINGS =
            "Provider,Capacity,Budget,Root,Subassembly 1,Subassembly 2,Collection cost,Disassembly cost,Disposal cost,On-time delivery,Confirmed fill rate\n";
    private static final String ROWS = """
            3PRLP1,700,30000,4,3,3,25,0.2,0.1,0.75,0.85
            3PRLP2,300,20000,5,4.5,4.5,15,0.6,0.2,0.6,0.8
            3PRLP3,1300,50000,4,4,3,20,1,0.5,0.9,0.95
            """;
    private static final String CLEAN = HEADINGS + ROWS;
    private static final String EUROPEAN = CLEAN.replace(',', ';').replace('.', ',');
    private static final String PERCENTAGES =
            CLEAN.replace("0.75,0.85", "75,85").replace("0.6,0.8", "60,80").replace("0.9,0.95", "90,95");

    @TempDir
    Path folder;

    static Stream<Named<String>> forms() {
        return Stream.of(
                Named.of("clean", CLEAN),
                Named.of("tabs", CLEAN.replace(',', '\t')),
                Named.of("bars", CLEAN.replace(',', '|')),
                Named.of("sep= line", "sep=~\r\n" + CLEAN.replace(',', '~')),
                Named.of("old Mac line ends", CLEAN.replace('\n', '\r')),
                Named.of("decimal commas", EUROPEAN),
                Named.of(
                        "decimal commas, points for thousands, currency",
                        EUROPEAN.replace("0000", "0.000 €").replace("1300", "1.300")),
                Named.of("spaces for thousands", EUROPEAN.replace("0000", "0\u202F000")),
                Named.of(
                        "quoted thousands",
                        CLEAN.replace("30000", " \" $30,000.00 \" ").replace("1300", "\"1,300\"")),
                Named.of("all quoted, semicolons", EUROPEAN.replaceAll("([^;\n]+)", "\"$1\"")),
                Named.of("percent signs", CLEAN.replace("0.75,0.85", "75%,85 %")),
                Named.of(
                        "percent in the heading",
                        PERCENTAGES.replace("delivery", "delivery (%)").replace("fill rate", "fill rate %")),
                Named.of(
                        "case and spaces",
                        " SUPPLIER "
                                + HEADINGS.substring(8).toUpperCase(Locale.ROOT).replace(",", " ,  ")
                                + ROWS.replace(",", " , ")),
                Named.of(
                        "units",
                        CLEAN.replace("Budget", "Budget [$]")
                                .replace("Root", "Root (min)")
                                .replace("30000,4", "30000,4 min")),
                Named.of("titles", "Returns, third quarter\nAs of,2026-06-30\n\n" + CLEAN),
                Named.of("title that touches", "Quotes\n" + CLEAN),
                Named.of("total and note", CLEAN + "Total,2300,100000\nPrices in dollars, net\n\nSource: made up\n"),
                Named.of(
                        "subtotals and averages",
                        CLEAN.replace("3PRLP3", "North Total,1000,50000\n3PRLP3")
                                + "Weighted average,700,30000,4\nOverall,2300\nAll three together,2300,100000\n"),
                Named.of("a group label after an empty row", CLEAN.replace("3PRLP2", "\nSouthern region\n3PRLP2")),
                Named.of("a row of units", HEADINGS + "Unit,pcs,$,min,min,min,$,$/min,$/lb,ratio,ratio\n" + ROWS),
                Named.of(
                        "a column of units",
                        transposed(HEADINGS + "Unit,pcs,$,min,min,min,$,$/min,$/lb,ratio,ratio\n" + ROWS)),
                Named.of("unnamed total", CLEAN + ",2300,100000\n"),
                Named.of("empty rows", CLEAN.replace("\n", "\n,,,\n\n")),
                Named.of("repeated headings", CLEAN.replace("3PRLP3", "\n" + HEADINGS + "3PRLP3")),
                Named.of("spacer column and margin", CLEAN.replaceAll("(?m)^([^,]*),", ",$1,,")),
                Named.of(
                        "columns in reverse",
                        CLEAN.lines().map(ImportTest::reversed).collect(Collectors.joining("\n"))),
                Named.of("providers as columns", "Quotes\n" + transposed(CLEAN)));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void givesTheSameProviders(String text) throws IOException {
        assertReadsRight(Files.writeString(folder.resolve("t.csv"), text));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void inAnyEncoding(String encoding, boolean marked) throws IOException {
        Path file = Files.writeString(
                folder.resolve("t.txt"),
                (marked ? "\uFEFF" : "") + CLEAN.replace("3PRLP1", "Müller €"),
                Charset.forName(encoding));
        assertThat(read(file).project().providers().get(0))
                .isEqualTo(EXAMPLE.providers().get(0).withName("Müller €"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ",15,|,on request,|UNREADABLE|Row 3, column G (Collection cost): \"on request\" is not a number.",
                ",15,|,#N/A,|UNREADABLE|Row 3, column G",
                ",700,|,-700,|UNREADABLE|Row 2, column B (Capacity): Capacity cannot be negative",
                ",700,|,70%,|SCALE|Capacity is not a percentage",
                ",0.75,|,75,|SCALE|looks like percentages, but its limits run from 0.5 to 1",
                "3PRLP3|3prlp1|REPEATED_NAME|row 2 and row 4",
                ",1300,|,1,300,|LAYOUT|Row 4 has more cells than there are headings",
                "Budget|Budget (thousands)|LAYOUT|needs whole units",
                "Budget|Budget (USD k)|LAYOUT|needs whole units",
                "Budget|Budget (EUR)|NOTE|check that it is in USD",
                "Root|Root (h)|NOTE|check that it is in min",
                "Disposal cost|Disposal cost (lb)|NOTE|check that it is in $/lb",
                ",1300,|,1.300,|DECIMAL_MARK|1.3 or 1300",
                ",300,20000,|,300,|NOTE|fewer cells than there are headings",
                "3PRLP3,1300|Both,1000|NOTE|is the sum of the rows above it",
                "Budget|Capacity|LAYOUT|Column B and column C are both Capacity",
                "Disassembly cost|Disassembly cost ($/hour)|NOTE|check that it is in $/min",
                ",700,|,,|NOTE|Capacity is blank, which means no limit, for 3PRLP1",
                "Root|Rot|NOTE|the table has nothing for Root"
            })
    void whatIsDoubtfulIsNamed(String old, String replacement, Finding.Kind kind, String message) throws IOException {
        assertThat(read(Files.writeString(folder.resolve("t.csv"), CLEAN.replace(old, replacement)))
                        .findings())
                .anySatisfy(finding -> assertThat(finding.kind() + " " + finding.message())
                        .startsWith(kind.name())
                        .contains(message));
    }

    @Test
    void aLoneThousandsMarkIsAmbiguousUntilTheUserSays() {
        String text = "Provider\tCapacity\nA\t1,200";
        assertThat(paste(text, ImportOptions.Mode.REPLACE, ImportOptions.Repeats.REFUSE, null)
                        .findings()
                        .get(0)
                        .message())
                .contains("Row 2, column B", "1200 or 1.2");
        assertThat(paste(text, ImportOptions.Mode.REPLACE, ImportOptions.Repeats.REFUSE, DecimalMark.POINT)
                        .project()
                        .providers()
                        .get(0)
                        .term(Term.CAPACITY))
                .isEqualTo(1200);
    }

    @ParameterizedTest
    @CsvSource({
        "ADD,KEEP_FIRST,700 300 1300 5",
        "UPDATE,KEEP_FIRST,700 10 1300 5",
        "UPDATE,KEEP_LAST,700 30 1300 5",
        "REPLACE,AVERAGE,20 5"
    })
    void addsUpdatesOrReplaces(ImportOptions.Mode mode, ImportOptions.Repeats repeats, String capacities) {
        List<Provider> providers = paste(
                        "Name\tCapacity\n3prlp2\t10\nTotal Logistics\t5\n3PRLP2\t30", mode, repeats, null)
                .project()
                .providers();
        assertThat(providers.stream()
                        .map(p -> Numbers.plain(p.term(Term.CAPACITY)).replace(",", ""))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(capacities);
        assertThat(providers.get(1).values().isEmpty()).isEqualTo(mode == ImportOptions.Mode.REPLACE);
    }

    @Test
    void aWorkbooksFormatsAreHeeded() throws IOException {
        assertReadsRight(workbook(sheet -> {
            sheet.style(3, 10).format("0%").set();
            sheet.style(4, 3).format("#,##0.00 \"days\";[Red]0").set();
        }));
        assertThat(read(workbook(sheet -> sheet.formula(3, 2, "350*2")))
                        .findings()
                        .get(0)
                        .message())
                .contains("Row 4, column C", "no saved value");
        assertThat(read(workbook(sheet -> sheet.style(4, 5).format("d-mmm").set()))
                        .findings()
                        .get(0)
                        .message())
                .contains("Row 5, column F", "date");
    }

    /** Saved by LibreOffice, with formulas in the capacity column and an error value on the second sheet. */
    @Test
    void formulasCountByTheirSavedValue() {
        Path file = Path.of("src/test/resources/tables/formulas.xlsx");
        assertThat(Command.run("solve", Cases.file("published"), "--providers", file, "--json")
                        .quantities())
                .containsExactly(837L, 200L, 1213L);
        assertThat(Command.run("solve", Cases.file("published"), "--providers", file, "--sheet", "Broken")
                        .err())
                .contains("sheet Broken: Row 2, column B", "#N/A");
    }

    @Test
    void filesThatCannotBeReadSayWhy() throws IOException {
        byte[] old = Arrays.copyOf(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), 600);
        assertRefused(Files.write(folder.resolve("a.xls"), old), "damaged .xls");
        System.arraycopy("EncryptedPackage".getBytes(StandardCharsets.UTF_16LE), 0, old, 512, 32);
        assertRefused(Files.write(folder.resolve("b.xlsx"), old), "password");
        assertRefused(
                Files.write(folder.resolve("c.xlsx"), Arrays.copyOf(Files.readAllBytes(workbook(sheet -> {})), 900)),
                "damaged");
        assertRefused(Files.writeString(folder.resolve("d.csv"), ""), "no table");
        assertRefused(Files.writeString(folder.resolve("e.csv"), CLEAN.replace("3PRLP2", "\"3PRLP2")), "line 3");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("f.xlsx")))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabyte = 0; megabyte <= 500; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertRefused(folder.resolve("f.xlsx"), "500 MB unpacked");
    }

    @Test
    void todaysSplitIsImportedByName() {
        Provider second = paste(
                        "Provider\tCurrent volume\tUnit cost today\n3PRLP2\t400\t$31.50",
                        ImportOptions.Mode.UPDATE,
                        ImportOptions.Repeats.REFUSE,
                        null)
                .project()
                .providers()
                .get(1);
        assertThat(QuoteTerm.TODAY).map(term -> second.soleQuote().term(term)).containsExactly(400.0, 31.5);
        assertThat(second.values()).isEqualTo(EXAMPLE.providers().get(1).values());
    }

    @Test
    void tooManyProvidersAreRefusedByName() {
        String text = "Provider\tCapacity\n"
                + IntStream.range(0, 10_001).mapToObj(i -> "P" + i + "\t5\n").collect(Collectors.joining());
        assertThat(paste(text, ImportOptions.Mode.REPLACE, ImportOptions.Repeats.REFUSE, null)
                        .findings()
                        .get(0)
                        .message())
                .contains("the limit is 10,000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sheet.xlsx", "sheet.csv"})
    void anExportedSheetComesBackUnchanged(String name) {
        Project all = ProjectFile.read(Path.of("src/test/resources/formats/version-1.backhaul"))
                .project();
        Project awkward = all.withProvider(
                        new ProviderId(2), p -> p.withName("=1+1").withValue("labour", 1.125))
                .withProvider(new ProviderId(3), p -> Provider.named("Total"))
                .withProvider(new ProviderId(4), p -> p.withName("007"))
                .withProvider(
                        new ProviderId(5), p -> p.withName("'-_x0041_ \"a\", b").withValue("labour", Math.PI));
        for (Project project : List.of(awkward, EXAMPLE, EXAMPLE.withProviders(List.of()))) {
            Export.providerSheet(project, folder.resolve(name));
            ProviderImport back = read(folder.resolve(name), project);
            assertThat(back.findings()).noneMatch(Finding::blocks);
            assertThat(back.project()).isEqualTo(project);
        }
    }

    @Test
    void tablesSideBySideAreToldApart() {
        Sheet sheet = Book.ofClipboard("a,b,,c,d,e\nx,1,,y,1,2\n,,,z,3,4\n\n,,,f,g,h\n,,,w,5,6\n", rows -> {})
                .sheets()
                .get(0);
        assertThat(TableFinder.find(sheet)).map(Area::notation).containsExactly("A1:B2", "D1:F3", "D5:F6");
    }

    private Path workbook(Consumer<Worksheet> change) throws IOException {
        Path file = Files.createTempFile(folder, "book", ".xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", "1.0")) {
            book.newWorksheet("Read me").value(0, 0, "Made-up quotes");
            Worksheet sheet = book.newWorksheet("Quotes");
            List<String[]> rows = CLEAN.lines().map(line -> line.split(",", -1)).toList();
            for (int r = 0; r < rows.size(); r++) {
                for (int c = 0; c < rows.get(r).length; c++) {
                    if (r == 0 || c == 0) {
                        sheet.value(r + 2, c + 1, rows.get(r)[c]);
                    } else {
                        sheet.value(r + 2, c + 1, Double.valueOf(rows.get(r)[c]));
                    }
                }
            }
            change.accept(sheet);
        }
        return file;
    }

    private static void assertReadsRight(Path file) {
        ProviderImport result = read(file);
        assertThat(result.findings()).allMatch(finding -> finding.kind() == Finding.Kind.NOTE);
        assertThat(result.project()).isEqualTo(EXAMPLE);
    }

    private static void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file.getFileName().toString(), cause);
    }

    private static ProviderImport read(Path file) {
        return read(file, EXAMPLE.withProviders(List.of()));
    }

    private static ProviderImport read(Path file, Project project) {
        return into(
                project,
                Book.read(file, null, rows -> {}),
                new ImportOptions(ImportOptions.Mode.REPLACE, ImportOptions.Repeats.REFUSE, null));
    }

    private static ProviderImport paste(
            String text, ImportOptions.Mode mode, ImportOptions.Repeats repeats, DecimalMark mark) {
        return into(EXAMPLE, Book.ofClipboard(text, rows -> {}), new ImportOptions(mode, repeats, mark));
    }

    private static ProviderImport into(Project project, Book book, ImportOptions options) {
        SourceTable table = new TableSearch(book, project).best();
        return ProviderImport.of(project, table, Match.guess(table, project), options);
    }

    private static String reversed(String line) {
        List<String> cells = Arrays.asList(line.split(",", -1));
        Collections.reverse(cells);
        return String.join(",", cells);
    }

    private static String transposed(String text) {
        return IntStream.range(0, 11)
                .mapToObj(c -> text.lines().map(line -> line.split(",", -1)[c]).collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void hiddenRowsAreNamed() throws IOException {
        assertThat(read(workbook(sheet -> sheet.hideRow(4))).findings())
                .map(Finding::message)
                .contains("Hidden in the spreadsheet, but imported: 3PRLP2.");
    }

    @Test
    void aNumberThatSpillsIntoAnEmptyColumnIsCaught() {
        assertThat(paste(
                                "Provider,Capacity,Notes\nA,700,\nB,1,300,\n",
                                ImportOptions.Mode.REPLACE,
                                ImportOptions.Repeats.REFUSE,
                                null)
                        .isBlocked())
                .isTrue();
    }

    @Test
    void typingHasTheSameGuards() {
        Field onTime = Field.of(EXAMPLE.criteria().get(4));
        assertThatThrownBy(() -> Typed.entry(onTime, "75")).hasMessageContaining("looks like a percentage");
        assertThatThrownBy(() -> Typed.entry(Field.of(Term.BUDGET), "30.000 €"))
                .hasMessageContaining("thousands or decimals");
        assertThat(List.of(Typed.entry(onTime, "120%"), Typed.entry(Field.of(Term.BUDGET), "30,000")))
                .containsExactly(1.2, 30_000.0);
    }
}
