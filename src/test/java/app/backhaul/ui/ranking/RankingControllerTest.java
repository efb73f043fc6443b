package app.backhaul.ui.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.analysis.Job;
import app.backhaul.model.Project;
import app.backhaul.ranking.Standing;
import app.backhaul.report.Cell;
import app.backhaul.report.Section;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.Benches;
import app.backhaul.ui.results.PlanWatch;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RankingControllerTest {
    @Test
    void aTenderOpensOnWhoLeadsWhereAndEachLotHasItsOwnRanking() {
        Workbench bench = TestBench.of(Benches.tender());
        RankingController ranking = controller(bench);
        assertThat(ranking.isOverview()).isTrue();
        assertThat(ranking.headline()).isEqualTo("First place in the 2 lots goes to Alder (1) and Cedar (1).");
        assertThat(ranking.firmness().apply(Job.UNATTENDED).table().rows())
                .map(row -> row.get(0).text() + ": " + row.get(1).text())
                .containsExactlyInAnyOrder("North: Alder", "South: Cedar");
        ranking.open(ranking.lots().get(1).lot());
        assertThat(ranking.isOverview()).isFalse();
        assertThat(ranking.ranking().ranked()).map(Standing::name).containsExactly("Cedar", "Birch", "Alder");
        assertThat(said(ranking.firmness())).startsWith("South: ").contains("Cedar");
    }

    @Test
    void withAllLotsChosenEveryAnswerIsAboutAllOfThem() {
        RankingController ranking = controller(TestBench.of(Benches.tender()));
        assertThat(ranking.candidates(true)).map(Standing::name).containsExactly("Alder", "Birch", "Cedar");
        Optional<Standing> alder = Optional.of(ranking.candidates(true).get(0));
        Optional<Standing> cedar = Optional.of(ranking.candidates(true).get(2));
        Optional<Standing> birch = Optional.of(ranking.candidates(true).get(1));

        assertThat(said(ranking.duel(alder, birch)))
                .startsWith("Both have a rank in 2 lots. Alder is ahead in 1, and Birch in 1.");
        assertThat(rows(ranking.duel(alder, cedar)))
                .containsExactly(
                        "North|1|no bid|",
                        "South|3|1|Days to collect: 16 days (tolerable) against 11 days (desirable)");
        // In the South it needs Birch's 14 days to draw level.
        assertThat(rows(ranking.whatItTakes(alder)))
                .containsExactly("North|1|||", "South|3|Days to collect (days)|16|14");
        assertThat(rows(ranking.maths(RankingController.Maths.SCORES, alder))).hasSize(5);
        assertThat(rows(ranking.maths(RankingController.Maths.DEVIATIONS, cedar)))
                .singleElement()
                .asString()
                .startsWith("South|");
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

    private static List<String> rows(Function<Job, Section> question) {
        return question.apply(Job.UNATTENDED).table().rows().stream()
                .map(row -> row.stream().map(Cell::display).collect(Collectors.joining("|")))
                .toList();
    }
}
