package app.backhaul.ui.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ColumnWidthsTest {
    private static final double[] WANTED = {170, 100, 80, 100, 600, 300};
    private static final double[] LEAST = {110, 100, 80, 100, 120, 120};

    @Test
    void theColumnsFillTheRoomAndNoMore() {
        for (int room = 630; room < 1600; room += 35) {
            double[] widths = ColumnWidths.fit(WANTED, LEAST, room);
            assertThat(Arrays.stream(widths).sum()).isCloseTo(room, within(1e-6));
            for (int c = 0; c < widths.length; c++) {
                assertThat(widths[c]).isGreaterThanOrEqualTo(LEAST[c]);
            }
        }
    }

    @Test
    void tooLittleRoomCutsNoWord() {
        assertThat(ColumnWidths.fit(WANTED, LEAST, 300)).containsExactly(LEAST);
    }
}
