package app.backhaul.ui.criteria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.analysis.Job;
import app.backhaul.analysis.ranks.Firmness;
import app.backhaul.charts.ChartTheme;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.LimitPosition;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.criteria.Side;
import app.backhaul.report.Section;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.UndoSteps;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.Benches;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;

class LotLimitsTest {
    private static final LimitPosition IDEAL = new LimitPosition(Side.UPPER, 0);

    private final Workbench bench = TestBench.of(Benches.tender());
    private final CriteriaController criteria = new CriteriaController(bench);
    private final LimitScope scope = criteria.scope();
    private final LimitsController limits = new LimitsController(criteria);
    private final RequirementController requirement = new RequirementController(criteria);

    private Criterion shared() {
        return bench.project().criteria().get(0);
    }

    private Criterion in(String lot) {
        return bench.project().lot(lot).orElseThrow().inForce(shared());
    }

    @Test
    void everyEditInALotIsOneStepAndLeavesTheOthersAlone() {
        bench.chooseLot(Optional.of("south"));
        UndoSteps.assertOneStepEach(
                bench,
                () -> {
                    limits.beginDrag();
                    limits.move(IDEAL, 11);
                    limits.move(IDEAL, 12);
                    limits.endDrag();
                },
                () -> scope.giveUp(shared()),
                () -> limits.type("days", IDEAL, "5"),
                limits::suggest);
        assertThat(in("north")).isEqualTo(Benches.tender().criteria().get(0));
        assertThat(in("south").limit(IDEAL)).isEqualTo(11);
        assertThat(criteria.values()).containsExactly(11, 16, 14);
    }

    @Test
    void aDragThatComesBackGivesTheLotNoLimitsOfItsOwn() {
        bench.chooseLot(Optional.of("south"));
        limits.beginDrag();
        limits.move(IDEAL, 11);
        limits.move(IDEAL, shared().limit(IDEAL));
        limits.endDrag();
        assertThat(bench.document().undoSteps()).isEmpty();
    }

    @Test
    void allLotsShowEveryQuoteAndNameTheLotsThatDiffer() {
        bench.chooseLot(Optional.of("south"));
        limits.type("days", IDEAL, "5");
        bench.chooseLot(Optional.empty());
        limits.type("days", IDEAL, "9");
        assertThat(in("north").limit(IDEAL)).isEqualTo(9);
        assertThat(in("south").limit(IDEAL)).isEqualTo(5);
        assertThat(scope.sentence(shared())).isEqualTo("1 lot has limits of its own: South.");
        assertThat(criteria.values()).containsExactly(12, 15);
        XYPlot plot = limits.plot(shared(), limits.axis(shared()))
                .apply(ChartTheme.LIGHT)
                .getXYPlot();
        assertThat(IntStream.range(0, plot.getDataset(1).getItemCount(0))
                        .mapToObj(item -> plot.getRenderer(1)
                                .getDefaultToolTipGenerator()
                                .generateToolTip(plot.getDataset(1), 0, item)))
                .hasSize(5)
                .contains(
                        "Alder in North: 12 days, desirable", "Cedar in South: 11 days, desirable by the limits there");
    }

    @Test
    void firmnessIsThatOfTheChosenLotsLeader() {
        limits.touched().set(Optional.of(IDEAL));
        assertThat(limits.firmness().get()).isEmpty();
        bench.chooseLot(Optional.of("south"));
        limits.type("days", IDEAL, "5");
        limits.findFirmness();
        assertThat(limits.firmness().get().orElseThrow())
                .extracting(Firmness::leader, Firmness::now)
                .containsExactly("Cedar", 5.0);
    }

    @Test
    void aLotMovesASharedBoundButCannotLiftIt() {
        criteria.setPreference(Preference.REQUIREMENT);
        assertThat(shared().max()).isEqualTo(16);
        bench.chooseLot(Optional.of("south"));
        UndoSteps.assertOneStepEach(bench, () -> requirement.typeMost("14"), () -> requirement.typeLeast("2"));
        assertThatThrownBy(() -> requirement.typeMost("")).hasMessageContaining("not do without it");
        assertThat(in("north").max()).isEqualTo(16);
        bench.chooseLot(Optional.empty());
        Section all = requirement.values().apply(Job.UNATTENDED);
        assertThat(all.sentence()).endsWith("It rules out 1 quote.");
        assertThat(all.table().rows()).hasSize(5);
    }

    @Test
    void aLotCanWaiveAQuestion() {
        criteria.setPreference(Preference.REQUIREMENT);
        requirement.setMustBeYes(true);
        bench.chooseLot(Optional.of("south"));
        UndoSteps.assertOneStepEach(bench, () -> requirement.setMustBeYes(false));
        assertThat(in("south").grade(0)).isEqualTo(Grade.IDEAL);
        assertThat(in("north").grade(0)).isEqualTo(Grade.UNACCEPTABLE);
    }
}
