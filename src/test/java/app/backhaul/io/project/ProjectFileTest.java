package app.backhaul.io.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.Cases;
import app.backhaul.MadeUp;
import app.backhaul.editing.ProjectCheck;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Rules;
import app.backhaul.model.Snapshot;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Preference;
import app.backhaul.text.BadInputException;
import app.backhaul.ui.document.Starter;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectFileTest {
    @Test
    void saveThenOpenGivesAnEqualProject(@TempDir Path folder) {
        Path file = folder.resolve("saved.backhaul");
        for (int seed = 0; seed < 60; seed++) {
            Project project = (seed % 2 == 0 ? MadeUp.tiny(seed, true) : MadeUp.market(seed, 4, true))
                    .withProvider(
                            new ProviderId(0),
                            p -> p.withName("=\"Ü\"\\\n北 😀")
                                    .withUnreadable(Term.BUDGET, "ask")
                                    .withValue("price", Math.PI / 1e7));
            project = project.withSnapshots(List.of(new Snapshot(
                    "Before",
                    LocalDate.of(2026, 1, 2),
                    List.of(Starter.values()).get(seed % 4).load())));
            ProjectFile.write(project, file);
            assertThat(ProjectFile.read(file)).isEqualTo(new ProjectFile.Opened(project, List.of()));
        }
    }

    /** Every later release must open this file whole. */
    @Test
    void aFileOfFormatVersion1OpensWholeAndSavesTheSame() throws IOException {
        Path file = Path.of("src/test/resources/formats/version-1.backhaul");
        ProjectFile.Opened opened = ProjectFile.read(file);
        Project project = opened.project();
        assertThat(opened.warnings()).isEmpty();
        assertThat(project.criteria()).map(Criterion::preference).contains(Preference.values());
        assertThat(project.providers().get(0).terms()).containsOnlyKeys(Term.values());
        assertThat(project.providers().get(1).unreadable()).containsEntry("collection", "on request");
        assertThat(project.rules()).isEqualTo(new Rules(0.5, 2, 9, null, null));
        assertThat(project.snapshots()).map(Snapshot::date).containsExactly(LocalDate.of(2026, 3, 31));
        assertThat(ProjectWriter.write(project)).isEqualTo(Files.readAllBytes(file));
    }

    @Test
    void aFileWithoutSnapshotsOpens() {
        assertThat(Cases.load("published").snapshots()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"formatVersion\": 1|\"formatVersion\": 3|update Backhaul",
                "\"formatVersion\": 1,||not a Backhaul project",
                "2250|2250.5|\"returns\" must be a whole number",
                "2250|2000000000|the limit is 1,000,000,000",
                "2250|2250 2|line 5",
                "2250|2250, \"returns\": 1|Duplicate",
                "\"USD\"|\"Dollar\"|not an ISO code",
                "700|\"700\"|provider 1 (3PRLP1), \"capacity\" must be a number",
                "700|-700|Provider \"3PRLP1\": Capacity cannot be negative",
                "700|1e999|too large",
                "13,|9,|Criterion \"Collection cost\": the upper limits must rise",
                "13,||must be a list of 5 numbers",
                "\"smaller\"|\"small\"|must be one of smaller, larger",
                "3PRLP2|3PRLP1|Providers 1 and 2 are both named",
                "\"id\": \"rate\"|\"id\": \"time\"|used twice",
                "stepTotal|time|cycle",
                "\"capacity\": 0.2|\"capacity\": 20|0.2 means 20 %"
            })
    void aFaultIsNamedWithItsPlace(String old, String replacement, String message) throws IOException {
        assertThatThrownBy(() -> edited(old, Objects.requireNonNullElse(replacement, "")))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("x.backhaul: ")
                .hasMessageContaining(message);
    }

    @Test
    void aMisspeltKeyIsNotPassedOverInSilence() throws IOException {
        assertThat(edited("\"capacity\": 700", "\"capcity\": 700").warnings())
                .singleElement()
                .asString()
                .contains("provider 1 (3PRLP1), \"capcity\"");
    }

    @Test
    void anyDamageEndsInAMessage() throws IOException {
        byte[] whole = Files.readAllBytes(Cases.file("published"));
        for (int length = 0; length < whole.length - 2; length += 7) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> ProjectFile.parse(cut, "x")).isInstanceOf(BadInputException.class);
        }
        assertThatThrownBy(
                        () -> ProjectFile.parse(("{\"a\":" + "[".repeat(50_000)).getBytes(StandardCharsets.UTF_8), "x"))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void theLimitsAreRefusedByName(@TempDir Path folder) throws IOException {
        Path huge = folder.resolve("huge.backhaul");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(Ceilings.FILE_BYTES + 1);
        }
        assertThatThrownBy(() -> ProjectFile.read(huge)).hasMessageContaining("the limit is 50 MB");
        assertThatThrownBy(() -> ProjectCheck.check(
                        Project.blank().withProviders(Collections.nCopies(10_001, Provider.named("A")))))
                .hasMessageContaining("limit is 10,000");
        assertThatThrownBy(() -> ProjectCheck.check(
                        Project.blank().withCriteria(Collections.nCopies(101, Criterion.unscored("a", "A", "")))))
                .hasMessageContaining("limit is 100");
    }

    private static ProjectFile.Opened edited(String old, String replacement) throws IOException {
        return ProjectFile.parse(
                Files.readString(Cases.file("published"))
                        .replaceFirst(Pattern.quote(old), replacement)
                        .getBytes(StandardCharsets.UTF_8),
                "x.backhaul");
    }
}
