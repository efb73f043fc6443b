package app.backhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.ui.document.MissingInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class JourneyTest extends WindowTest {
    @Test
    void fromTheTemplateToASavedAndReopenedProject() {
        clickOn("#start-template");
        untilShown("#sheet");
        for (String cell : List.of("3PRLP1", "700", "30000", "4", "3", "3", "25", "0.2", "0.1", "75%")) {
            write(cell, 0).type(KeyCode.TAB);
        }
        write("0.85", 0).type(KeyCode.ENTER);
        setClipboard(
                "3PRLP2\t300\t$20,000\t5\t4.5\t4.5\t15\t\t0.6\t0.2\t0.6\t0.8\r\n3PRLP3\t1,300\t50000\t4\t4\t3\t20\t\t1\t0.5\t0.9\t0.95\r\n");
        shortcut(KeyCode.V);
        settle();
        interact(() ->
                bench.edit("Plan", project -> project.withReturns(2250).withUncertainty(new Uncertainty(0.2, 0.2))));
        settle();
        interact(() ->
                bench.goTo(MissingInput.of(bench.project(), bench.evaluation().ranking())
                        .get(0)
                        .place()));
        write("10", 0);
        Path file = folder.resolve("Q3.backhaul");
        chosenFiles.addAll(List.of(file, file));
        shortcut(KeyCode.S);
        until(() -> stage.getTitle().equals("Q3.backhaul – Backhaul"));
        shortcut(KeyCode.N);
        clickOn("#start-blank");
        untilShown("No criteria yet");
        shortcut(KeyCode.O);
        untilCost(72_698);
        assertThat(project().providers()).isEqualTo(Cases.load("default-method").providers());
    }

    @Test
    void everyKindOfEditIsOneUndoStep() {
        open(Cases.load("default-method"));
        List<Runnable> edits = List.of(
                () -> enter("#criterion-name", "Pickup"),
                () -> enter("#criterion-unit", "$"),
                () -> drag("#thumb-upper-0").dropBy(-30, 0),
                () -> clickOn("#suggest-limits"),
                () -> clickOn("#duplicate-criterion"),
                () -> choose("#preference", 3),
                () -> clickOn("#criterion-down"),
                () -> clickOn("#use-formula")
                        .interact(() -> lookup("#criterion-formula")
                                .queryTextInputControl()
                                .setText("[Pickup] * 1.01"))
                        .type(KeyCode.ENTER),
                () -> clickOn("#delete-criterion"),
                () -> clickOn("#page-product").clickOn("#delete-step-2"),
                () -> enter("#step-0", "Case"),
                () -> enter("#product-weight", "12"),
                () -> enter("#currency", "eur"),
                () -> enter("#unit-cost", "[Pickup] + 1"),
                () -> clickOn("#page-providers").clickOn("700").write("750", 0).clickOn("#filter"),
                () -> clickOn("#delete-providers"),
                () -> clickOn("#page-product").clickOn("#add-step"),
                () -> clickOn("#page-criteria").clickOn("#add-criterion"));
        List<Project> states = new ArrayList<>(List.of(project()));
        for (Runnable edit : edits) {
            edit.run();
            settle();
            assertThat(project()).as("edit %d", states.size()).isNotEqualTo(states.get(states.size() - 1));
            states.add(project());
        }
        for (int i = edits.size() - 1; i >= 0; i--) {
            shortcut(KeyCode.Z);
            assertThat(project()).as("undo %d", i + 1).isEqualTo(states.get(i));
        }
        edits.forEach(edit -> shortcut(KeyCode.Y));
        assertThat(project()).isEqualTo(states.get(edits.size()));
    }

    @Test
    void aBadEntryStaysMarkedWithItsCause() {
        open(Cases.load("default-method"));
        clickOn("#page-providers")
                .clickOn("700")
                .write("lots", 0)
                .type(KeyCode.ENTER)
                .type(KeyCode.UP);
        untilText("#sheet-note", "\"lots\" is not a number");

        write("710", 0).type(KeyCode.TAB).type(KeyCode.HOME).write("3PRLP2", 0).type(KeyCode.ENTER);
        untilText("#sheet-note", "Another provider is named");
        type(KeyCode.ESCAPE);
        assertThat(project().providers().get(0))
                .isEqualTo(Cases.load("default-method").providers().get(0).withTerm(Term.CAPACITY, 710.0));
    }

    @Test
    void sortingFilteringAndCopyingFollowTheView() {
        open(Cases.load("default-method"));
        clickOn("#page-providers")
                .clickOn("Capacity\n(returns)")
                .clickOn("300")
                .push(KeyCode.SHIFT, KeyCode.DOWN)
                .push(KeyCode.SHIFT, KeyCode.LEFT);
        shortcut(KeyCode.C);
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString())).isEqualTo("3PRLP2\t300\r\n3PRLP1\t700\r\n");
        push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.TAB);
        assertThat(onFx(() -> stage.getScene().getFocusOwner().getId())).isEqualTo("filter");
        enter("#filter", "lp3");
        clickOn("#delete-providers");
        assertThat(project().providers()).map(Provider::name).containsExactly("3PRLP1", "3PRLP2");
    }

    @Test
    void theKeysLeadIntoTheSheetAndAGapLeadsToItsCell() {
        Project whole = Cases.load("default-method");
        open(whole.withProvider(whole.providers().get(2).id(), p -> p.withValue("fillRate", null)));
        shortcut(KeyCode.DIGIT3);
        write("First", 0).type(KeyCode.ENTER);
        enter("#filter", "first");
        settle();
        interact(() ->
                bench.goTo(MissingInput.of(bench.project(), bench.evaluation().ranking())
                        .get(0)
                        .place()));
        write("0.95", 0).type(KeyCode.ENTER);
        assertThat(project())
                .isEqualTo(whole.withProvider(whole.providers().get(0).id(), p -> p.withName("First")));
    }

    @Test
    void aSpreadsheetBecomesAProjectAndAnImportIsOneStep() throws IOException {
        chosenFiles.add(Files.writeString(
                folder.resolve("Quotes.csv"), "Vendor,Price,Capacity,Quality\nA,10,600,Good\nB,8,600,Poor\n"));
        clickOn("#start-spreadsheet");
        untilText("#import-summary", "2 providers, with 2 criteria");
        enter("#import-returns", "500");
        clickOn("#import-accept");
        // Each is best on one criterion and worst on the other, so they tie and the cheaper gets all.
        untilCost(4000);
        Project made = project();
        setClipboard("Vendor\tCapacity\nB\t1,200\n");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.V);
        untilText("#import-findings .label", "is ambiguous");
        assertThat(lookup("#import-accept").query().isDisabled()).isTrue();
        choose("#import-decimal", 1);
        untilText("#import-summary", "1 changed");
        clickOn("#import-accept");
        until(() -> bench.project().providers().get(1).termOr(Term.CAPACITY, 0) == 1200);
        shortcut(KeyCode.Z);
        assertThat(project()).isEqualTo(made);
    }
}
