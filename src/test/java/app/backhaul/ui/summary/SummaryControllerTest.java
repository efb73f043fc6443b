package app.backhaul.ui.summary;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.analysis.whatif.Sweep;
import app.backhaul.model.Project;
import app.backhaul.ui.document.HeldThreads;
import app.backhaul.ui.document.ScriptedDialogs;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.Benches;
import app.backhaul.ui.results.Note;
import app.backhaul.ui.results.PlanWatch;
import app.backhaul.ui.shares.ShareEdits;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SummaryControllerTest {
    @Test
    void thoseWhoGetWorkComeFirst() {
        List<StandingRow> rows =
                controller(TestBench.of(Cases.load("size-100"))).rows();
        assertThat(rows).hasSize(100).map(row -> row.quantity() == 0).isSorted().contains(true, false);
    }

    @Test
    void anEditIsSaidInMoneyAndInTheManagersUnits() {
        Workbench bench = TestBench.of(Benches.tender());
        SummaryController summary = controller(bench);
        new ShareEdits(bench, new PlanWatch(bench)).toggleExclusion(Benches.share(bench, "Alder", Benches.NORTH));
        assertThat(summary.effect()).isEqualTo("Your last change adds $2,400");
        summary.refresh();
        assertThat(summary.qualityEffect().get()).isEqualTo("Days to collect 14.8 days against 13 days before");
    }

    @Test
    void itShowsTheWholeTenderOrOneLot() {
        Workbench bench = TestBench.of(Benches.tender());
        SummaryController summary = controller(bench);
        assertThat(summary.title() + " " + summary.cost()).isEqualTo("Plan for 1,000 returns in 2 lots $11,100");
        assertThat(summary.rows()).map(StandingRow::returns).containsExactly("700", "300", "0");
        bench.chooseLot(Optional.of(Benches.SOUTH));
        assertThat(summary.title() + " " + summary.cost()).isEqualTo("South: 400 returns $5,100");
        assertThat(summary.rows())
                .map(row -> row.rank() + " " + row.returns())
                .containsExactly("2 300", "3 100", "1 0");
    }

    @Test
    void aBlankProjectIsToldWhatToDoAndAnImpossibleOneWhatWouldHelp() {
        SummaryController blank = controller(TestBench.of(Project.blank()));
        assertThat(blank.cost()).isEqualTo("No plan yet");
        assertThat(blank.trouble().needs()).map(Note.Action::label).contains("Add your providers");
        SummaryController tooMany = controller(TestBench.of(Cases.load("too-many-returns")));
        assertThat(tooMany.cost()).isEqualTo("No plan");
        tooMany.trouble().cures().get(0).effect().run();
        assertThat(tooMany.cost()).startsWith("$");
    }

    @Test
    void afterAFailureNoFigureIsShownUntilASearchSucceeds() {
        SummaryController summary = controller(Benches.failedAfter(Cases.load("default-method")));
        assertThat(summary.cost()).isEqualTo("Not worked out");
        assertThat(summary.rows()).map(StandingRow::returns).containsOnly("");
        summary.trouble().cures().get(0).effect().run();
        assertThat(summary.rows().stream().mapToLong(StandingRow::quantity).sum())
                .isEqualTo(2249);
        assertThat(summary.trouble().reason()).isEmpty();
    }

    @Test
    void aSearchThatIsCutShortClaimsNeitherThatThereIsNoPlanNorThatItsPlanIsBest() {
        HeldThreads held = new HeldThreads();
        Workbench bench = new Workbench(new ScriptedDialogs(), held.threads());
        SummaryController summary = controller(bench);
        bench.document().open(Cases.load("rules-size-100"), null, false);
        bench.results().settleForBestSoFar();
        held.runAll();
        assertThat(summary.cost()).isNotEqualTo("No plan");
        assertThat(summary.trouble().reason()).containsPattern("The search (was )?stopped");
        assertThat(summary.trouble().cures()).map(Note.Action::label).containsExactly("Search again");
    }

    @Test
    void theChartSweepsTheStretchAndKnowsWhenItIsBehind() {
        Workbench bench = TestBench.of(Cases.load("default-method"));
        StretchController chart = new StretchController(bench, new PlanWatch(bench));
        chart.follow();
        List<Sweep.Point> points = chart.inChosenLot().orElseThrow().points();
        assertThat(Cases.quantities(points.get(0).evaluation())).containsExactly(700L, 275L, 1275L);
        assertThat(Cases.quantities(points.get(2).evaluation())).containsExactly(782L, 193L, 1275L);
        bench.edit("Change returns", p -> p.withReturns(2000));
        assertThat(chart.isCurrent()).isFalse();
    }

    private static SummaryController controller(Workbench bench) {
        return new SummaryController(bench, new PlanWatch(bench));
    }
}
