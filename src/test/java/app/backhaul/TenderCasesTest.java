package app.backhaul;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.io.project.ProjectFile;
import app.backhaul.model.Project;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Every made-up tender in src/test/resources/tenders, through the command line, against a separate implementation's result. */
public class TenderCasesTest {
    public static final Path FOLDER = Path.of("src/test/resources/tenders");

    static Stream<String> cases() {
        return Arrays.stream(FOLDER.toFile().list())
                .filter(name -> name.endsWith(".backhaul"))
                .map(name -> name.replace(".backhaul", ""))
                .sorted();
    }

    public static Project load(String name) {
        return ProjectFile.read(FOLDER.resolve(name + ProjectFile.EXTENSION)).project();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheReferenceResult(String name) {
        JsonNode expected = JsonMapper.shared().readTree(FOLDER.resolve(name + ".expected.json"));
        Command run = Command.run("solve", FOLDER.resolve(name + ProjectFile.EXTENSION), "--json");
        JsonNode actual = run.json();
        assertThat(actual.get("status")).isEqualTo(expected.get("status"));
        assertThat(run.status()).isEqualTo(expected.get("status").asString().equals("no-plan") ? 3 : 0);
        if (expected.has("satisfactionAtMost")) {
            closeToTheFractionalOptimum(expected, actual);
        } else {
            // These are small enough to be solved exactly, and none has two best plans.
            CasesTest.same("", expected, actual);
        }
    }

    private static void closeToTheFractionalOptimum(JsonNode expected, JsonNode actual) {
        double satisfaction = actual.get("satisfaction").asDouble();
        assertThat(satisfaction).isCloseTo(expected.get("satisfactionAtMost").asDouble(), within(0.0025));
        assertThat(actual.get("satisfactionBound").asDouble()).isBetween(satisfaction, satisfaction + 0.002);
        for (String goal : List.of("score", "cost")) {
            JsonNode span = expected.get("goalBounds").get(goal);
            double width = span.get("worst").asDouble() - span.get("best").asDouble();
            for (String end : List.of("best", "worst")) {
                assertThat(actual.get("goalBounds").get(goal).get(end).asDouble())
                        .as(goal + " " + end)
                        .isCloseTo(span.get(end).asDouble(), within(0.001 * width));
            }
        }
    }
}
