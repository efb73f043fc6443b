package app.backhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.model.Project;
import app.backhaul.ui.controls.Picker;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Notice;
import app.backhaul.ui.results.Note;
import app.backhaul.ui.results.NoteList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** The controls that ControlsFX lends, in the real window's styles. */
class ControlsTest extends WindowTest {
    @Test
    void aPickerReportsOnlyWhatIsChosenInTheEnd() {
        List<String> chosen = new CopyOnWriteArrayList<>();
        Picker<String> picker = onFx(() -> Widgets.named("picker", new Picker<String>(name -> name, chosen::add)));
        interact(() -> {
            ((BorderPane) stage.getScene().getRoot()).setCenter(picker);
            picker.display(List.of("Northway", "Kestrel", "Delta"), "Northway");
        });
        clickOn("#picker").write("zz", 0).type(KeyCode.ESCAPE);
        until(() -> "Northway".equals(picker.getValue()));
        clickOn("#picker").write("del", 0).type(KeyCode.ENTER);
        until(() -> !chosen.isEmpty());
        assertThat(chosen).containsExactly("Delta");
    }

    @Test
    void aPickersListCanShrink() {
        Picker<String> picker = onFx(() -> Widgets.named("picker", new Picker<String>(name -> name, name -> {})));
        interact(() -> {
            ((BorderPane) stage.getScene().getRoot()).setCenter(picker);
            picker.display(List.of("Northway", "Kestrel", "Delta"), "Delta");
        });
        clickOn("#picker").type(KeyCode.ESCAPE);
        interact(() -> picker.display(List.of("Kestrel"), "Kestrel"));
        until(() -> "Kestrel".equals(picker.getValue()));
        assertThat(picker.getItems()).containsExactly("Kestrel");
    }

    @Test
    void aNoticeActsOnceAndGoes() {
        AtomicInteger acted = new AtomicInteger();
        open(Project.blank());
        interact(() -> bench.activity().announce(new Notice("Report saved.", "Open it", acted::incrementAndGet)));
        untilShown("Open it");
        interact(() -> lookup("Open it").queryButton().fire());
        until(() -> bench.activity().notice().get().isEmpty());
        assertThat(acted).hasValue(1);
    }

    @Test
    void aNoticeCoversNothingOfThePage() {
        open(Cases.load("published"));
        clickOn("#page-plan");
        interact(() -> bench.activity().announce(new Notice("Report saved.", "Open it", () -> {})));
        untilShown("Open it");
        Node page = lookup(".page").query();
        Node bar = lookup(".notification-bar").query();
        until(() -> bar.getLayoutBounds().getHeight() >= 40
                && page.localToScene(page.getLayoutBounds()).getMaxY()
                        <= bar.localToScene(0, 0).getY() + 1);
    }

    @Test
    void aNotesLinkHoldsStillUnderThePointerWhileWordsAreOnlyAdded() {
        List<String> done = new CopyOnWriteArrayList<>();
        NoteList notes = onFx(NoteList::new);
        interact(() -> {
            ((BorderPane) stage.getScene().getRoot()).setCenter(notes);
            notes.display(List.of(Note.plain("Ten moved.", new Note.Action("Rebalance", () -> done.add("early")))));
        });
        moveTo("Rebalance");
        interact(() -> notes.display(List.of(
                Note.warning("A token award."),
                Note.plain("Ten moved. That costs more.", new Note.Action("Rebalance", () -> done.add("late"))))));
        clickOn();
        assertThat(done).containsExactly("late");
        moveBy(0, 300);
        untilShown("Ten moved. That costs more.  ");

        moveTo("Rebalance");
        interact(() -> notes.display(List.of(Note.plain("Two moved.", new Note.Action("Rebalance", () -> {})))));
        untilShown("Two moved.  ");
    }

    @Test
    void aNameIsCompletedInAFormula() {
        open(Cases.load("published"));
        clickOn("#page-product")
                .clickOn("#unit-cost")
                .push(KeyCode.SHORTCUT, KeyCode.A)
                .write("2 * disp", 0);
        untilShown("[Disposal cost]");
        type(KeyCode.ENTER);
        until(() -> lookup("#unit-cost").queryTextInputControl().getText().equals("2 * [Disposal cost]"));
        type(KeyCode.ENTER);
        assertThat(project().unitCost()).isEqualTo("2 * disposal");
    }

    @Test
    void altAndALetterLeaveTheirMenuOpen() {
        Assumptions.assumeFalse(System.getProperty("os.name").startsWith("Mac"));
        push(KeyCode.ALT, KeyCode.F);
        assertThat(onFx(() -> lookup(".menu-bar")
                        .queryAs(MenuBar.class)
                        .getMenus()
                        .get(0)
                        .isShowing()))
                .isTrue();
    }
}
