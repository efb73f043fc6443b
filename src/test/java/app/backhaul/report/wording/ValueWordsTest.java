package app.backhaul.report.wording;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.model.criteria.Criterion;
import org.junit.jupiter.api.Test;

class ValueWordsTest {
    @Test
    void moneyHasItsSignFirstAndItsCents() {
        assertThat(ValueWords.of("$", 12.3)).isEqualTo("$12.30");
        assertThat(ValueWords.of("£/pallet", 1200)).isEqualTo("£1,200/pallet");
        assertThat(ValueWords.of("€ per kg", 0.125)).isEqualTo("€0.125 per kg");
    }

    @Test
    void otherUnitsFollowTheNumber() {
        assertThat(ValueWords.of("days", 12.3)).isEqualTo("12.3 days");
        assertThat(ValueWords.of("", 4)).isEqualTo("4");
    }

    @Test
    void anAveragePriceKeepsItsCents() {
        assertThat(DeliveryWords.average(Criterion.unscored("price", "Price", "$"), 11.083))
                .isEqualTo("$11.08");
    }
}
