package app.backhaul.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.editing.Field;
import app.backhaul.editing.Lots;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.ProviderId;
import app.backhaul.model.QuoteId;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.ranking.Rankings;
import app.backhaul.ui.results.Benches;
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

    @Test
    void aGapInATenderLeadsToWhereThatFigureIsEntered() {
        Project tender = Benches.tender();
        QuoteId birch = new QuoteId(tender.providers().get(2).id(), "south");
        Project gap = tender.withQuote(birch, quote -> quote.withValue("price", null));
        assertThat(MissingInput.of(gap, Rankings.of(gap).of("south")))
                .containsExactly(new MissingInput(
                        "Complete 1 quote for South", new Place.Cell(birch.provider(), "south", "price")));
        assertThat(needs(tender.withProvider(birch.provider(), p -> p.withUnreadable(Term.CAPACITY, "lots"))))
                .map(MissingInput::place)
                .containsExactly(Place.Cell.of(birch.provider(), Field.of(Term.CAPACITY)));
        Project sample = Starter.TENDER.load();
        ProviderId first = sample.providers().get(0).id();
        assertThat(needs(sample.withProvider(first, p -> p.withValue("onTime", null))))
                .map(MissingInput::place)
                .containsExactly(new Place.Cell(first, Lot.SOLE, "onTime"));
    }

    @Test
    void aNewLotAsksForItsWeightReturnsAndQuotes() {
        Project tender = Lots.add(
                Benches.tender().withEachLot(lot -> lot.withWeight(1.0)).withUnitCost("price * weight"), "East");
        assertThat(needs(tender))
                .containsExactly(
                        new MissingInput(
                                "Enter the weight for East", new Place.LotCell("lot1", Place.LotCell.Figure.WEIGHT)),
                        new MissingInput(
                                "Enter the returns for East", new Place.LotCell("lot1", Place.LotCell.Figure.RETURNS)),
                        new MissingInput(
                                "Enter the quotes for East",
                                new Place.Cell(tender.providers().get(0).id(), "lot1", "price")));
    }
}
