package app.backhaul.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.Cases;
import app.backhaul.analysis.Baseline;
import app.backhaul.model.Project;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Snapshot;
import app.backhaul.report.wording.DeliveryWords;
import app.backhaul.text.BadInputException;
import app.backhaul.ui.document.ScriptedDialogs;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.Benches;
import app.backhaul.ui.results.PlanWatch;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TodayControllerTest {
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final Workbench bench = TestBench.of(Cases.load("default-method"), dialogs);
    private final TodayController today = new TodayController(bench, new PlanWatch(bench));

    @Test
    void aPastedBlockIsOneStep() {
        today.put(0, 0, List.of(List.of("3PRLP1", "1,000", "$30"), List.of("3prlp2", "1,250", "")));
        assertThat(baseline().totalCost()).isCloseTo(1000 * 30 + 1250 * 25.4, within(0.01));
        assertThat(today.look(1, 2).text()).isEqualTo("as quoted");
        assertThat(today.text(1, 2)).isEmpty();
        assertThat(bench.document().undoSteps()).hasSize(1);
    }

    @Test
    void figuresNeverGoToAnotherProviderOrOffTheEnd() {
        assertThatThrownBy(() -> today.put(0, 0, List.of(List.of("3PRLP2", "5"))))
                .hasMessage("This row is for 3PRLP1, not for \"3PRLP2\".");
        assertThatThrownBy(() -> today.put(2, 1, List.of(List.of("5"), List.of("6"))))
                .hasMessageContaining("below the last one");
        assertThatThrownBy(() -> today.put(0, 1, List.of(List.of("-5")))).isInstanceOf(BadInputException.class);
        assertThat(today.hasToday()).isFalse();
    }

    @Test
    void thisPlanBecomesTodayAndIsClearedAgain() {
        Project before = bench.project();
        today.takePlan();
        assertThat(DeliveryWords.againstToday(bench.evaluation()))
                .isEqualTo("Costs the same as today. No returns change hands.");
        today.clear();
        assertThat(bench.project()).isEqualTo(before);
    }

    @Test
    void aSnapshotsPlanBecomesTodayUnlessItHasNone() {
        today.take(new Snapshot("Broken", LocalDate.EPOCH, Cases.load("too-many-returns")));
        assertThat(dialogs.told).singleElement().asString().contains("no plan in \"Broken\"");
        today.take(new Snapshot("Last year", LocalDate.EPOCH, Cases.load("no-uncertainty")));
        assertThat(baseline().totalCost()).isCloseTo(72_485, within(0.01));
        assertThat(baseline().moved()).isEqualTo(275 - 193);
    }

    @Test
    void aTenderHasARowForEachQuoteOfTheChosenLots() {
        Workbench tender = TestBench.of(Benches.tender());
        TodayController sheet = new TodayController(tender, new PlanWatch(tender));
        assertThat(sheet.rows()).isEqualTo(5);
        tender.chooseLot(Optional.of(Benches.SOUTH));
        sheet.update();
        sheet.put(0, 2, List.of(List.of("400")));
        assertThat(Benches.provider(tender, "Cedar").quote(Benches.SOUTH).term(QuoteTerm.CURRENT))
                .isEqualTo(400);
    }

    private Baseline baseline() {
        return Baseline.of(bench.evaluation()).orElseThrow();
    }
}
