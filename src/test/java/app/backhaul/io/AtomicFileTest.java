package app.backhaul.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.text.BadInputException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomicFileTest {
    @ParameterizedTest
    @ValueSource(strings = {"write", "sync", "rename", "lock"})
    void aFailureAtAnyStepLeavesTheOldFileWholeAndSaysSo(String step, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("plan.xlsx"), "old");
        AtomicFile.Disk disk = new AtomicFile.Disk() {
            @Override
            public void sync(Path written) throws IOException {
                failAt(step, "sync");
            }

            @Override
            public void rename(Path from, Path to) throws IOException {
                failAt(step, "rename");
                throw new FileSystemException(
                        to.toString(),
                        null,
                        "The process cannot access the file because it is being used by another process.");
            }
        };
        assertThatThrownBy(() -> AtomicFile.write(
                        file,
                        out -> {
                            out.write(new byte[20_000]);
                            failAt(step, "write");
                        },
                        disk))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        "plan.xlsx",
                        step.equals("lock") ? "open in another program such as Excel" : "No space left",
                        "is unchanged");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plan.xlsx");
    }

    @Test
    void aMissingFolderIsNamedPlainly(@TempDir Path folder) {
        assertThatThrownBy(() -> AtomicFile.write(folder.resolve("gone/a.csv"), out -> {}))
                .hasMessageEndingWith("there is no such file or folder.");
    }

    private static void failAt(String step, String now) throws IOException {
        if (step.equals(now)) {
            throw new IOException("No space left on device");
        }
    }
}
