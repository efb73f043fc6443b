package app.backhaul.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import app.backhaul.Cases;
import app.backhaul.Command;
import app.backhaul.MadeUp;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.model.Project;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Snapshot;
import app.backhaul.ui.document.Starter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExportTest {
    private static final String HOSTILE = "x1 >= 5;\nEnd\n@GIN(!\\ Łódź";
    private static final Project NAMED = Cases.load("published")
            .withProvider(new ProviderId(0), p -> p.withName("=1+1"))
            .withProvider(new ProviderId(1), p -> p.withName("Łódź Ελλάς Москва"));

    @TempDir
    Path folder;

    static Stream<Project> models() {
        Stream<Project> cases = Stream.of(
                        "published",
                        "default-method",
                        "no-limits",
                        "needs-stretch",
                        "rules-locked",
                        "rules-two-providers",
                        "rules-size-10",
                        "size-10")
                .map(Cases::load);
        return Stream.concat(cases, LongStream.range(0, 25).mapToObj(seed -> MadeUp.tiny(7919 * seed, true)))
                .map(project -> project.withName(HOSTILE).withProvider(new ProviderId(0), p -> p.withName(HOSTILE)))
                .filter(project -> Evaluation.of(project).plan() != null);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("models")
    void cbcAndGlpkReachOurOptimum(Project project) throws IOException {
        assumeTrue(Command.isInstalled("cbc") && Command.isInstalled("glpsol"), "CBC and GLPK are not installed");
        Path model = export(project, "model.lp");
        double ours = Evaluation.of(project).plan().satisfaction();
        assertThat(figure(
                        Command.external("cbc", model, "-increment", "1e-9", "solve")
                                .out(),
                        "Objective value: +(\\S+)"))
                .isCloseTo(ours, within(1e-6));
        Command.external("glpsol", "--lp", model, "-o", folder.resolve("glpk.txt"));
        assertThat(figure(Files.readString(folder.resolve("glpk.txt")), "(?s)INTEGER OPTIMAL.*satisfaction = (\\S+)"))
                .isCloseTo(ours, within(1e-6));
    }

    /** Equations 35 to 45 of the paper. */
    @Test
    void theLingoModelIsThePapers() throws IOException {
        String text = Files.readString(export(Cases.load("published").withName(HOSTILE), "model.lng"));
        assertThat(text)
                .startsWith("MODEL:\n")
                .endsWith("END\n")
                .contains(
                        "MAX = lambda;",
                        "53.2 * lambda + 0.31 * x1 + 0.45 * x2 + 0.24 * x3 <= 641.5;",
                        "1756 * lambda + 28 * x1 + 25.4 * x2 + 36 * x3 <= 72220;",
                        "x1 + x2 + x3 = 2250;",
                        "140 * lambda + x1 <= 840;",
                        "4000 * lambda + 25.4 * x2 <= 24000;",
                        "@GIN(x3);");
        assertThat(text.lines().filter(line -> line.startsWith("!")))
                .hasSize(4)
                .allMatch(line -> line.matches("! [^;!@]*;"));
    }

    @Test
    void theWorkbookHasRealNumbersAndNamesStayText() throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(export(NAMED, "book.xlsx").toFile())) {
            assertThat(book.getSheets().map(sheet -> sheet.getName()))
                    .contains(
                            "Plan",
                            "Ranking",
                            "Criteria",
                            "Providers",
                            "Sweep of uncertainty",
                            "If a provider drops out",
                            "The price of quality");
            Row second = book.getFirstSheet().read().get(2);
            assertThat(second.getCell(1).getType()).isEqualTo(CellType.STRING);
            assertThat(second.getCellText(1)).isEqualTo("=1+1");
            assertThat(second.getCell(2).asNumber()).isEqualByComparingTo("837");
        }
    }

    @Test
    void libreOfficeOpensTheWorkbook() {
        assumeTrue(Command.isInstalled("soffice"), "LibreOffice is not installed");
        Command.external(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "csv:Text - txt - csv (StarCalc):9,34,76,1,,1033,false,true,true",
                "--outdir",
                folder,
                export(NAMED, "book.xlsx"));
        assertThat(folder.resolve("book.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("2\t=1+1\t837\t37.2%\t$28.00\t$23,436.00\t137 above stated capacity");
    }

    @Test
    void thePlanAsCsvRunsNoFormula() {
        assertThat(export(NAMED, "plan.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("2,'=1+1,2.5729002482127,28,837,23436,137 above stated capacity");
    }

    @Test
    void theReportHasTheDecisionOnPageOneAndEveryAnswerAfter() throws IOException {
        Project project = NAMED.withProvider(new ProviderId(2), p -> p.withName("北京 \u0007😀"))
                .withSnapshots(List.of(new Snapshot("Q1", LocalDate.of(2026, 3, 31), NAMED)));
        try (PDDocument pdf = Loader.loadPDF(export(project, "report.pdf").toFile())) {
            PDFTextStripper text = new PDFTextStripper();
            assertThat(text.getText(pdf))
                    .contains(
                            "Why this rank",
                            "What it would take",
                            "How firm the ranking is",
                            "If a provider drops out",
                            "The price of quality",
                            "If budgets change",
                            "Equal capacities and budgets",
                            "Snapshots side by side",
                            "Standing over time",
                            "depends on units");
            text.setEndPage(1);
            assertThat(text.getText(pdf))
                    .contains("$72,184", "837", "1,213", "137 above stated capacity", "Łódź Ελλάς Москва", "=1+1");
        }
    }

    @Test
    void longTablesGoOnOverPagesAndLoseNoRow() throws IOException {
        try (PDDocument pdf =
                Loader.loadPDF(export(MadeUp.market(1, 120, false), "long.pdf").toFile())) {
            String text = new PDFTextStripper().getText(pdf);
            assertThat(IntStream.rangeClosed(1, 120)).allMatch(i -> text.contains("Provider " + i + " "));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"REPORT", "WORKBOOK", "PLAN"})
    void aProjectWithNoPlanStillExports(Export export) {
        for (Project project : List.of(Project.blank(), Starter.TEMPLATE.load(), Cases.load("too-many-returns"))) {
            assertThat(export(project, "out." + export.extension())).isNotEmptyFile();
        }
    }

    private Path export(Project project, String name) {
        Path file = folder.resolve(name);
        Export.of(file).write(Evaluation.of(project), file, Job.UNATTENDED);
        return file;
    }

    private static double figure(String text, String pattern) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.find()).as(text).isTrue();
        return Double.parseDouble(matcher.group(1));
    }
}
