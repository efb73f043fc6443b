package app.backhaul.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.Cases;
import app.backhaul.io.export.Export;
import app.backhaul.report.Letter;
import app.backhaul.ui.document.Dialogs;
import app.backhaul.ui.document.HeldThreads;
import app.backhaul.ui.document.Notice;
import app.backhaul.ui.document.ScriptedDialogs;
import app.backhaul.ui.document.Settings;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.Workbench;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportControllerTest {
    @TempDir
    Path folder;

    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final Workbench bench = TestBench.of(Cases.load("published"), dialogs);
    private ExportController exports;

    @BeforeEach
    void start() {
        exports = new ExportController(bench, new Settings(folder));
    }

    private Notice notice() {
        return bench.activity().notice().get().orElseThrow();
    }

    @Test
    void theSummaryEndsInANoticeThatOpensIt() throws IOException {
        Path file = folder.resolve("Q3.pdf");
        dialogs.files.add(file);
        exports.export(Export.SUMMARY);
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).startsWith("%PDF");
        assertThat(notice().text()).isEqualTo("Summary saved as Q3.pdf.");
        notice().action().run();
        assertThat(dialogs.opened).containsExactly(file);
    }

    @Test
    void lettersReplaceNothingUnasked() throws IOException {
        Path earlier =
                Files.writeString(Export.letterFiles(bench.project(), folder).get(1), "earlier");
        dialogs.files.addAll(List.of(folder, folder));
        exports.letters();
        assertThat(dialogs.asked).containsExactly("Replace 1 file in that folder?\n" + earlier.getFileName());
        assertThat(folder.toFile().list()).hasSize(1);
        assertThat(earlier).hasContent("earlier");
        dialogs.answers.add(Dialogs.Answer.REPLACE);
        exports.letters();
        assertThat(folder.toFile().list()).hasSize(3);
        assertThat(notice().text()).startsWith("3 letters saved in ");
        notice().action().run();
        assertThat(dialogs.opened).containsExactly(folder);
    }

    @Test
    void lettersWarnOfWhoeverIsIncompleteAndCarryTheSendersWords() throws IOException {
        bench.document().open(Cases.load("one-incomplete"), null, false);
        dialogs.covers.add(new Letter.Cover(
                "Repairs 2027", "Reply by 1 March.", "Returns desk\nExample Ltd", Letter.Disclosure.USUAL));
        dialogs.files.add(folder);
        exports.letters();
        assertThat(dialogs.told).singleElement().asString().startsWith("Not considered, as figures are missing: ");
        for (Path letter : Export.letterFiles(bench.project(), folder)) {
            try (PDDocument pdf = Loader.loadPDF(letter.toFile())) {
                String text = new PDFTextStripper().getText(pdf);
                assertThat(text).contains("Repairs 2027", "Returns desk", "Example Ltd");
                assertThat(text.contains("Reply by 1 March.")).isEqualTo(text.contains("pleased to award"));
            }
        }
    }

    @Test
    void aBidSheetThatCameBackIsNotReplacedUnasked() throws IOException {
        Path filled =
                Files.writeString(Export.bidSheetFiles(bench.project(), folder).get(0), "filled in");
        dialogs.files.addAll(List.of(folder, folder));
        exports.bidSheets();
        assertThat(filled).hasContent("filled in");
        dialogs.answers.add(Dialogs.Answer.REPLACE);
        exports.bidSheets();
        assertThat(notice().text()).startsWith("4 bid sheets saved in ");
    }

    @Test
    void withoutAPlanNoFolderIsAskedFor() {
        bench.document().open(Cases.load("too-many-returns"), null, false);
        dialogs.files.add(folder);
        exports.letters();
        assertThat(dialogs.told).singleElement().asString().startsWith("There is no plan");
        assertThat(dialogs.files).hasSize(1);
    }

    @Test
    void aStalePlanIsNeverExported() throws IOException {
        HeldThreads held = new HeldThreads();
        Workbench slow = new Workbench(dialogs, held.threads());
        slow.document().open(bench.project(), null, false);
        held.runAll();
        slow.edit(
                "Rename",
                project -> project.withProvider(project.providers().get(0).id(), p -> p.withName("Renamed")));
        dialogs.files.add(folder.resolve("plan.csv"));
        new ExportController(slow, new Settings(folder)).export(Export.PLAN);
        held.runAll();
        assertThat(Files.readString(folder.resolve("plan.csv")))
                .contains("Renamed")
                .doesNotContain("3PRLP1");
    }

    @Test
    void aFailedExportSaysSoAndOffersNothing() {
        dialogs.files.add(folder.resolve("gone/plan.csv"));
        exports.export(Export.PLAN);
        assertThat(dialogs.told).singleElement().asString().startsWith("Nothing was exported");
        assertThat(bench.activity().notice().get()).isEmpty();
    }

    @Test
    void aFileIsHandedToEachSystemAsOneArgument() {
        Path file = folder.resolve("-R&D, Q3.pdf");
        assertThat(SystemOpener.command("Windows 11", file))
                .containsExactly("rundll32", "url.dll,FileProtocolHandler", file.toString());
        assertThat(SystemOpener.command("Mac OS X", file)).containsExactly("open", file.toString());
        assertThatThrownBy(() -> SystemOpener.open(file)).hasMessageContaining("moved or deleted");
    }
}
