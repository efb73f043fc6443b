package app.backhaul.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.io.project.ProjectFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFilesTest {
    @TempDir
    Path folder;

    private final HeldThreads held = new HeldThreads();
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final Workbench bench = new Workbench(dialogs, held.threads());
    private ProjectFiles files;
    private Path file;

    @BeforeEach
    void open() throws IOException {
        files = new ProjectFiles(bench, new Settings(folder));
        file = Files.copy(Cases.file("published"), folder.resolve("shared.backhaul"));
        files.open(file);
        held.runAll();
    }

    private void setReturns(long returns) {
        bench.edit("Change returns", project -> project.withReturns(returns));
    }

    @Test
    void anEditMadeWhileAFileIsOpeningIsAskedAbout() {
        files.open(Cases.file("no-limits"));
        setReturns(77);
        held.runAll();
        assertThat(dialogs.asked).singleElement().asString().startsWith("Save the changes to shared.backhaul?");
        assertThat(bench.project().returns()).isEqualTo(77);
    }

    @Test
    void savingThatEditToTheFileBeingOpenedOpensWhatWasSaved() {
        files.open(file);
        held.runWorkers();
        setReturns(77);
        dialogs.answers.add(Dialogs.Answer.SAVE);
        held.runAll();
        assertThat(bench.document().openings().get()).isEqualTo(2);
        assertThat(bench.project().returns()).isEqualTo(77);
    }

    @Test
    void workThatWasLetGoIsAskedAboutOnce() {
        setReturns(77);
        dialogs.answers.add(Dialogs.Answer.DO_NOT_SAVE);
        files.open(Cases.file("no-limits"));
        held.runAll();
        assertThat(dialogs.asked).hasSize(1);
        assertThat(bench.project()).isEqualTo(Cases.load("no-limits"));
    }

    @Test
    void aRefusedEntryHoldsUpSavingClosingAndSwitching() {
        setReturns(77);
        bench.settleTypingBy(() -> false);
        files.save(() -> {});
        files.whenSafe(() -> {
            throw new AssertionError("closed");
        });
        held.runAll();
        assertThat(bench.document().unsaved().get()).isTrue();
        assertThat(List.of(bench.show(Page.PLAN), bench.chooseCriterion("time"), bench.chooseLot(Optional.of("n"))))
                .containsOnly(false);
        assertThat(bench.page().get()).isEqualTo(Page.CRITERIA);
    }

    @Test
    void aFileThatChangedOnDiskIsNotOverwrittenUnasked() {
        setReturns(77);
        ProjectFile.write(Cases.load("no-limits"), file);
        files.save(() -> {});
        held.runAll();
        assertThat(ProjectFile.read(file).project()).isEqualTo(Cases.load("no-limits"));
        dialogs.answers.add(Dialogs.Answer.OVERWRITE);
        files.save(() -> {});
        held.runAll();
        assertThat(ProjectFile.read(file).project()).isEqualTo(bench.project());
    }

    @Test
    void twoQuickSavesDoNotTakeEachOtherForAnotherProgram() {
        setReturns(77);
        files.save(() -> {});
        setReturns(78);
        files.save(() -> {});
        held.runAll();
        assertThat(dialogs.asked).isEmpty();
        assertThat(ProjectFile.read(file).project().returns()).isEqualTo(78);
    }

    @Test
    void aFailedSaveSaysSoAndTheWorkStaysUnsaved() {
        setReturns(77);
        dialogs.files.add(folder.resolve("gone/a.backhaul"));
        files.saveAs(() -> {});
        held.runAll();
        assertThat(dialogs.told).singleElement().asString().startsWith("The project was not saved");
        assertThat(bench.document().unsaved().get()).isTrue();
    }
}
