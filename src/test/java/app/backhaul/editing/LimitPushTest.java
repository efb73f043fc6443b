package app.backhaul.editing;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.LimitPosition;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.criteria.Side;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LimitPushTest {
    private static final Criterion YIELD = Criterion.unscored("yield", "Yield", "%")
            .withPreference(Preference.LARGER, null, Limits.of(98, 94, 90, 86, 82));
    private static final Criterion DAYS = Criterion.unscored("days", "Days", "")
            .withPreference(Preference.SMALLER, Limits.of(5, 7.5, 10, 12.5, 15), null);

    private static List<Double> typed(Criterion criterion, int index, double value) {
        Side side = criterion.preference().sides().get(0);
        return LimitPush.moved(criterion, new LimitPosition(side, index), value)
                .limits(side)
                .values();
    }

    @Test
    void onlyThoseInTheWayMove() {
        assertThat(typed(YIELD, 4, 88)).containsExactly(98.0, 94.0, 90.0, 89.0, 88.0);
        assertThat(typed(DAYS, 4, 12)).containsExactly(5.0, 7.5, 10.0, 11.0, 12.0);
        assertThat(typed(DAYS, 4, 13)).containsExactly(5.0, 7.5, 10.0, 12.5, 13.0);
    }

    @Test
    void pastThemAllTheyKeepTheirDistancesAsFarAsTheScaleGoes() {
        assertThat(typed(DAYS, 0, 20)).containsExactly(20.0, 22.5, 25.0, 27.5, 30.0);
        assertThat(typed(DAYS, 4, 4)).containsExactly(0.0, 1.0, 2.0, 3.0, 4.0);
        assertThat(typed(YIELD, 4, 99)).containsExactly(100.0, 99.75, 99.5, 99.25, 99.0);
    }

    @Test
    void whateverIsTypedHoldsAndTheLimitsStayInOrder() {
        Random random = new Random(7);
        for (Preference preference :
                List.of(Preference.SMALLER, Preference.LARGER, Preference.VALUE, Preference.RANGE)) {
            Criterion criterion = LimitSuggestion.suggest(YIELD, preference, 40, 50, 60);
            for (int i = 0; i < 300; i++) {
                LimitPosition position = criterion
                        .positions()
                        .get(random.nextInt(criterion.positions().size()));
                double value = random.nextInt(1400) / 10.0 - 20;
                criterion = LimitPush.moved(criterion, position, value);
                assertThat(criterion.limit(position)).isEqualTo(value);
                assertThat(criterion.positions().stream().map(criterion::limit).toList())
                        .isSorted()
                        .doesNotHaveDuplicates();
            }
        }
    }
}
