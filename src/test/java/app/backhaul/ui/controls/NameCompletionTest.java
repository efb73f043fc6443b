package app.backhaul.ui.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NameCompletionTest {
    private static final List<String> NAMES = List.of("[Disposal cost]", "[Distance]", "[Price]");

    @Test
    void namesAreOfferedWhereOneIsBeingTyped() {
        assertThat(NameCompletion.offers("2 * dis", NAMES)).containsExactly("[Disposal cost]", "[Distance]");
        assertThat(NameCompletion.offers("[Price] + [Disposal c", NAMES)).containsExactly("[Disposal cost]");
        assertThat(NameCompletion.offers("[", NAMES)).isEqualTo(NAMES);
        assertThat(NameCompletion.offers("[Price] + 1", NAMES)).isEmpty();
    }
}
