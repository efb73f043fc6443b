package app.backhaul.ui.start;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.model.Project;
import app.backhaul.ui.document.Dialogs;
import app.backhaul.ui.document.ProjectFiles;
import app.backhaul.ui.document.ScriptedDialogs;
import app.backhaul.ui.document.Settings;
import app.backhaul.ui.document.Starter;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartControllerTest {
    @TempDir
    Path folder;

    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final Workbench bench = TestBench.of(Project.blank(), dialogs);
    private StartController start;

    @BeforeEach
    void build() {
        Settings settings = new Settings(folder);
        start = new StartController(new ProjectFiles(bench, settings), settings, () -> {});
    }

    @Test
    void aSampleDoesNotReplaceUnsavedWorkUnasked() {
        bench.edit("Rename", project -> project.withName("Mine"));
        start.start(Starter.PUBLISHED);
        assertThat(bench.project().name()).isEqualTo("Mine");
        dialogs.answers.add(Dialogs.Answer.DO_NOT_SAVE);
        start.start(Starter.PUBLISHED);
        assertThat(Cases.quantities(bench.evaluation())).containsExactlyInAnyOrder(837L, 200L, 1213L);
    }

    @Test
    void theLatestFiveProjectsAreListedOnceEach() throws IOException {
        for (String name : List.of("a", "b", "c", "d", "e", "f", "c")) {
            start.open(Files.copy(Cases.file("published"), folder.resolve(name), StandardCopyOption.REPLACE_EXISTING));
        }
        assertThat(start.recent()).map(file -> file.getFileName().toString()).containsExactly("c", "f", "e", "d", "b");
    }

    @Test
    void aFileThatHasGoneIsNamedAndNothingIsOpened() {
        start.open(folder.resolve("gone.backhaul"));
        assertThat(dialogs.told).singleElement().asString().contains("gone.backhaul");
        assertThat(bench.document().openings().get()).isEqualTo(1);
    }
}
