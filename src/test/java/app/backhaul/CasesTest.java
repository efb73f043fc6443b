package app.backhaul;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Every reference case, through the command line, against a separate implementation's result. */
class CasesTest {
    static Stream<String> cases() {
        return Arrays.stream(Cases.FOLDER.toFile().list())
                .filter(name -> name.endsWith(".backhaul"))
                .map(name -> name.replace(".backhaul", ""))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheReferenceResult(String name) {
        JsonNode expected = JsonMapper.shared().readTree(Cases.FOLDER.resolve(name + ".expected.json"));
        Command run = Command.run("solve", Cases.file(name), "--json");
        JsonNode actual = run.json();
        assertThat(run.status()).isEqualTo(expected.get("status").asString().equals("no-plan") ? 3 : 0);
        for (String key : expected.propertyNames()) {
            if (key.equals("satisfaction") || key.equals("satisfactionAtMost")) {
                double optimum = expected.get(key).asDouble();
                double gap = expected.get("providers").size() <= 10 ? 1e-9 : 1e-4;
                assertThat(actual.get("satisfaction").asDouble()).isBetween(optimum - gap, optimum + 1e-9);
                assertThat(actual.get("satisfactionBound").asDouble())
                        .isGreaterThanOrEqualTo(optimum - (key.equals("satisfaction") ? 1e-9 : gap));
            } else {
                same(key, expected.get(key), actual.get(key));
            }
        }
    }

    static void same(String path, JsonNode expected, JsonNode actual) {
        assertThat(actual).as(path).isNotNull();
        if (expected.isObject()) {
            expected.propertyNames().forEach(key -> same(path + "." + key, expected.get(key), actual.get(key)));
        } else if (expected.isArray()) {
            assertThat(actual.size()).as(path).isEqualTo(expected.size());
            IntStream.range(0, expected.size())
                    .forEach(i -> same(path + "[" + i + "]", expected.get(i), actual.get(i)));
        } else if (expected.isNumber()) {
            assertThat(actual.asDouble())
                    .as(path)
                    .isCloseTo(expected.asDouble(), within(1e-9 * Math.abs(expected.asDouble())));
        } else {
            assertThat(actual).as(path).isEqualTo(expected);
        }
    }
}
