package app.backhaul.ui.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.Cases;
import app.backhaul.charts.ChartTheme;
import app.backhaul.charts.CostChart;
import app.backhaul.io.table.Delimited;
import app.backhaul.model.Lot;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.QuoteId;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.UndoSteps;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.Benches;
import java.util.Map;
import java.util.Optional;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;

class PricesControllerTest {
    private final Workbench bench = TestBench.of(Benches.tender());
    private final PricesController prices = new PricesController(
            bench, new QuoteId(Benches.provider(bench, "Alder").id(), "north"));
    private final TierSheet breaks = new TierSheet(prices, Tiers.BREAKS);
    private final TierSheet rebates = new TierSheet(prices, Tiers.REBATES);

    private static void put(TierSheet sheet, int row, int column, String cells) {
        sheet.update();
        sheet.put(row, column, Delimited.fromClipboard(cells));
        sheet.update();
    }

    @Test
    void everyEditIsOneStep() {
        UndoSteps.assertOneStepEach(
                bench,
                () -> put(breaks, 0, 0, "100"),
                () -> put(breaks, 0, 1, "9"),
                () -> put(breaks, 0, 0, "From\tPrice\n200\t$9.50\n400\t-1"),
                () -> prices.setIncremental(true),
                () -> breaks.delete(0, 0),
                () -> put(rebates, 0, 0, "500\t2"),
                () -> rebates.delete(0, 1));
        assertThat(prices.quote().orElseThrow().breaks()).containsExactly(new PriceBreak(400, -1));
    }

    @Test
    void aRowStaysPutForItsPriceThoughTheBreaksRise() {
        put(breaks, 0, 0, "400\t8");
        put(breaks, 1, 0, "200");
        assertThat(breaks.text(1, 1)).isEqualTo("10");
        put(breaks, 1, 1, "9");
        assertThat(prices.quote().orElseThrow().breaks())
                .containsExactly(new PriceBreak(200, 9), new PriceBreak(400, 8));
        assertThatThrownBy(() -> put(breaks, 2, 0, "400")).hasMessageContaining("Another price break starts at 400");
        assertThatThrownBy(() -> put(breaks, 2, 0, "1")).hasMessageContaining("2 returns or more");
        assertThatThrownBy(() -> put(breaks, 2, 1, "7")).hasMessageContaining("quantity");
        assertThatThrownBy(() -> put(rebates, 0, 0, "5\t120")).hasMessageContaining("100 %");
    }

    @Test
    void thePlansPointIsOnTheCurveOfEitherKindOfBreak() {
        put(breaks, 0, 0, "501\t9");
        assertThat(prices.outcome(Tiers.BREAKS))
                .startsWith("The plan gives it 600 returns for $5,400, which is $9.00 each");
        prices.setIncremental(true);
        assertThat(prices.outcome(Tiers.BREAKS)).contains("600 returns for $5,900");
        // Its 100 in the South count towards the rebate, and cost 1,200 before it.
        put(rebates, 0, 0, "700\t10%");
        CostChart.Curve curve = prices.curve(Tiers.BREAKS).orElseThrow();
        assertThat(curve.steps()).containsExactly(501L, 600L);
        assertThat(curve.cost().applyAsDouble(599)).isEqualTo(5891);
        assertThat(prices.outcome(Tiers.REBATES)).contains("700 returns for $6,390");
        XYPlot total = ((CombinedDomainXYPlot)
                        CostChart.of(curve, prices.provider().orElseThrow(), "USD", "Returns", ChartTheme.LIGHT)
                                .getPlot())
                .getSubplots()
                .get(0);
        assertThat(total.getDataset().getXValue(0, 0)).isEqualTo(600);
        assertThat(total.getDataset().getYValue(0, 0)).isCloseTo(5310, within(1e-6));
    }

    @Test
    void aCreditIsCalledOne() {
        put(breaks, 0, 0, "2\t-1");
        assertThat(prices.outcome(Tiers.BREAKS)).contains("600 returns for a credit of $600");
    }

    @Test
    void itSaysWhoIsJustShort() {
        put(breaks, 0, 0, "650\t9");
        String sentence = "Alder is 50 returns short of a unit cost of $9.00 in North, which starts at 650.";
        assertThat(prices.nearBreak(Tiers.BREAKS)).isEqualTo(sentence);
        assertThat(PricesController.nearBreaks(bench))
                .containsExactly(Map.entry(sentence, prices.chosen().get()));
        bench.chooseLot(Optional.of("south"));
        assertThat(PricesController.nearBreaks(bench)).isEmpty();
    }

    @Test
    void itOpensOnALotThatTheProviderBidsFor() {
        assertThat(new PricesController(
                                bench,
                                new QuoteId(Benches.provider(bench, "Cedar").id(), "north"))
                        .chosen()
                        .get()
                        .lot())
                .isEqualTo("south");
    }

    @Test
    void aProjectWithoutLotsHasBreaksAndStaysWithout() {
        Workbench plain = TestBench.of(Cases.load("published"));
        PricesController own = new PricesController(
                plain, new QuoteId(plain.project().providers().get(0).id(), Lot.SOLE));
        UndoSteps.assertOneStepEach(plain, () -> put(new TierSheet(own, Tiers.BREAKS), 0, 0, "2\t5"));
        assertThat(plain.project().isTender()).isFalse();
        assertThat(own.outcome(Tiers.BREAKS)).contains("$5.00 each");
    }
}
