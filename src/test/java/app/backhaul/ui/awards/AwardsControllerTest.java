package app.backhaul.ui.awards;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.Benches;
import app.backhaul.ui.results.PlanWatch;
import app.backhaul.ui.shares.Share;
import app.backhaul.ui.shares.ShareEdits;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AwardsControllerTest {
    @Test
    void winnersComeFirstAndEveryRowHasItsPriceAndReason() {
        List<Share> rows = awards(Benches.laptops()).rows();
        assertThat(rows)
                .map(row -> row.standing().orElseThrow().rank())
                .containsExactly(1, 3, 6, 8, 9, 10, 11, 2, 4, 5, 7, 0);
        assertThat(rows).allSatisfy(row -> assertThat(row.unitCost()).startsWith("$"));
        assertThat(rows.get(0).reason()).isEqualTo("At its capacity");
        assertThat(rows.get(0).uses()).isEqualTo("Capacity 105 %, budget 85 %");
        assertThat(rows.get(7).reason()).isEqualTo("Dearer than its quality is worth in this plan");
        assertThat(rows.get(11).reason()).isEqualTo("Unacceptable. Certified data wiping is no, and must be yes.");
    }

    @Test
    void anExcludedProviderStaysNextToTheWinners() {
        Workbench bench = Benches.laptops();
        new ShareEdits(bench, new PlanWatch(bench)).toggleExclusion(Benches.share(bench, "Ironwood Salvage", Lot.SOLE));
        assertThat(awards(bench).rows().get(6).provider().name()).isEqualTo("Ironwood Salvage");
    }

    @Test
    void thePlanWithinStatedLimitsStandsBesideIt() {
        AwardsController controller = controller(TestBench.of(Cases.load("default-method")));
        List<Share> rows = controller.awards().get().orElseThrow().rows();
        controller.findStatedPlan();
        assertThat(rows).map(controller::withinStated).containsExactly("700", "1,275", "275");
        assertThat(controller.statedNote().orElseThrow().text())
                .startsWith("Within stated limits the plan would cost $72,485.");
    }

    @Test
    void aLoserShowsItsPriceToWinUnasked() {
        AwardsController controller = controller(Benches.laptops());
        List<Share> rows = controller.awards().get().orElseThrow().rows();
        assertThat(controller.priceToWin(rows.get(7))).isEqualTo("Price to win…");
        controller.findPrices();
        assertThat(controller.priceToWin(rows.get(7))).matches("Would win work at \\$1[89]\\.\\d\\d each…");
        assertThat(controller.priceToWin(rows.get(0))).isEmpty();
    }

    @Test
    void withoutAPlanTheRowsAreStillThereToBeUnlocked() {
        assertThat(awards(TestBench.of(Project.blank())).rows()).isEmpty();
        AwardsController controller = controller(TestBench.of(Cases.load("rules-conflict")));
        assertThat(controller.awards().get().orElseThrow().rows()).hasSize(3).noneMatch(Share::hasPlan);
        assertThat(controller.statedNote()).isEmpty();
    }

    @Test
    void aTenderIsAMatrixWithTotalsAndOneLotAList() {
        Workbench bench = TestBench.of(Benches.tender());
        assertThat(awards(bench)
                        .matrix()
                        .orElseThrow()
                        .asText()
                        .replace('\t', '|')
                        .lines())
                .containsExactly(
                        "Lot|Returns|Cost|Alder|Birch|Cedar",
                        "North|600|$6,000|600|0|no bid",
                        "South|400|$5,100|100|300|0",
                        "Total|1,000|$11,100|700|300|0",
                        "Spend|||$7,200|$3,900|",
                        "Capacity used|||100.0 %|no limit|no limit");
        bench.chooseLot(Optional.of(Benches.SOUTH));
        assertThat(awards(bench).matrix()).isEmpty();
        assertThat(awards(bench).rows()).map(Share::quantity).containsExactly(300L, 100L, 0L);
    }

    @Test
    void aTenderOfOneLotShowsNoTraceOfLots() {
        Project tender = Benches.tender();
        AwardsController.Awards awards = awards(TestBench.of(
                tender.withLots(tender.lots().subList(1, 2)).withEachProvider(p -> p.withQuote(Benches.NORTH, null))));
        assertThat(awards.matrix()).isEmpty();
        assertThat(awards.rows()).map(Share::title).containsExactly("Alder", "Cedar", "Birch");
    }

    private static AwardsController.Awards awards(Workbench bench) {
        return controller(bench).awards().get().orElseThrow();
    }

    private static AwardsController controller(Workbench bench) {
        AwardsController controller = new AwardsController(bench, new PlanWatch(bench));
        controller.refresh();
        return controller;
    }

    @Test
    void anExcludedProvidersColumnStaysNextToTheWinners() {
        Workbench bench = TestBench.of(Benches.tender());
        new ShareEdits(bench, new PlanWatch(bench)).toggleExclusion(Benches.share(bench, "Alder", null));
        Matrix matrix = awards(bench).matrix().orElseThrow();
        assertThat(IntStream.range(3, 6).mapToObj(matrix::heading)).containsExactly("Birch", "Alder", "Cedar");
        assertThat(matrix.entry(0, 4).mark()).isEqualTo(Matrix.Mark.EXCLUDED);
    }
}
