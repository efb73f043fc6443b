package app.backhaul.ui.criteria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.Cases;
import app.backhaul.model.Lot;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.LimitPosition;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.criteria.Side;
import app.backhaul.ranking.Standing;
import app.backhaul.ui.document.HeldThreads;
import app.backhaul.ui.document.Place;
import app.backhaul.ui.document.ScriptedDialogs;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CriteriaControllerTest {
    private static final LimitPosition TOLERABLE = new LimitPosition(Side.UPPER, 2);

    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final Workbench bench = TestBench.of(Cases.load("default-method"), dialogs);
    private final CriteriaController criteria = new CriteriaController(bench);
    private final LimitsController limits = new LimitsController(criteria);
    private final RequirementController requirement = new RequirementController(criteria);

    private Criterion chosen() {
        return criteria.get().orElseThrow();
    }

    @Test
    void onlyAddingACriterionLeadsToItsName() {
        List<Place> visited = new ArrayList<>();
        bench.onGoTo(visited::add);
        criteria.rename("New criterion");
        bench.chooseCriterion("collection");
        assertThat(visited).isEmpty();
        criteria.add();
        assertThat(chosen().name()).isEqualTo("New criterion 2");
        assertThat(visited).containsExactly(CriteriaController.NAME_FIELD);
        assertThatThrownBy(() -> criteria.rename("Disposal cost")).hasMessage("Another criterion has this name.");
    }

    @Test
    void aDuplicateTakesTheValuesOfProvidersAndOfQuotes() {
        bench.edit(
                "Make a tender",
                project -> project.withLots(List.of(Lot.of("n", "North", 5)))
                        .withEachProvider(p -> p.withQuote("n", Quote.EMPTY.withValue("collection", 11.0))));
        criteria.duplicate();
        Provider first = bench.project().providers().get(0);
        assertThat(bench.project().criteria().indexOf(chosen())).isEqualTo(1);
        assertThat(first.values()).containsEntry(chosen().id(), 25.0);
        assertThat(first.quote("n").values()).containsEntry(chosen().id(), 11.0);
    }

    @Test
    void deletingACriterionInUseSaysWhatUsesIt() {
        criteria.delete();
        assertThat(dialogs.told).singleElement().asString().contains("used in the formula of Unit cost");
        assertThat(bench.project().criteria()).hasSize(6);
    }

    @Test
    void aQuestionBecomesAMustInOneStep() {
        criteria.add();
        criteria.setUnit(Criterion.YES_NO);
        bench.edit(
                "Answer",
                project -> project.withEachProvider(
                        p -> p.withValue(chosen().id(), p.name().equals("3PRLP2") ? 0.0 : 1.0)));
        assertThat(criteria.couldBeAMust()).isTrue();
        criteria.setPreference(Preference.REQUIREMENT);
        assertThat(requirement.mustBeYes()).isTrue();
        assertThat(bench.evaluation().ranking().ranked())
                .map(Standing::name)
                .containsExactlyInAnyOrder("3PRLP1", "3PRLP3");
    }

    @Test
    void theAxisHoldsStillDuringADragWhichIsOneStep() {
        LimitPosition last = new LimitPosition(Side.UPPER, 4);
        double end = limits.axis(chosen()).getUpperBound();
        limits.beginDrag();
        limits.move(last, 31);
        limits.move(last, end);
        assertThat(limits.axis(chosen()).getUpperBound()).isEqualTo(end);
        limits.endDrag();
        assertThat(limits.axis(chosen()).getUpperBound()).isGreaterThan(end);
        assertThat(bench.document().undoSteps()).hasSize(1);
    }

    @Test
    void aTypedLimitPushesTheOthersAndGoesOnlyToItsOwnCriterion() {
        limits.type("collection", TOLERABLE, "26");
        assertThat(chosen().upper().values()).containsExactly(10.0, 13.0, 26.0, 28.0, 30.0);
        assertThat(bench.activity().message().get()).startsWith("1 other limit moved");
        bench.chooseCriterion("disposal");
        limits.type("collection", TOLERABLE, "27");
        assertThat(bench.document().undoSteps()).hasSize(1);
    }

    @Test
    void aFirmnessSearchCanBeStopped() {
        HeldThreads held = new HeldThreads();
        Workbench slow = new Workbench(dialogs, held.threads());
        slow.document().open(bench.project(), null, false);
        held.runAll();
        LimitsController waiting = new LimitsController(new CriteriaController(slow));
        waiting.touched().set(Optional.of(TOLERABLE));
        held.losePatience();
        assertThat(waiting.firmnessIsSlow().get()).isTrue();
        waiting.stopFirmness();
        held.runAll();
        assertThat(waiting.firmness().get()).isEmpty();
        waiting.findFirmness();
        held.runAll();
        assertThat(waiting.firmness().get().orElseThrow().low().value()).isLessThanOrEqualTo(18);
    }

    @Test
    void aRequirementsHandlesSnapAndLiftABoundAtTheEndButNeverTheLast() {
        criteria.setPreference(Preference.REQUIREMENT);
        requirement.beginDrag();
        requirement.slideLeast(17.0123);
        assertThat(chosen()).extracting(Criterion::min, Criterion::max).containsExactly(17.0, 25.0);
        requirement.slideMost(requirement.axis().getUpperBound());
        assertThat(chosen().max()).isNull();
        requirement.slideLeast(requirement.axis().getLowerBound());
        assertThat(chosen().min()).isEqualTo(13.5);
        requirement.endDrag();
        assertThat(bench.document().undoSteps()).hasSize(2);
        assertThatThrownBy(() -> requirement.typeMost("3")).hasMessageContaining("is above the maximum");
    }
}
