package app.backhaul.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.Command;
import app.backhaul.MadeUp;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Workload;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Term;
import app.backhaul.text.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The summary and the letters. */
class HandOverTest {
    private static final Path LAPTOPS = Path.of("sample-projects/laptop-returns.backhaul");

    @TempDir
    Path folder;

    @Test
    void theSummaryHasTheDecisionTheSavingTheTotalsAndWhatToConfirm() throws IOException {
        Path file = folder.resolve("summary.pdf");
        assertThat(Command.run("export", LAPTOPS, file, "--summary").status()).isZero();
        // Today's 17,000 scaled to 18,500 by largest remainder, at today's prices.
        double today = 2612 * 18.9
                + 3918 * 18.6
                + 1088 * 15.9
                + 1306 * 22.75
                + 2503 * 20.6
                + 3373 * 14.6
                + 2068 * 18.2
                + 1632 * 13.5;
        assertThat(text(file))
                .contains(
                        "at a total cost of $312,358",
                        "Saves " + Numbers.money(today - 312_358.14, "USD"),
                        "Total 18,500 18,500 100 %",
                        "On-time pickup (%) Larger is better 92.8",
                        "153 above stated capacity")
                .doesNotContain("Satisfaction", "score");
    }

    @Test
    void theSummaryIsNeverLongerThanTwoPages() throws IOException {
        Project large = MadeUp.market(1, 300, false)
                .withName("Long ".repeat(200))
                .withEachProvider(p -> p.withName(p.name() + " und Söhne".repeat(40)));
        for (Project project : List.of(large, Project.blank(), Cases.load("rules-conflict"))) {
            Path file = folder.resolve("summary.pdf");
            Export.SUMMARY.write(Evaluation.of(project), file, Job.UNATTENDED);
            try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
                assertThat(pdf.getNumberOfPages()).isBetween(1, 2);
            }
        }
    }

    @Test
    void aLetterHoldsItsOwnAwardAndNobodyElsesNameOrFigures() throws IOException {
        assertThat(Command.run("letters", LAPTOPS, folder.resolve("new/letters"))
                        .status())
                .isZero();
        List<Workload> workloads =
                Evaluation.of(ProjectFile.read(LAPTOPS).project()).workloads();
        Function<Workload, String> price = w -> "$"
                + new DecimalFormat("0.00##", DecimalFormatSymbols.getInstance(Locale.US))
                        .format(w.awards().get(0).standing().unitCost());
        for (Workload own : workloads) {
            String text = text(folder.resolve("new/letters").resolve(own.name() + ".pdf"));
            assertThat(text)
                    .contains(
                            own.name(),
                            price.apply(own),
                            own.quantity() == 0 ? "not able to award" : Numbers.whole(own.quantity()) + " returns")
                    .doesNotContain("312,358", Numbers.money(own.provider().term(Term.BUDGET), "USD") + " ");
            assertThat(workloads)
                    .filteredOn(other -> !other.equals(own))
                    .allSatisfy(other -> assertThat(text).doesNotContain(other.name(), price.apply(other)));
        }
        assertThat(text(folder.resolve("new/letters/Northway Recovery.pdf")))
                .contains("3,353 returns: 153 above stated capacity");
        assertThat(text(folder.resolve("new/letters/Harbor Loop.pdf")))
                .contains("not able to award", "met all our requirements");
        assertThat(text(folder.resolve("new/letters/Quickhaul Express.pdf")))
                .doesNotContain("met all our")
                .containsIgnoringWhitespaces("Certified data wiping is no, and must be yes");
    }

    @Test
    void anyNameGivesAFileOfItsOwnInsideTheFolder() {
        Project project = Project.blank()
                .withProviders(Stream.of("../A/B", "A:B", "a?b", "CON", "...")
                        .map(Provider::named)
                        .toList());
        assertThat(Export.letterFiles(project, folder))
                .map(file -> folder.relativize(file).toString())
                .containsExactly("A B.pdf", "A B 2.pdf", "a b 3.pdf", "Provider CON.pdf", "Provider.pdf");
    }

    @Test
    void withoutAPlanNoLetterIsWritten() {
        Command run = Command.run("letters", Cases.file("too-many-returns"), folder.resolve("letters"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("40 short");
        assertThat(folder).isEmptyDirectory();
    }

    private static String text(Path file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            return new PDFTextStripper().getText(pdf);
        }
    }
}
