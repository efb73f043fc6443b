package app.backhaul.ui.providers;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.model.QuoteId;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.UndoSteps;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.grid.GridModel;
import app.backhaul.ui.results.Benches;
import java.util.List;
import org.junit.jupiter.api.Test;

class TenderProvidersTest {
    private final Workbench bench = TestBench.of(Benches.tender());
    private final ProvidersController sheet = new ProvidersController(bench.document(), field -> true);
    private final int price = sheet.columnOf("price");

    @Test
    void whatQuotesSupplyIsNotNeeded() {
        assertThat(sheet.look(1, price))
                .extracting(GridModel.Look::text, GridModel.Look::tone)
                .containsExactly("by lot", GridModel.Tone.PROMPT);
        bench.edit(
                "Blank",
                p -> p.withQuote(new QuoteId(sheet.rowKey(1), "south"), quote -> quote.withValue("price", null)));
        sheet.update();
        assertThat(sheet.look(1, price).tone()).isEqualTo(GridModel.Tone.MISSING);
        assertThat(sheet.look(1, price).note()).contains("not yet in South");
    }

    @Test
    void aNewProviderBidsForEveryLotAtOnce() {
        UndoSteps.assertOneStepEach(bench, () -> sheet.put(3, 0, List.of(List.of("Damson", "", "", "11", "1"))));
        assertThat(Benches.cost(bench)).isEqualTo("$1,000");
    }

    @Test
    void withOneLotAQuotesValueShowsAndIsTypedOver() {
        bench.edit(
                "One lot",
                p -> p.withLots(p.lots().subList(1, 2)).withEachProvider(one -> one.withQuote("north", null)));
        sheet.update();
        assertThat(sheet.look(1, price).text()).isEqualTo("12");
        sheet.put(1, price, List.of(List.of("2")));
        assertThat(Benches.cost(bench)).isEqualTo("$800");
    }
}
