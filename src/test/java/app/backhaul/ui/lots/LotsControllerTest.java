package app.backhaul.ui.lots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.Cases;
import app.backhaul.io.table.Delimited;
import app.backhaul.model.Lot;
import app.backhaul.ui.document.Page;
import app.backhaul.ui.document.Place;
import app.backhaul.ui.document.ScriptedDialogs;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.UndoSteps;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.Benches;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LotsControllerTest {
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final Workbench bench = TestBench.of(Benches.tender(), dialogs);
    private final LotsController lots = new LotsController(bench);
    private final LotSheet sheet = new LotSheet(bench.document());

    private void put(int row, int column, String cells) {
        sheet.update();
        sheet.put(row, column, cells.isEmpty() ? List.of(List.of("")) : Delimited.fromClipboard(cells));
    }

    private List<String> names() {
        return bench.project().lots().stream().map(Lot::name).toList();
    }

    @Test
    void everyEditIsOneStep() {
        bench.document().open(Cases.load("published"), null, false);
        UndoSteps.assertOneStepEach(
                bench,
                lots::add,
                () -> put(1, 0, "Phones"),
                () -> put(1, 2, "0.2\t0.25\t70%\t1\t2\t10"),
                () -> put(2, 0, "Tablets"),
                () -> lots.duplicate(List.of("lot1")),
                () -> lots.move(List.of("lot2"), -1),
                () -> lots.paste("Fridges\t40\nOvens\t1,200"),
                () -> lots.cross("TV", "North\nSouth", true),
                () -> lots.delete(
                        bench.project().lots().stream().skip(1).map(Lot::id).toList()));
        assertThat(bench.project()).isEqualTo(Cases.load("published"));
    }

    @Test
    void aNewLotIsShownReadyForItsName() {
        List<Place> places = new ArrayList<>();
        bench.document().open(Cases.load("published"), null, false);
        bench.onGoTo(places::add);
        lots.add();
        assertThat(places).containsExactly(new Place.LotCell("lot2", Place.LotCell.Figure.NAME));
        bench.show(Page.QUOTES);
        bench.document().undo();
        assertThat(bench.page().get()).isEqualTo(Page.PROVIDERS);
    }

    @Test
    void pastedRowsGoToTheLotsThatTheyName() {
        put(0, 0, "Lot\tWeight (kg)\tReturns\nSouth\t2\t450\nEast\t3\t50\nNorth\t\t650");
        assertThat(bench.project().lots())
                .containsExactly(
                        Lot.of("north", "North", 650),
                        Lot.of("south", "South", 450).withWeight(2.0),
                        Lot.of("lot1", "East", 50).withWeight(3.0));
    }

    @Test
    void aPastedListMakesATenderWhoseFirstLotKeepsTheBids() {
        bench.document().open(Cases.load("published"), null, false);
        lots.paste("Product\tVolume\nFridges\t2,000\nOvens\t300");
        assertThat(names()).containsExactly("Fridges", "Ovens");
        assertThat(bench.project().returns()).isEqualTo(2300);
        assertThat(bench.project().providers())
                .allMatch(p -> p.quotes().keySet().equals(Set.of("lot1")));
    }

    @Test
    void badEntriesAreRefusedWithTheirPlace() {
        assertThatThrownBy(() -> put(0, 1, "5\nmany")).hasMessage("Returns of South: \"many\" is not a number.");
        assertThatThrownBy(() -> put(0, 0, "south")).hasMessageContaining("Another lot is named");
        assertThatThrownBy(() -> put(0, 0, "")).hasMessageContaining("needs a name");
        assertThatThrownBy(() -> put(0, 0, "A\t1\na\t2")).hasMessageContaining("twice");
        assertThatThrownBy(() -> put(0, 0, "Product\tWeight\nA\t2")).hasMessageContaining("would land under Returns");
        assertThatThrownBy(() -> put(0, 4, "150")).hasMessageContaining("at most 100");
        lots.delete(List.of("north", "south"));
        lots.paste("");
        assertThat(dialogs.told).hasSize(2);
        assertThat(bench.project()).isEqualTo(Benches.tender());
    }

    @Test
    void aLoneLotSaysWhyItStaysUntilItNeedNot() {
        lots.delete(List.of("south"));
        assertThat(lots.loneLot())
                .isEqualTo("This project has one lot, North. It stays a lot because not every provider bids for it.");
        assertThat(lots.canDropLoneLot()).isFalse();
        bench.edit(
                "Delete", project -> project.withProviders(project.providers().subList(1, 3)));
        UndoSteps.assertOneStepEach(bench, lots::dropLoneLot);
        assertThat(bench.project().isTender()).isFalse();
        assertThat(Benches.cost(bench)).isEqualTo("$6,000");
    }

    @Test
    void productsByRegionsAreCountedFirstAndMayTakeEveryonesBids() {
        assertThat(lots.crossing("", " ")).isEmpty();
        assertThat(lots.crossing("TV\tRadio", "East\r\n")).isEqualTo("2 new lots: TV, East; Radio, East.");
        lots.cross("TV\tRadio", "East\r\n", true);
        assertThat(Benches.provider(bench, "Cedar").quotes()).containsOnlyKeys("south", "lot1", "lot2");
    }
}
