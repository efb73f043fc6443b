package app.backhaul.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Uncertainty;
import app.backhaul.ranking.Rankings;
import java.util.List;
import org.junit.jupiter.api.Test;

class MissingInputTest {
    private static List<MissingInput> needs(Project project) {
        return MissingInput.of(project, Rankings.of(project).first());
    }

    @Test
    void theTemplateAsksForWhatItCannotKnow() {
        assertThat(needs(Starter.TEMPLATE.load()))
                .map(MissingInput::sentence)
                .containsExactly(
                        "Add your providers",
                        "Enter the product's weight",
                        "Enter the number of returns",
                        "Choose any stretch above stated limits");
    }

    @Test
    void aWholeProjectLacksNothingEvenWithoutStretch() {
        assertThat(needs(Cases.load("published").withUncertainty(Uncertainty.NONE)))
                .isEmpty();
    }

    @Test
    void aWeightThatNoFormulaUsesIsNotAskedFor() {
        assertThat(MissingInput.lacksWeight(Starter.TEMPLATE.load().withUnitCost("collection")))
                .isFalse();
    }

    @Test
    void anIncompleteProviderLeadsToItsLeftmostGap() {
        Project project = Cases.load("published");
        ProviderId second = project.providers().get(1).id();
        assertThat(needs(project.withProvider(
                        second, p -> p.withValue("onTime", null).withUnreadable("sa2", "soon"))))
                .map(MissingInput::place)
                .containsExactly(new Place.Cell(second, Lot.SOLE, "sa2"));
    }
}
