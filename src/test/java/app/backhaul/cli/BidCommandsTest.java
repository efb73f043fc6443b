package app.backhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.Command;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The bids are made up, and their cheapest costs come from a separate implementation. */
class BidCommandsTest {
    private static final Path BIDS = Path.of("src/test/resources/tables/bids");

    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("out.backhaul");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Project made(Command run) {
        assertThat(run.status()).as(run.err()).isZero();
        return ProjectFile.read(out()).project();
    }

    private static double cheapest(Command solve) {
        assertThat(solve.status()).as(solve.err()).isZero();
        return solve.json().at("/goalBounds/cost/best").asDouble();
    }

    @ParameterizedTest
    @ValueSource(strings = {"long", "matrix", "breaks"})
    void aTableOfBidsBecomesATender(String kind) {
        JsonNode expected = JsonMapper.shared().readTree(BIDS.resolve("bids-" + kind + ".expected.json"));
        Project project = made(Command.run("new", BIDS.resolve("bids-" + kind + ".csv"), out()));
        assertThat(project.lots()).hasSize(expected.get("lots").asInt());
        assertThat(project.providers()).hasSize(expected.get("providers").asInt());
        assertThat(cheapest(Command.run("solve", out(), "--json")))
                .isCloseTo(expected.get("cheapestCost").asDouble(), within(0.005));
    }

    @Test
    void aTableStandsInForATendersBids() throws IOException {
        made(Command.run("new", BIDS.resolve("bids-breaks.csv"), out()));
        assertThat(cheapest(Command.run("solve", out(), "--json", "--providers", BIDS.resolve("bids-matrix.csv"))))
                .isCloseTo(70339.7, within(0.005));
        assertThat(cheapest(Command.run(
                        "solve",
                        out(),
                        "--json",
                        "--providers",
                        write("plain.csv", "Supplier,Capacity\nAlder Returns,9000\n"))))
                .isCloseTo(61761.5, within(0.005));
        // 620 phones, each 20 cents cheaper.
        Command round = Command.run(
                "solve",
                out(),
                "--json",
                "--update",
                "--providers",
                write("round.csv", "Supplier,Product,Region,Price\nAlder Returns,Phones,North,8\n"));
        assertThat(cheapest(round)).isCloseTo(61761.5 - 124, within(0.005));
        assertThat(round.err()).contains("Alder Returns for Phones, North: from $8.20 to $8.00");
    }

    @Test
    void questionsAreRefusedUntilTheirFlagsAnswerThem() throws IOException {
        Path alder = write("Alder.csv", "Lot,Price\nTins,10\nJars,0\n");
        Path birch = write("Birch.csv", "Lot,Price\nTins,12\nJars,9\n");
        Command refused = Command.run("new", alder, out(), "--with", birch);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err())
                .contains("--volume", "\"Tins\", \"Jars\"", "--assume zero-is-no-bid or --assume zero-is-free");
        assertThat(out()).doesNotExist();
        made(Command.run(
                "new",
                alder,
                out(),
                "--with",
                birch,
                "--volume",
                "tins=400",
                "--volume",
                "Jars=300",
                "--assume",
                "zero-is-no-bid"));
        assertThat(cheapest(Command.run("solve", out(), "--json"))).isEqualTo(400 * 10 + 300 * 9);
    }

    @Test
    void aMatrixCanBeCorrected() throws IOException {
        Path table = write("matrix.csv", "Lot,Volume,Alder,Birch,Guess\nTins,400,10,12,9\nJars,300,11,9,8\n");
        assertThat(made(Command.run("new", table, out(), "--column", "Guess=left-out"))
                        .providers())
                .map(Provider::name)
                .containsExactly("Alder", "Birch");
        Path bare = write("bare.csv", "Supplier,Tins,Jars\nAlder,10,11\nBirch,12,9\n");
        assertThat(made(Command.run(
                                "new", bare, out(), "--layout", "matrix", "--volume", "Tins=4", "--volume", "Jars=3"))
                        .lots())
                .map(Lot::name)
                .containsExactly("Tins", "Jars");
    }

    @Test
    void averagingCanStillBeAskedFor() {
        assertThat(made(Command.run(
                                "new",
                                BIDS.resolve("bids-long.csv"),
                                out(),
                                "--returns",
                                "1000",
                                "--repeats",
                                "average"))
                        .isTender())
                .isFalse();
    }

    @Test
    void bidSheetsGoOutAndComeBack() {
        made(Command.run("new", BIDS.resolve("bids-long.csv"), out()));
        List<String> files = Command.run("bid-sheets", out(), folder.resolve("sheets"))
                .out()
                .lines()
                .toList();
        assertThat(files).hasSize(5).first().asString().endsWith("Alder Returns - bid sheet.xlsx");
        assertThat(cheapest(Command.run("solve", out(), "--json", "--providers", files.get(0))))
                .isCloseTo(70339.7, within(0.005));
    }

    @Test
    void whereOnlyPricesAreComparedTheFirstPlanIsTheCheapest() {
        made(Command.run("new", BIDS.resolve("bids-breaks.csv"), out()));
        assertThat(Command.run("solve", out(), "--json").json().get("totalCost").asDouble())
                .isCloseTo(
                        JsonMapper.shared()
                                .readTree(BIDS.resolve("bids-breaks.expected.json"))
                                .get("cheapestCost")
                                .asDouble(),
                        within(0.005));
    }
}
