package app.backhaul.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.model.Project;
import java.util.ArrayList;
import java.util.List;

/** Checks edits against the undo history. */
public final class UndoSteps {
    private UndoSteps() {}

    /** Each must change the project in one step, which undo takes back and redo brings again. */
    public static void assertOneStepEach(Workbench bench, Runnable... edits) {
        List<Project> states = new ArrayList<>(List.of(bench.project()));
        for (Runnable edit : edits) {
            edit.run();
            assertThat(bench.project()).as("edit %d", states.size()).isNotEqualTo(states.get(states.size() - 1));
            states.add(bench.project());
        }
        for (int i = edits.length - 1; i >= 0; i--) {
            bench.document().undo();
            assertThat(bench.project()).as("undo %d", i + 1).isEqualTo(states.get(i));
        }
        for (int i = 1; i <= edits.length; i++) {
            bench.document().redo();
            assertThat(bench.project()).as("redo %d", i).isEqualTo(states.get(i));
        }
    }
}
