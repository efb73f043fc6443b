package app.backhaul.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

class JsonTest {
    private static final String EXPECTED = """
            {
              "name": "Müller \\"A\\"",
              "numbers": [ 2, 0.25, null, 1.0E300 ],
              "none": []
            }
            """;

    public record Sample(String name, List<Double> numbers, List<String> none) {}

    @Test
    void writesATreeWithPlainNumbers() {
        ObjectNode tree = JsonNodeFactory.instance.objectNode().put("name", "Müller \"A\"");
        tree.putArray("numbers").add(2.0).add(0.25).add(Double.NaN).add(1e300);
        tree.putArray("none");
        assertThat(new String(Json.bytes(tree), StandardCharsets.UTF_8)).isEqualTo(EXPECTED);
    }

    @Test
    void writesARecordAlike() {
        Sample sample = new Sample("Müller \"A\"", List.of(2.0, 0.25, Double.NaN, 1e300), List.of());
        assertThat(new String(Json.bytes(sample), StandardCharsets.UTF_8)).isEqualTo(EXPECTED);
    }
}
