package app.backhaul.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Alder\u2060 Ltd",
                "\u202AAlder Ltd\u202C",
                "Al\u200Dder Ltd\u200C",
                "Alder\u00A0 Ltd\u3164",
                "Alder\tLtd\u0007"
            })
    void invisibleCharactersLeaveAName(String name) {
        assertThat(Words.tidy(name)).isEqualTo("Alder Ltd");
    }

    @Test
    void aJoinerThatShapesLettersStaysButMakesNoOtherName() {
        String persian = "حمل\u200Cونقل";
        assertThat(Words.tidy(persian)).isEqualTo(persian);
        assertThat(Words.identity(persian)).isEqualTo(Words.identity("حملونقل"));
        assertThat(Words.identity("ＡＬＤＥＲ\uFE0F")).isEqualTo(Words.identity("Alder"));
    }
}
