package app.backhaul.io.importing;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.io.table.Book;
import app.backhaul.io.table.Xlsx;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Term;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergedCellsTest {
    private static final Project EXAMPLE = Cases.load("published");

    @TempDir
    Path folder;

    private static SourceTable table(Path file, Project project) {
        return new TableSearch(Book.read(file, null, rows -> {}), project).best();
    }

    private static List<String> headings(Path file) {
        SourceTable table = table(file, null);
        assertThat(table.text(0, 0)).isEqualTo("Alder");
        return IntStream.range(0, table.columns()).mapToObj(table::heading).toList();
    }

    private static ProviderImport imported(Path file) {
        SourceTable table = table(file, EXAMPLE);
        return ProviderImport.of(
                EXAMPLE,
                table,
                Match.guess(table, EXAMPLE),
                new ImportOptions(ImportOptions.Mode.REPLACE, ImportOptions.Repeats.REFUSE, null));
    }

    @Test
    void headingsOnTwoRowsAreReadMergedOrNot() throws IOException {
        List<String> lines = List.of(
                "Supplier,Capacity,Service,,Price,",
                ",,Lead time,Defects,Laptops,Phones",
                "Alder,500,3,1,10,8",
                "Birch,600,4,2,11,9");
        Xlsx book = new Xlsx().row("Made-up quotes").merged("A1:F1", "A2:A3", "B2:B3", "C2:D2", "E2:F2");
        lines.forEach(book::row);
        for (Path file : List.of(book.write(folder), Files.write(folder.resolve("t.csv"), lines))) {
            assertThat(headings(file))
                    .containsExactly("Supplier", "Capacity", "Lead time", "Defects", "Price Laptops", "Price Phones");
        }
    }

    @Test
    void unitsMayFollowTwoRowsOfHeadings() throws IOException {
        Path file = Files.writeString(
                folder.resolve("t.csv"),
                "Supplier,Capacity,Service,\n,,Lead time,Defects\n,-,days,%\nAlder,500,3,1\nBirch,600,4,2\n");
        assertThat(headings(file)).containsExactly("Supplier", "Capacity", "Lead time (days)", "Defects (%)");
    }

    @Test
    void yearsUnderAHeadingAreNoProvider() throws IOException {
        Xlsx book = new Xlsx()
                .row("Supplier,Price,")
                .row(",2025,2026")
                .row("Alder,10,11")
                .row("Birch,9,12")
                .merged("A1:A2", "B1:C1");
        assertThat(headings(book.write(folder))).containsExactly("Supplier", "Price 2025", "Price 2026");
    }

    @Test
    void groupsMayStandAboveAFullRowOfHeadings() throws IOException {
        Xlsx book = new Xlsx()
                .row(",Cost,,")
                .row("Supplier,Collection,Disposal,Capacity")
                .row("Alder,10,1,500")
                .row("Birch,9,2,600")
                .merged("B1:C1");
        Provider alder = imported(book.write(folder)).project().providers().get(0);
        assertThat(alder.values().values()).containsExactlyInAnyOrder(10.0, 1.0);
        assertThat(alder.term(Term.CAPACITY)).isEqualTo(500);
    }

    @Test
    void aMergedValueHoldsForEachOfItsCellsAndSaysSo() throws IOException {
        ProviderImport result = imported(new Xlsx()
                .row("Provider,Capacity,Budget")
                .row("Alder,700,10")
                .row("Birch,,20")
                .row("Cedar,,30")
                .row("Prices are net")
                .merged("B2:B3", "A5:C5")
                .write(folder));
        assertThat(result.project().providers())
                .map(provider -> provider.term(Term.CAPACITY))
                .containsExactly(700.0, 700.0, null);
        assertThat(result.findings())
                .anyMatch(finding -> finding.message().contains("B2:B3 (Capacity 700 for Alder and Birch)"));
    }

    @Test
    void currenciesInFormatsOrInAColumnGetANote() throws IOException {
        Xlsx book = new Xlsx().row("Provider,Budget");
        Path formats = book.row("Alder," + book.styled("10", "[$€-407]0")).write(folder);
        Path column = Files.writeString(folder.resolve("t.csv"), "Provider,Budget,Ccy\nAlder,10,gbp\n");
        assertThat(imported(formats).findings())
                .anyMatch(finding -> finding.message().contains("marked €, but the project is in USD"));
        assertThat(imported(column).findings())
                .anyMatch(finding -> finding.message().contains("marked GBP, but the project is in USD"));
    }
}
