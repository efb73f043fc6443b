package app.backhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.allocation.Quantities;
import app.backhaul.model.Project;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class DragTest extends WindowTest {

    @Test
    void draggingAThumbChangesThePlanBeforeTheMouseIsReleased() {
        clickOn("#start-realistic");
        untilShown("#thumb-upper-4");
        settle();
        Project before = project();
        Quantities quantities = onFx(bench::evaluation).quantities();
        drag("#thumb-upper-4").moveBy(-60, 0);
        drop().drag("#thumb-upper-2").moveBy(-50, 0).moveBy(-50, 0);
        settle();
        assertThat(onFx(bench::evaluation).quantities()).isNotEqualTo(quantities);

        untilText("#firmness", "stays first");
        drop();
        shortcut(KeyCode.Z);
        shortcut(KeyCode.Z);
        assertThat(project()).isEqualTo(before);
        assertThat(stage.getTitle()).doesNotContain("*");
    }

    @Test
    void thumbsCannotCrossAndMoveByKeyAndField() {
        open(Cases.load("published"));
        drag("#thumb-upper-1").dropBy(300, 0);
        assertThat(limits()).containsExactly(10.0, 17.9, 18.0, 25.0, 30.0);
        clickOn("#thumb-upper-2").type(KeyCode.RIGHT, 2);
        assertThat(limits()).containsExactly(10.0, 17.9, 18.2, 25.0, 30.0);
        enter("#limit-upper-3", "lots");
        untilText(".error-text", "is not a number");
        assertThat(lookup("#limit-upper-3").queryTextInputControl().getText()).isEqualTo("lots");
        enter("#limit-upper-3", "31");
        assertThat(limits()).containsExactly(10.0, 17.9, 18.2, 31.0, 36.0);
    }

    private List<Double> limits() {
        return project().criteria().get(0).upper().values();
    }

    @Test
    void whatIsBeingTypedGoesToItsOwnCriterionOnAClickOnAnother() {
        open(Cases.load("published"));
        clickOn("#limit-upper-4")
                .push(KeyCode.SHORTCUT, KeyCode.A)
                .write("33", 0)
                .clickOn("Disposal cost");
        assertThat(limits()).endsWith(33.0);
        assertThat(project().criteria().get(3))
                .isEqualTo(Cases.load("published").criteria().get(3));
        assertThat(bench.chosenCriterion().get()).isEqualTo("disposal");
    }

    @Test
    void aRequirementsHandleIsOneUndoStep() {
        Project before = Cases.load("published");
        before = before.withCriterion(before.criteria().get(0).withRequirement(null, 25.0));
        open(before);
        clickOn("Collection cost");
        drag("#requirement-slider .low-thumb").moveBy(60, 0).dropBy(60, 0);
        assertThat(project().criteria().get(0).min()).isBetween(15.0, 20.0);
        assertThat(project().criteria().get(0).max()).isEqualTo(25);
        shortcut(KeyCode.Z);
        assertThat(project()).isEqualTo(before);
    }
}
