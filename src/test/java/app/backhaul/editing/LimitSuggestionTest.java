package app.backhaul.editing;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.Preference;
import java.util.List;
import org.junit.jupiter.api.Test;

class LimitSuggestionTest {
    private static Criterion must(String unit, Preference was, double... values) {
        return LimitSuggestion.suggest(
                LimitSuggestion.suggest(Criterion.unscored("a", "A", unit), was, values),
                Preference.REQUIREMENT,
                values);
    }

    @Test
    void aMustOnAnswersMeansYes() {
        for (Criterion must : List.of(
                must("", Preference.SMALLER, 0, 1, Double.NaN),
                must("", Preference.NONE, 0, 0),
                must("", Preference.LARGER, 1),
                must("Yes/No", Preference.SMALLER))) {
            assertThat(must.isYesNo()).isTrue();
            assertThat(List.of(must.grade(0), must.grade(1))).containsExactly(Grade.UNACCEPTABLE, Grade.IDEAL);
        }
    }

    @Test
    void aMustOnNumbersBoundsTheBadSideAndIsNeverAtLeastZero() {
        assertThat(must("days", Preference.SMALLER, 0, 1))
                .extracting(Criterion::min, Criterion::max)
                .containsExactly(null, 1.0);
        assertThat(must("stars", Preference.LARGER, 2, 5))
                .extracting(Criterion::min, Criterion::max)
                .containsExactly(2.0, null);
        assertThat(must("", Preference.NONE, 0, 7))
                .extracting(Criterion::min, Criterion::max)
                .containsExactly(null, 7.0);
    }

    @Test
    void aScoredQuestionTellsYesFromNoWhateverHasBeenAnswered() {
        Criterion scored =
                LimitSuggestion.suggest(Criterion.unscored("a", "A", Criterion.YES_NO), Preference.LARGER, 1, 1);
        assertThat(List.of(scored.grade(0), scored.grade(1))).containsExactly(Grade.HIGHLY_UNDESIRABLE, Grade.IDEAL);
    }
}
