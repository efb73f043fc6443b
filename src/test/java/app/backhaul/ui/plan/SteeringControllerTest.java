package app.backhaul.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.Cases;
import app.backhaul.editing.Steering;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.Benches;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SteeringControllerTest {
    private final Workbench bench = Benches.laptops();
    private final SteeringController controller = new SteeringController(bench);

    @Test
    void thePlanFollowsADragWhichIsOneUndoStep() {
        List<String> costs = new ArrayList<>();
        controller.beginDrag();
        for (double percent : new double[] {100, 0, 49, 24.8}) {
            controller.slidePriority(percent);
            costs.add(Benches.cost(bench));
        }
        controller.endDrag();
        assertThat(costs).containsExactly("$349,414", "$298,726", "$312,358", "$305,258");
        assertThat(controller.priorityInWords()).isEqualTo("Cost matters more");
        assertThat(bench.document().undoSteps()).hasSize(1);
    }

    @Test
    void inATenderTheSmallestAwardIsThatOfTheLotsInView() {
        Workbench tender = TestBench.of(Benches.tender());
        SteeringController steering = new SteeringController(tender);
        steering.enterSmallestAward("500");
        assertThat(tender.project().lots()).map(lot -> lot.rules().minAward()).containsExactly(500L, 400L);
        assertThat(steering.smallestAward()).isEqualTo("500");
        tender.chooseLot(Optional.of(Benches.SOUTH));
        steering.enterSmallestAward("50");
        assertThat(tender.project().lots()).map(lot -> lot.rules().minAward()).containsExactly(500L, 50L);
        tender.chooseLot(Optional.empty());
        assertThat(steering.smallestAward()).isEmpty();
        assertThat(steering.smallestAwardsDiffer()).isTrue();
    }

    @Test
    void theSliderSaysHowManyReturnsAreOutOfItsReach() {
        bench.edit("Lock", p -> Steering.lock(Steering.lock(p, new ProviderId(0), 1000L), new ProviderId(1), 250L));
        assertThat(controller.priorityInWords()).isEqualTo("Cost and quality count alike · 1,250 locked");
    }

    @Test
    void theMiddleIsEasyToHit() {
        controller.slidePriority(51.7);
        assertThat(bench.document().undoSteps()).isEmpty();
    }

    @Test
    void aBudgetAndASmallestAwardAreKeptAndABlankLiftsThem() {
        controller.enterBudget("$305,000");
        controller.enterSmallestAward("500");
        assertThat(bench.evaluation().plan().totalCost()).isLessThanOrEqualTo(305_000);
        assertThat(bench.evaluation().winners()).allMatch(winner -> winner.quantity() >= 500);
        assertThat(controller.budget()).isEqualTo("305,000");
        controller.enterBudget("");
        controller.enterSmallestAward("");
        assertThat(bench.project().rules()).isEqualTo(Rules.NONE);
    }

    @Test
    void eachStretchIsSetByItself() {
        controller.enterStretch(Term.BUDGET, "30 %");
        controller.slideStretch(Term.CAPACITY, 4.6);
        assertThat(bench.project().uncertainty()).isEqualTo(new Uncertainty(0.05, 0.3));
    }

    @Test
    void badEntriesChangeNothing() {
        assertThatThrownBy(() -> controller.enterBudget("plenty")).hasMessageContaining("not a number");
        assertThatThrownBy(() -> controller.enterSmallestAward("2.5")).hasMessageContaining("whole number");
        assertThatThrownBy(() -> controller.enterReturns("-1")).hasMessageContaining("0 or more");
        assertThat(bench.document().undoSteps()).isEmpty();
    }

    @Test
    void onlyLimitsThatSomeoneStatesCanStretch() {
        SteeringController capacityOnly = new SteeringController(TestBench.of(Benches.tender()));
        assertThat(capacityOnly.canStretch(Term.CAPACITY)).isTrue();
        assertThat(capacityOnly.canStretch(Term.BUDGET)).isFalse();
        assertThat(new SteeringController(TestBench.of(Cases.load("no-limits"))).canStretch(Term.CAPACITY))
                .isFalse();
    }
}
