package app.backhaul.ui.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.analysis.Job;
import app.backhaul.model.Project;
import app.backhaul.ranking.Standing;
import app.backhaul.report.Section;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.Benches;
import app.backhaul.ui.results.PlanWatch;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class RankingControllerTest {
    @Test
    void aTenderOpensOnWhoLeadsWhereAndEachLotHasItsOwnRanking() {
        Workbench bench = TestBench.of(Benches.tender());
        RankingController ranking = controller(bench);
        assertThat(ranking.isOverview()).isTrue();
        assertThat(ranking.headline()).isEqualTo("First place in the 2 lots goes to Alder (1) and Cedar (1).");
        assertThat(said(ranking.firmness())).startsWith("North: ");
        ranking.open(ranking.lots().get(1).lot());
        assertThat(ranking.isOverview()).isFalse();
        assertThat(ranking.ranking().ranked()).map(Standing::name).containsExactly("Cedar", "Birch", "Alder");
        assertThat(said(ranking.firmness())).startsWith("South: ").contains("Cedar");
    }

    @Test
    void theAnswersNameTheProvidersAndNoLot() {
        RankingController ranking = controller(Benches.laptops());
        Optional<Standing> first = Optional.of(ranking.ranking().ranked().get(0));
        Optional<Standing> second = Optional.of(ranking.ranking().ranked().get(1));
        assertThat(ranking.headline()).startsWith("Northway Recovery suits you best");
        assertThat(said(ranking.duel(first, second)))
                .startsWith("Northway Recovery")
                .contains("Redfern Asset Care");
        assertThat(said(ranking.duel(first, first))).startsWith("Choose two different providers");
        assertThat(said(ranking.whatItTakes(second))).contains("Redfern Asset Care");
        assertThat(said(ranking.maths(RankingController.Maths.DEVIATIONS, second)))
                .contains("Redfern Asset Care", "0.962");
        assertThat(said(ranking.maths(RankingController.Maths.GOALS, first))).startsWith("Satisfaction is 67.9 %.");
    }

    @Test
    void aBlankProjectHasNothingToRank() {
        RankingController ranking = controller(TestBench.of(Project.blank()));
        assertThat(ranking.headline()).isEqualTo("No provider can be ranked yet.");
        assertThat(said(ranking.firmness())).isEqualTo(ranking.headline());
        assertThat(said(ranking.whatItTakes(Optional.empty()))).isEqualTo("Add providers first.");
    }

    @Test
    void withoutAPlanThereIsStillARanking() {
        RankingController ranking = controller(TestBench.of(Cases.load("rules-conflict")));
        assertThat(ranking.headline()).startsWith("3PRLP1 suits you best");
        assertThat(said(ranking.maths(RankingController.Maths.GOALS, Optional.empty())))
                .startsWith("There is no plan.");
    }

    private static String said(Function<Job, Section> question) {
        return question.apply(Job.UNATTENDED).sentence();
    }

    private static RankingController controller(Workbench bench) {
        return new RankingController(bench, new PlanWatch(bench));
    }
}
