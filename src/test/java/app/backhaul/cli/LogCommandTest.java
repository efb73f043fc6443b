package app.backhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.Command;
import app.backhaul.io.logs.Logs;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.model.Project;
import app.backhaul.model.QuoteTerm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class LogCommandTest {
    @TempDir
    Path folder;

    /** The log is made up, and its expected figures come from a separate implementation. */
    @Test
    void eachProvidersRecordIsTheExpectedOne() {
        JsonNode expected = JsonMapper.shared()
                .readTree(Logs.DAY_FIRST.resolveSibling("log-day-first.expected.json"))
                .get("providers");
        Command run = Command.run("log", Logs.DAY_FIRST, "--json");
        JsonNode providers = run.json().get("providers");
        assertThat(providers).hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            assertThat(providers.get(i).get("name")).isEqualTo(expected.get(i).get("name"));
            for (String key : List.of("orders", "onTime", "fillRate", "leadDays")) {
                assertThat(providers.get(i).get(key).asDouble())
                        .isCloseTo(expected.get(i).get(key).asDouble(), within(1e-8));
            }
        }
        assertThat(run.err()).contains("3 rows with no delivery");
        assertThat(Command.run("log", Logs.DAY_FIRST).out()).containsPattern("Birch Haulage +15 +60");
    }

    @Test
    void datesThatCouldBeEitherWayNeedTheFlag() throws IOException {
        Path log = write(Logs.HEADINGS, "Alder,01/02/2026,05/03/2026,01/04/2026");
        Command refused = Command.run("log", log, "--json");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).contains("Day and month cannot be told apart", "--dates dmy or --dates mdy");
        assertThat(Command.run("log", log, "--json", "--dates", "dmy")
                        .json()
                        .at("/providers/0/onTime")
                        .asInt(-1))
                .isZero();
        assertThat(Command.run("log", log, "--json", "--dates", "mdy")
                        .json()
                        .at("/providers/0/onTime")
                        .asInt())
                .isOne();
    }

    @Test
    void aFlagThatTheDatesContradictIsRefused() {
        Command run = Command.run("log", Logs.DAY_FIRST, "--dates", "mdy");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("cannot be read month first");
    }

    @Test
    void columnsCanBeNamedAndLotsAndMeansArePrinted() throws IOException {
        Path log = write(
                "Carrier,Lot,X,Weight",
                "Alder,Phones,2026-01-05,3",
                "Alder,Laptops,2026-01-06,5",
                "Alder,Laptops,2026-02-06,100");
        assertThat(Command.run("log", log).err()).contains("No column is known to be the delivery date", "--column");
        JsonNode json = Command.run("log", log, "--json", "--column", "X=delivered", "--to", "2026-01-31")
                .json();
        assertThat(json.at("/providers/0").propertyNames()).containsExactly("name", "orders", "means");
        assertThat(json.at("/providers/0/means/Weight").asInt()).isEqualTo(4);
        assertThat(json.at("/lots/0/providers/0/means/Weight").asInt()).isEqualTo(5);
    }

    @Test
    void aNewProjectTakesItsProvidersAndCriteriaFromALog() {
        Path out = folder.resolve("new.backhaul");
        Command run = Command.run("new", Logs.DAY_FIRST, out, "--returns", 1000);
        assertThat(run.status()).as(run.err()).isZero();
        Project project = ProjectFile.read(out).project();
        assertThat(project.criteria())
                .map(c -> c.heading() + " " + c.preference().key())
                .containsExactly("On-time delivery (%) larger", "Fill rate (%) larger", "Lead time (days) smaller");
        assertThat(project.providers()).hasSize(4);
        assertThat(project.providers().get(1).values().values()).containsExactlyInAnyOrder(60.0, 86.67, 4.6);
        assertThat(Command.run("solve", out).status()).isZero();
    }

    @Test
    void aWholeOrdersCostDoesNotPassForAUnitCost() throws IOException {
        String order = ",2026-01-01,2026-01-05,2026-01-04,10,€40.125";
        Path log = write(
                Logs.HEADINGS + ",Quantity,Freight cost,Unit price",
                "Alder" + order + ",€4",
                "Alder" + order + ",€5.50",
                "Alder" + order + ",€4",
                "Birch" + order + ",€3");
        Path out = folder.resolve("new.backhaul");
        assertThat(Command.run("new", log, out, "--returns", 100).err())
                .contains("Freight cost per order", "Unit price (€) -> Unit cost");
        Project project = ProjectFile.read(out).project();
        assertThat(project.currency()).isEqualTo("EUR");
        assertThat(project.providers().get(0).values().values()).contains(4.5, 40.125);
        assertThat(project.providers().get(0).soleQuote().term(QuoteTerm.CURRENT))
                .isEqualTo(30);
    }

    @Test
    void headingsAloneAreRefusedAsSuch() throws IOException {
        Command run = Command.run("log", write(Logs.HEADINGS));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().strip()).endsWith("The log has headings, but no rows under them.");
    }

    private Path write(String... lines) throws IOException {
        return Files.write(folder.resolve("log.csv"), List.of(lines));
    }
}
