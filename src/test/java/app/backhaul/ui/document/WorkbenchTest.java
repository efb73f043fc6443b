package app.backhaul.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WorkbenchTest {
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final Workbench bench =
            TestBench.of(Project.blank().withLots(List.of(Lot.of("n", "North", 5), Lot.of("s", "South", 7))), dialogs);

    @Test
    void deletingTheChosenLotChoosesAllLots() {
        bench.chosenLot().set(Optional.of("s"));
        assertThat(bench.lotOrFirst().name()).isEqualTo("South");
        bench.edit("Delete lot", project -> project.withLots(project.lots().subList(0, 1)));
        assertThat(bench.chosenLot().get()).isEmpty();
        assertThat(bench.lotOrFirst().name()).isEqualTo("North");
    }

    @Test
    void aNoticeOpensItsFileAndGoesWithTheNextEdit() {
        bench.activity().announceSaved("Report saved.", Path.of("report.pdf"));
        bench.activity().notice().get().orElseThrow().action().run();
        assertThat(dialogs.opened).containsExactly(Path.of("report.pdf"));
        assertThat(bench.activity().running()).isEmpty();
        bench.edit("Rename", project -> project.withName("Q4"));
        assertThat(bench.activity().notice().get()).isEmpty();
    }
}
