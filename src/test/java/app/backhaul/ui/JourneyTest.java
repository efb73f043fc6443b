package app.backhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Term;
import app.backhaul.ui.document.Page;
import app.backhaul.ui.document.Starter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.control.RadioButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class JourneyTest extends WindowTest {
    @Test
    void fromTheTemplateToASavedAndReopenedProject() {
        clickOn("#start-template");
        untilShown("Add your providers");
        clickOn("#add-provider");
        for (String cell : List.of("3PRLP1", "700", "30000", "4", "3", "3", "25", "0.2", "0.1", "75%")) {
            write(cell, 0).type(KeyCode.TAB);
        }
        write("0.85", 0).type(KeyCode.ENTER);
        setClipboard(
                "3PRLP2\t300\t$20,000\t5\t4.5\t4.5\t15\t\t0.6\t0.2\t0.6\t0.8\r\n3PRLP3\t1,300\t50000\t4\t4\t3\t20\t\t1\t0.5\t0.9\t0.95\r\n");
        shortcut(KeyCode.V);
        settle();
        clickOn("Enter the number of returns");
        enter("#returns", "2,250");
        enter("#capacity-uncertainty", "20");
        clickOn("#budget-uncertainty").push(KeyCode.SHORTCUT, KeyCode.A).write("20", 0);
        Path file = folder.resolve("Q3.backhaul");
        chosenFiles.addAll(List.of(file, file));
        shortcut(KeyCode.S);
        until(() -> stage.getTitle().equals("Q3.backhaul – Backhaul"));
        shortcut(KeyCode.N);
        clickOn("#start-blank");
        untilShown("No criteria yet");
        shortcut(KeyCode.O);
        untilText("#total-cost", "$72,698");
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
                () -> clickOn("#page-plan").drag("#capacity-slider .thumb").dropBy(40, 0),
                () -> enter("#returns", "2000"),
                () -> clickOn(".lock"),
                () -> clickOn(".exclude"),
                () -> clickOn("Award rules")
                        .clickOn("#max-providers")
                        .write("3", 0)
                        .type(KeyCode.ENTER),
                () -> clickOn("Method").clickOn("Best against worst"),
                () -> clickOn("#page-what_if").clickOn("#adopt").clickOn("50 %"),
                () -> clickOn("Snapshots").clickOn("#keep-snapshot"),
                () -> clickOn("#page-providers").clickOn("#delete-providers"),
                () -> clickOn("#page-what_if").clickOn("Restore"),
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
        untilText(".note", "Incomplete");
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
    void deletingACriterionInUseSaysWhatUsesIt() {
        open(Cases.load("default-method"));
        clickOn("#delete-criterion");
        untilText("#dialog-text", "used in the formula of Unit cost");
        clickOn("OK");
        assertThat(project().criteria()).hasSize(6);
    }

    @Test
    void aRemedyIsOneClickAway() {
        open(Cases.load("too-many-returns"));
        untilText("#total-cost", "No plan");
        clickOn("Plan for 2,300 returns");
        untilText("#total-cost", "$");
        assertThat(project()).isEqualTo(Cases.load("too-many-returns").withReturns(700 + 300 + 1300));
    }

    @Test
    void everyAnswerFillsOnEveryKindOfProject() {
        for (Project project : List.of(Project.blank(), Starter.REALISTIC.load(), Cases.load("rules-conflict"))) {
            open(project);
            Map.of(
                            Page.RANKING,
                            List.of("Why this rank", "What it would take", "How firm it is", "Show the maths"),
                            Page.WHAT_IF,
                            List.of("Sweeps", "Equal limits", "The price of quality", "If a provider drops out"))
                    .forEach((page, tabs) -> {
                        interact(() -> bench.page().set(page));
                        tabs.forEach(tab -> {
                            interact(
                                    () -> lookup(tab).queryAs(RadioButton.class).setSelected(true));
                            untilText("#answer", ".");
                        });
                    });
        }
        assertThat(texts("#total-cost")).containsExactly("No plan");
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
        untilText("#total-cost", "$4,000");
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
