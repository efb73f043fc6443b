package app.backhaul.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.analysis.Job;
import app.backhaul.charts.ChartTheme;
import app.backhaul.model.Project;
import app.backhaul.model.QuoteTerm;
import app.backhaul.report.Section;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.Benches;
import app.backhaul.ui.results.PlanWatch;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;

class OutcomeControllerTest {
    @Test
    void theSavingAndTheAveragesStandBesideTodays() {
        Project tender = Benches.tender();
        Workbench bench = TestBench.of(tender.withProvider(
                tender.providers().get(2).id(),
                birch -> birch.withEachQuote(quote -> quote.withTerm(QuoteTerm.CURRENT, 1.0))));
        OutcomeController.Outcome all = outcome(bench);
        // Today Birch has it all: 600 at 14 and 400 at 13, in 15 and 14 days.
        assertThat(all.cost()).isEqualTo("$11,100");
        assertThat(all.saving()).isEqualTo("Saves $2,500 (18.4 %) against today");
        assertThat(all.moved()).isEqualTo("700 returns change hands");
        assertThat(all.averages())
                .containsExactly(new OutcomeController.Average(
                        "Days to collect", "13 days", "today 14.6", OutcomeController.Trend.BETTER));
        bench.chooseLot(Optional.of(Benches.SOUTH));
        assertThat(outcome(bench).saving()).isEqualTo("Saves $100 (1.9 %) against today");
        assertThat(outcome(bench).averages().get(0).trend()).isEqualTo(OutcomeController.Trend.WORSE);
    }

    @Test
    void withoutATodayItOffersOne() {
        OutcomeController.Outcome outcome = outcome(TestBench.of(Cases.load("default-method")));
        assertThat(outcome.cost() + " " + outcome.headline()).isEqualTo("$72,698 for 2,250 returns to 3 providers");
        assertThat(outcome.lacksToday()).isTrue();
    }

    @Test
    void withoutAPlanItSaysWhy() {
        assertThat(outcome(TestBench.of(Project.blank())).headline())
                .isEqualTo("The plan shows here once there are providers and returns.");
        assertThat(outcome(TestBench.of(Cases.load("budget-too-small"))).headline())
                .startsWith("There is no plan. The total budget is");
        OutcomeController.Outcome failed = outcome(Benches.failedAfter(Cases.load("default-method")));
        assertThat(failed.cost()).isEmpty();
        assertThat(failed.headline()).contains("broke off");
    }

    @Test
    void theValuePlotHasItsLineOnlyWithAPlan() {
        assertThat(plot(Benches.laptops()).sentence()).startsWith("Work goes to those on or below the line.");
        assertThat(plot(TestBench.of(Cases.load("rules-conflict"))).sentence()).doesNotContain("line");
        assertThat(plot(TestBench.of(Project.blank())).chart()).isNull();
    }

    @Test
    void overAllLotsEachQuoteIsMeasuredFromItsOwnLotsLowestCost() {
        Workbench bench = TestBench.of(Benches.tender());
        XYDataset dots = plot(bench).chart().apply(ChartTheme.LIGHT).getXYPlot().getDataset();
        // 10 and 14 in the North; 20, 13 and 12 in the South. Those without work come first, and so lie underneath.
        assertThat(IntStream.range(0, dots.getItemCount(0)).mapToObj(dot -> dots.getYValue(0, dot)))
                .containsExactly(4.0, 8.0, 0.0, 1.0, 0.0);
        bench.chooseLot(Optional.of(Benches.NORTH));
        assertThat(plot(bench).sentence()).startsWith("North: ");
    }

    private static Section plot(Workbench bench) {
        return new ValueController(bench, new PlanWatch(bench)).question().apply(Job.UNATTENDED);
    }

    private static OutcomeController.Outcome outcome(Workbench bench) {
        OutcomeController controller = new OutcomeController(bench, new PlanWatch(bench));
        controller.refresh();
        return controller.outcome().get();
    }
}
