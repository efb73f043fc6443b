package app.backhaul.ui.providers;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.editing.Field;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.criteria.Criterion;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ColumnDecimalsTest {
    @Test
    void aColumnTakesTheDecimalsOfItsFinestFigure() {
        assertThat(shown("days", 4, 3.5, 12)).containsExactly("4.0", "3.5", "12.0");
        assertThat(shown("days", 4, 3, 1200)).containsExactly("4", "3", "1,200");
    }

    @Test
    void moneyWithAFractionHasCents() {
        assertThat(shown("$/product", 9.8, 11)).containsExactly("9.80", "11.00");
    }

    @Test
    void oneVeryFineFigureKeepsItsDigitsAndDoesNotPadTheRest() {
        assertThat(shown("days", 0.123456, 2, 2.5)).containsExactly("0.123456", "2.0", "2.5");
    }

    private static List<String> shown(String unit, double... values) {
        Criterion criterion = Criterion.unscored("figure", "Figure", unit);
        Project project = Project.blank()
                .withCriteria(List.of(criterion))
                .withProviders(Arrays.stream(values)
                        .mapToObj(value -> Provider.named("P" + value).withValue("figure", value))
                        .toList());
        ProviderCells cells = new ProviderCells(project);
        return project.providers().stream()
                .map(provider -> cells.look(provider, Field.of(criterion)).text())
                .toList();
    }
}
