package app.backhaul.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class WordScaleTest {
    @Test
    void wordsGoIntoAUnitInOrderAndComeBack() {
        String unit = WordScale.of(Map.of("Very good", 10.0, "Poor", -1.0, "Fair", 2.5))
                .orElseThrow()
                .unit();
        assertThat(unit).isEqualTo("-1 Poor, 2.5 Fair, 10 Very good");
        WordScale scale = WordScale.ofUnit(unit).orElseThrow();
        assertThat(scale.numberOf(" very  GOOD")).contains(10.0);
        assertThat(scale.numberOf("Good")).isEmpty();
        assertThat(scale.wordFor(2.5)).isEqualTo("Fair");
        assertThat(scale.wordFor(7)).isEqualTo("about Very good");
        assertThat(WordScale.shortened(unit)).isEqualTo("-1 Poor to 10 Very good");
    }

    @Test
    void otherUnitsAndWordsThatWouldNotReadBackMakeNoScale() {
        for (String unit : new String[] {"", "days", "1-5", "1,000 units", "per 100 km, loaded", "1 Poor"}) {
            assertThat(WordScale.ofUnit(unit)).as(unit).isEmpty();
            assertThat(WordScale.shortened(unit)).isEqualTo(unit);
        }
        assertThat(WordScale.of(Map.of("Late, 2 days", 1.0, "Early", 2.0))).isEmpty();
    }
}
