package app.backhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.Command;
import app.backhaul.editing.Field;
import app.backhaul.editing.Typed;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.io.table.Xlsx;
import app.backhaul.model.Project;
import app.backhaul.model.Uncertainty;
import app.backhaul.model.method.Adjustment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewCommandTest {
    /** Made up. */
    private static final String QUOTES = """
            Provider,Price per unit,On-time %,Turnaround days,R2 certified,Monthly capacity
            Alder,$11.50,96.5%,5,Yes,"4,000"
            Birch,$9.80,91.0%,8,No,"5,000"
            Cedar,$13.25,98.2%,3,Yes,"6,500"
            Dogwood,$12.10,95.5%,TBC,Yes,"3,000"
            """;

    @TempDir
    Path folder;

    private Command run(Path table, String... flags) {
        return Command.run(Stream.concat(Stream.of("new", table, folder.resolve("out.backhaul")), Stream.of(flags))
                .toArray());
    }

    private Command run(String table, String... flags) throws IOException {
        return run(Files.writeString(folder.resolve("Quotes.csv"), table), flags);
    }

    private Project made(Command run) {
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).isEmpty();
        return ProjectFile.read(folder.resolve("out.backhaul")).project();
    }

    private void assertRefused(Command run, String... said) {
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(said);
        assertThat(folder.resolve("out.backhaul")).doesNotExist();
    }

    @Test
    void aFirstPlanInventsNothing() throws IOException {
        assertRefused(run(QUOTES), "--returns");
        Command run = run(QUOTES, "--returns", "12000");
        Project project = made(run);
        assertThat(run.err()).contains("Price per unit -> Unit cost", "Dogwood (Turnaround days)");
        assertThat(project.returns()).isEqualTo(12_000);
        assertThat(project.uncertainty()).isEqualTo(Uncertainty.NONE);
        assertThat(project.rules().minAward()).isEqualTo(120);
        assertThat(project.method().adjustment()).isEqualTo(Adjustment.FEWEST_MOVES);
        assertThat(project.criteria().get(3).isYesNo()).isTrue();
        assertThat(Command.run("solve", folder.resolve("out.backhaul"), "--json")
                        .quantities())
                .allMatch(quantity -> quantity == 0 || quantity >= 120)
                .matches(all -> all.stream().mapToLong(quantity -> quantity).sum() == 12_000);
    }

    @Test
    void aMustRulesOutEveryNo() throws IOException {
        Project project =
                made(run(QUOTES, "--returns", "9000", "--stretch", "10%", "--column", "r2 certified=required"));
        assertThat(project.uncertainty()).isEqualTo(new Uncertainty(0.1, 0.1));
        assertThat(Command.run("solve", folder.resolve("out.backhaul"), "--json")
                        .quantities()
                        .get(1))
                .isZero();
    }

    @Test
    void noSmallestAwardIsSetWhereItWouldLeaveNoPlan() throws IOException {
        Command run = run("Supplier,Price,Capacity\nAlder,10,995\nBirch,11,5\n", "--returns", "1000");
        assertThat(made(run).rules().minAward()).isNull();
        assertThat(run.err()).contains("would leave no plan");
    }

    @Test
    void theSmallestAwardIsKeptWhereSomethingElseLeavesNoPlan() throws IOException {
        Command run = run("Supplier,Price,Capacity\nAlder,10,400\nBirch,11,500\n", "--returns", "1000");
        assertThat(made(run).rules().minAward()).isEqualTo(10);
    }

    @Test
    void aQuestionIsRefusedUntilItIsAnswered() throws IOException {
        String table = "Supplier,Collection cost,Sorting cost\nAlder,10,2\nBirch,11,3\n";
        assertRefused(run(table, "--returns", "100"), "Collection cost or Sorting cost", "--column");
        assertThat(made(run(table, "--returns", "100", "--column", "Collection cost=cost", "--column", "column C=cost"))
                        .unitCost())
                .isEqualTo("collectionCost + sortingCost");
    }

    @Test
    void ordersAreAveragedButARepeatedQuoteIsAskedAbout() throws IOException {
        assertRefused(
                run("Supplier,Price\nAlder,10\nBirch,11\nAlder,12\n", "--returns", "100"),
                "row 2 and row 4",
                "--repeats");
        Project project = made(
                run("Order,Supplier,Price\nA1,Alder,10\nA2,Birch,20\nA3,Alder,12\nA4,Birch,30\n", "--returns", "100"));
        assertThat(project.providers())
                .map(provider -> provider.name() + provider.values())
                .containsExactly("Alder{price=11.0}", "Birch{price=25.0}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Supplier,Price,Currency/Alder,20,USD/Birch,19,GBP|USD, GBP",
                "Supplier,Price/Alder,$20/Birch,19 €|$, €",
                "Supplier,Price (EUR),Budget (CHF)/Alder,20,900/Birch,19,900|EUR, CHF"
            })
    void severalCurrenciesAreRefusedByName(String table, String named) throws IOException {
        assertRefused(run(table.replace('/', '\n'), "--returns", "10"), named);
    }

    @Test
    void oneCurrencyBecomesTheProjects() throws IOException {
        Xlsx book = new Xlsx().row("Supplier,Price");
        book.row("Alder," + book.styled("10", "0.00 [$€-407]"));
        assertThat(made(run(book.write(folder), "--returns", "10")).currency()).isEqualTo("EUR");
        assertThat(made(run("Supplier,Price,Currency\nAlder,$20,CAD\nBirch,$19,CAD\n", "--returns", "10"))
                        .currency())
                .isEqualTo("CAD");
        assertThat(made(run("Supplier,Price\nAlder,Rs. 25\nBirch,₹30\n", "--returns", "10"))
                        .currency())
                .isEqualTo("INR");
    }

    @Test
    void badFlagsAreNamed() throws IOException {
        assertRefused(run(QUOTES, "--returns", "2.5"), "--returns 2.5", "whole number");
        assertRefused(run(QUOTES, "--returns", "10", "--stretch", "10"), "add the % sign");
        assertRefused(run(QUOTES, "--returns", "10", "--column", "Colour=cost"), "no column has that heading");
        Path table = folder.resolve("Quotes.csv");
        assertRefused(Command.run("new", table, table, "--returns", "10"), ".backhaul");
        assertThat(table).hasContent(QUOTES);
    }

    @Test
    void aRatingInWordsCanBeTypedAgainButNotOffItsScale() throws IOException {
        Project project =
                made(run("Provider,Price,Quality\nAlder,10,Poor\nBirch,12,Good\nCedar,11,Fair\n", "--returns", "100"));
        Field quality = Field.of(project.criterion("quality").orElseThrow());
        assertThat(quality.unit()).isEqualTo("1 Poor, 2 Fair, 3 Good");
        assertThat(Typed.entry(quality, "good")).isEqualTo(3);
        assertThat(Typed.entry(quality, "2.5")).isEqualTo(2.5);
        assertThatThrownBy(() -> Typed.entry(quality, "7")).hasMessage("7 is not on the scale from 1 Poor to 3 Good.");
    }
}
