package app.backhaul.io.bids;

import static app.backhaul.io.bids.Sheets.prices;
import static app.backhaul.io.bids.Sheets.provider;
import static app.backhaul.io.bids.Sheets.said;
import static app.backhaul.io.bids.Sheets.settled;
import static app.backhaul.io.bids.Sheets.start;
import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.Reading;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Term;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Whose each figure of a made-up table of bids becomes. */
class FiguresTest {
    private static Project capacities(String heading, int alderTins, int alderJars, int birch, Reading... readings) {
        return settled(read(heading, alderTins, alderJars, birch, readings));
    }

    private static ProviderImport read(String heading, int alderTins, int alderJars, int birch, Reading... readings) {
        return start(
                "Supplier,Lot,Volume,Price," + heading + " / Alder,Tins,400,10," + alderTins + " / Alder,Jars,300,11,"
                        + alderJars + " / Birch,Tins,400,12," + birch + " / Birch,Jars,300,13," + birch,
                readings);
    }

    private static void assertByLot(Project project, double birch) {
        assertThat(provider(project, "Birch").terms()).isEmpty();
        assertThat(provider(project, "Birch").quotes().values())
                .map(quote -> quote.term(QuoteTerm.CAPACITY))
                .containsExactly(birch, birch);
    }

    @Test
    void whatAllOfAProvidersRowsAgreeOnIsItsOwn() {
        Project project = settled(
                start(
                        "Supplier,Lot,Volume,Price,On-time %,Lead time / Alder,Tins,400,10,95,3 / Alder,Jars,300,10,95,3 / Birch,Tins,400,12,90,4 / Birch,Jars,300,13,,5"));
        assertThat(provider(project, "Alder").values()).isEqualTo(Map.of("onTime", 95.0, "leadTime", 3.0));
        assertThat(provider(project, "Birch").values()).isEqualTo(Map.of("onTime", 90.0));
        assertThat(provider(project, "Birch").quote("jars").values()).isEqualTo(Map.of("price", 13.0, "leadTime", 5.0));
    }

    @Test
    void aCapacityIsSharedWhereEveryProvidersRowsAgree() {
        ProviderImport read = read("Capacity", 500, 500, 350);
        assertThat(provider(settled(read), "Birch").term(Term.CAPACITY)).isEqualTo(350);
        assertThat(provider(read.project(), "Birch").quote("tins").terms()).isEmpty();
        assertThat(read.findings())
                .anyMatch(finding -> finding.message().contains("all of a provider's lots together")
                        && finding.readings().equals(List.of(Reading.CAPACITY_BY_LOT)));
        assertByLot(capacities("Capacity", 500, 500, 350, Reading.CAPACITY_BY_LOT), 350);
        assertByLot(capacities("Capacity", 500, 200, 350), 350);
        assertByLot(capacities("Capacity per lot", 500, 500, 350), 350);
    }

    @Test
    void aCapacityThatIsOnlyEnoughByLotIsAskedAbout() {
        assertThat(said(read("Capacity", 250, 250, 200), Finding.Kind.WHICH_READING))
                .hasSize(1);
        assertThat(provider(capacities("Total capacity", 250, 250, 200), "Birch")
                        .term(Term.CAPACITY))
                .isEqualTo(200);
    }

    @Test
    void pricesThatStartLateOrEndEarlyBoundTheBid() {
        Project project = settled(start(
                "Supplier,Lot,Volume,Tier,Price / Alder,Tins,900,100-299,10 / Alder,Tins,900,300-599,9 / Alder,Jars,300,1+,8 / Birch,Tins,900,1-999,12",
                Reading.BREAKS_INCREMENTAL));
        Quote alder = provider(project, "Alder").quote("tins");
        assertThat(alder.terms()).isEqualTo(Map.of(QuoteTerm.MIN_ORDER, 100.0, QuoteTerm.CAPACITY, 599.0));
        assertThat(alder.incremental()).isTrue();
        assertThat(provider(project, "Birch").quote("tins").terms()).isEmpty();
    }

    @Test
    void todaysFiguresAreTheQuotesEvenWithoutABid() {
        Project project = settled(
                start(
                        "Supplier,Lot,Volume,Price,Current volume,Current price / Alder,Tins,400,10,400,11 / Alder,Jars,300,no bid,300,14 / Birch,Tins,400,12,, / Birch,Jars,300,13,,"));
        assertThat(provider(project, "Alder").quote("tins").terms())
                .isEqualTo(Map.of(QuoteTerm.CURRENT, 400.0, QuoteTerm.CURRENT_UNIT_COST, 11.0));
        assertThat(provider(project, "Alder").quote("jars"))
                .isEqualTo(Quote.EMPTY
                        .withExcluded(true)
                        .withTerm(QuoteTerm.CURRENT, 300.0)
                        .withTerm(QuoteTerm.CURRENT_UNIT_COST, 14.0));
    }

    @Test
    void aMatrixMayNameTodaysProvider() {
        Project project = settled(start(
                "Lot,Volume,Incumbent,Current price,Alder,Birch / Tins,400,Alder,11,10,12 / Jars,300,Birch,14,9,13"));
        assertThat(provider(project, "Birch").quote("jars").terms())
                .isEqualTo(Map.of(QuoteTerm.CURRENT, 300.0, QuoteTerm.CURRENT_UNIT_COST, 14.0));
        assertThat(provider(project, "Birch").quote("tins").terms()).isEmpty();
    }

    @Test
    void aPriceByWeightIsMultipliedOut() {
        assertThat(
                        prices(
                                settled(
                                        start(
                                                "Supplier,Lot,Volume,Weight (kg),Price per kg / Alder,Tins,400,2,3 / Alder,Jars,300,5,4 / Birch,Tins,400,2,5"))))
                .isEqualTo("Tins 400: Alder 6, Birch 10; Jars 300: Alder 20");
    }

    @Test
    void numberedLotsAreNamed() {
        assertThat(settled(start("Supplier,Lot no,Volume,Price / Alder,1,400,10 / Alder,2,300,11 / Birch,1,400,12"))
                        .lots())
                .map(Lot::name)
                .containsExactly("Lot 1", "Lot 2");
    }

    @Test
    void pricesAmongManyDashesAreStillPrices() {
        Project project = settled(
                start(
                        "Supplier,Product,Region,Volume,Min qty,Price / Alder,Tins,North,400,50,10 / Alder,Tins,South,300,50,- / Birch,Tins,North,400,80,n/a / Birch,Tins,South,300,80,9"));
        assertThat(prices(project)).isEqualTo("Tins, North 400: Alder 10; Tins, South 300: Birch 9");
        assertThat(provider(project, "Birch").term(Term.MIN_ORDER)).isEqualTo(80);
    }
}
