package app.backhaul.ui.quotes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.io.table.Delimited;
import app.backhaul.model.Quote;
import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.LotLimits;
import app.backhaul.model.method.Adjustment;
import app.backhaul.ui.document.Place;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.UndoSteps;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.grid.GridModel;
import app.backhaul.ui.grid.Selection;
import app.backhaul.ui.results.Benches;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuotesControllerTest {
    private static final int CEDAR = 0;
    private static final int ALDER = 1;

    private final Workbench bench = TestBench.of(Benches.tender());
    private final QuotesController quotes = new QuotesController(bench);

    private void put(int row, int column, String cells) {
        quotes.update();
        quotes.put(row, column, cells.isEmpty() ? List.of(List.of("")) : Delimited.fromClipboard(cells));
    }

    private Quote quote(String provider, String lot) {
        return Benches.provider(bench, provider).quote(lot);
    }

    private void showLot(String lot) {
        bench.chooseLot(Optional.of(lot));
        quotes.update();
    }

    private int column(String title) {
        return quotes.columns().stream()
                .map(c -> c.title().replace('\n', ' '))
                .toList()
                .indexOf(title);
    }

    @Test
    void everyEditIsOneStep() {
        UndoSteps.assertOneStepEach(
                bench,
                () -> put(CEDAR, 1, "9"),
                () -> put(ALDER, 1, "11\t13\n15\t"),
                () -> put(CEDAR, 2, "No bid"),
                () -> quotes.setBidding(new Selection(CEDAR, 2, CEDAR, 2), true),
                () -> quotes.setBidding(new Selection(CEDAR, 0, CEDAR, 0), false),
                () -> put(3, 0, "Damson"),
                () -> {
                    showLot("north");
                    put(ALDER, column("Locked quantity"), "100");
                },
                () -> put(ALDER, column("Excluded"), "yes"));
    }

    @Test
    void typedInheritedBlankAndNoBidAllDiffer() {
        bench.edit("Own", p -> p.withProvider(p.providers().get(ALDER).id(), alder -> alder.withValue("price", 8.0)));
        put(ALDER, 2, "\t\n\t");
        assertThat(List.of(quotes.look(ALDER, 1), quotes.look(ALDER, 2), quotes.look(2, 2), quotes.look(CEDAR, 1)))
                .map(look -> look.text() + " " + look.tone())
                .containsExactly("10 PLAIN", "8 INHERITED", "needed MISSING", "no bid ABSENT");
        assertThat(quotes.text(ALDER, 2)).isEmpty();
        assertThat(quotes.copied(ALDER, 2)).isEqualTo("8");
        put(CEDAR, 1, "");
        assertThat(quote("Cedar", "north")).isNull();
    }

    @Test
    void aPastedMatrixGoesByItsNamesAndHeadings() {
        put(0, 0, "Bidder\tsouth\tNorth\nBirch\t1\t2\nDamson\t\t3\nalder\t-\tsoon");
        assertThat(quote("Birch", "north").values()).containsEntry("price", 2.0);
        assertThat(quote("Birch", "south").values()).containsEntry("price", 1.0);
        assertThat(Benches.provider(bench, "Damson").quotes()).containsOnlyKeys("north");
        assertThat(quote("Alder", "south")).isNull();
        assertThat(quote("Alder", "north").unreadable()).containsEntry("price", "soon");
        assertThat(quote("Cedar", "south").values()).containsEntry("price", 20.0);
    }

    @Test
    void aBlockThatFitsNowhereIsRefused() {
        assertThatThrownBy(() -> put(0, 1, "North\tWest\n1\t2")).hasMessageContaining("\"West\"");
        assertThatThrownBy(() -> put(0, 2, "1\t2")).hasMessageContaining("wider");
        assertThatThrownBy(() -> put(2, 1, "1\n2")).hasMessageContaining("no provider");
        assertThatThrownBy(() -> put(0, 0, "Elm")).hasMessageContaining("Providers page");
        assertThat(bench.project()).isEqualTo(Benches.tender());
    }

    @Test
    void aNewProviderBidsAtOnceAndAHoleInItsPricesIsNoBid() {
        put(3, 0, "Damson");
        assertThat(quotes.look(3, 1).text()).isEqualTo("needed");
        put(3, 1, "\t5");
        assertThat(Benches.provider(bench, "Damson").quotes()).containsOnlyKeys("south");
        showLot("south");
        put(3, column("Days to collect"), "11");
        assertThat(Benches.cost(bench)).isEqualTo("$8,000");
    }

    @Test
    void aDashBesideOtherFiguresIsOnlyABlank() {
        showLot("north");
        put(ALDER, 1, "12\t9\t-");
        assertThat(quote("Alder", "north"))
                .isEqualTo(Quote.EMPTY.withValue("days", 12.0).withValue("price", 9.0));
    }

    @Test
    void tintsGoByEachLotsLimits() {
        bench.edit(
                "Limits",
                p -> p.withLot(
                        "south",
                        lot -> lot.withLimits("days", new LotLimits(Limits.of(16, 17, 18, 19, 20), null, null, null))));
        quotes.chooseFigure(quotes.figures().get(0));
        assertThat(quotes.look(2, 1).grade()).isEqualTo(Grade.TOLERABLE);
        assertThat(quotes.look(ALDER, 2).grade()).isEqualTo(Grade.IDEAL);
    }

    @Test
    void aLockIsPinnedAndShownVoidOnceItsQuoteIsExcluded() {
        bench.edit("Method", p -> p.withMethod(p.method().withAdjustment(Adjustment.REBALANCE)));
        showLot("south");
        put(CEDAR, column("Locked quantity"), "50");
        assertThat(bench.project().method().adjustment()).isEqualTo(Adjustment.FEWEST_MOVES);
        put(CEDAR, column("Excluded"), "yes");
        GridModel.Look look = quotes.look(CEDAR, column("Locked quantity"));
        assertThat(look.tone()).isEqualTo(GridModel.Tone.VOID);
        assertThat(look.note()).isEqualTo("Cedar is excluded in South, so its locked quantity of 50 is void.");
    }

    @Test
    void aPlaceIsFoundInEitherSheet() {
        Place.Cell cell = new Place.Cell(Benches.provider(bench, "Birch").id(), "south", "days");
        int inMatrix = quotes.reveal(cell);
        assertThat(quotes.text(2, inMatrix)).isEqualTo("14");
        showLot("north");
        int inLot = quotes.reveal(cell);
        assertThat(bench.chosenLot().get()).contains("south");
        assertThat(quotes.text(2, inLot)).isEqualTo("14");
    }

    @Test
    void sortingPutsNoBidLast() {
        quotes.sortBy(1);
        assertThat(IntStream.range(0, 3).mapToObj(row -> quotes.text(row, 0)))
                .containsExactly("Alder", "Birch", "Cedar");
    }

    @Test
    void pricesLineUpOnceOneHasCentsAndNoDigitIsHidden() {
        put(ALDER, 1, "8.2\t9\n7.125\t");
        quotes.update();
        assertThat(List.of(quotes.look(ALDER, 1), quotes.look(ALDER, 2), quotes.look(2, 1)))
                .map(look -> look.text())
                .containsExactly("8.20", "9.00", "7.125");
    }
}
