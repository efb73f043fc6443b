package app.backhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.model.Project;
import app.backhaul.ui.document.Document;
import app.backhaul.ui.document.Recovery;
import app.backhaul.ui.document.Starter;
import app.backhaul.ui.window.ErrorReporter;
import java.io.File;
import java.io.FilenameFilter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class NeverLoseWorkTest extends WindowTest {
    @Test
    void closingAsksAndCancelKeepsTheWindow() {
        open(Cases.load("published"));
        enter("#criterion-name", "Pickup");
        assertThat(stage.getTitle()).contains("*");
        shortcut(KeyCode.Q);
        untilShown("Don't save");
        clickOn("Cancel");
        assertThat(stage.isShowing()).isTrue();
    }

    @Test
    void aRefusedEntryIsAskedAboutBeforeSwitchingOrClosing() {
        open(Cases.load("published"));
        enter("#limit-upper-3", "lots");
        for (Runnable leave : List.<Runnable>of(
                () -> clickOn("Disposal cost"), () -> clickOn("#page-product"), () -> shortcut(KeyCode.Q))) {
            leave.run();
            untilText("#dialog-text", "is not a number");
            clickOn("Mend it");
            until(() -> "limit-upper-3".equals(stage.getScene().getFocusOwner().getId()));
            assertThat(lookup("#limit-upper-3").queryTextInputControl().getText())
                    .isEqualTo("lots");
        }
        clickOn("Disposal cost");
        untilShown("Discard it");
        clickOn("Discard it");
        until(() -> bench.chosenCriterion().get().equals("disposal"));
        assertThat(project()).isEqualTo(Cases.load("published"));
    }

    /** Copying the recovery files without their lock is what the death of a process amounts to. */
    @Test
    void untitledWorkIsRecoveredAfterAKill() throws Throwable {
        open(Starter.TEMPLATE.load());
        clickOn("#page-product");
        enter("#project-name", "Unsaved work");
        Project work = project();
        FilenameFilter copies = (parent, name) -> name.endsWith(".backhaul");
        File recovery = folder.resolve("recovery").toFile();
        until(() -> recovery.exists() && recovery.list(copies).length == 1);
        try (Recovery other = new Recovery(recovery.toPath(), new Document(), fault -> {})) {
            assertThat(other.abandoned()).isEmpty();
        }
        Path abandoned = Files.copy(
                recovery.listFiles(copies)[0].toPath(), recovery.toPath().resolve("killed.backhaul"));
        closeWindows();
        openWindow();
        untilShown("Recover");
        clickOn("Recover");
        until(() -> bench.document().unsaved().get() && !Files.exists(abandoned));
        assertThat(project()).isEqualTo(work);
        assertThat(recovery.list(copies)).hasSize(1);
    }

    @Test
    void manyUnexpectedErrorsGetOneDialog() {
        ErrorReporter reporter = new ErrorReporter(stage, folder);
        Stream.of("first", "second")
                .forEach(text -> reporter.uncaughtException(
                        Thread.currentThread(), new IllegalStateException("On purpose: " + text)));
        untilShown("#error-details");
        assertThat(lookup("#error-details").queryAllAs(TextArea.class))
                .singleElement()
                .extracting(TextArea::getText)
                .asString()
                .contains("On purpose: first");
        clickOn("Close");
    }

    @Test
    void theThemeAndRecentFilesAreRemembered() throws Throwable {
        interact(() -> window.open(Cases.file("published")));
        untilCost(72_184);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
        closeWindows();
        openWindow();
        untilShown("published.backhaul");
        assertThat(bench.dark().get()).isTrue();
    }
}
