package app.backhaul.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.text.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AtomicFileTest {
    private static final AtomicFile.Content NEW = out -> out.write("new".getBytes(StandardCharsets.UTF_8));

    @TempDir
    Path folder;

    /** Fails one step so many times, and only counts the pauses. */
    private static final class Faulty implements AtomicFile.Disk, InputFile.Disk {
        private final String step;
        private final IOException fault;
        private int times;
        long waited;

        Faulty(String step, String fault, int times) {
            this.step = step;
            this.times = times;
            this.fault = switch (fault) {
                case "denied" -> new AccessDeniedException("x");
                case "held" ->
                    new FileSystemException(
                            "x",
                            null,
                            "The process cannot access the file because it is being used by another process.");
                default -> new IOException("No space left on device");
            };
        }

        void reach(String now) throws IOException {
            if (step.equals(now) && times-- > 0) {
                throw fault;
            }
        }

        @Override
        public void pause(long millis) {
            waited += millis;
        }

        @Override
        public InputStream open(Path file) throws IOException {
            reach("open");
            return InputFile.Disk.super.open(file);
        }

        @Override
        public void tryWriting(Path file) throws IOException {
            reach("try");
        }

        @Override
        public void sync(FileChannel written) throws IOException {
            reach("sync");
        }

        @Override
        public void rename(Path from, Path to) throws IOException {
            reach("rename");
            AtomicFile.Disk.super.rename(from, to);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "write,full,plan.xlsx,No space left,false",
        "sync,full,plan.xlsx,No space left,false",
        "rename,full,plan.xlsx,No space left,false",
        "try,denied,plan.xlsx,you do not have permission,false",
        "try,held,plan.xlsx,open in another program such as Excel,true",
        "rename,denied,plan.csv,open in another program such as Excel,true",
        "rename,denied,plan.backhaul,a virus scanner or a sync client,true",
        "rename,held,plan.backhaul,a virus scanner or a sync client,true"
    })
    void aLastingFailureLeavesTheOldFileWholeAndSaysWhy(
            String step, String fault, String name, String why, boolean waits) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "old");
        Faulty disk = new Faulty(step, fault, Integer.MAX_VALUE);
        AtomicFile.Content content = out -> {
            out.write(new byte[20_000]);
            disk.reach("write");
        };
        assertThatThrownBy(() -> AtomicFile.write(file, content, disk))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(name, why, "is unchanged")
                .matches(e -> e.getMessage().contains("Excel") == why.contains("Excel"));
        assertThat(disk.waited).isBetween(waits ? 3_000L : 0, waits ? 3_250L : 0);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @ParameterizedTest
    @CsvSource({"try,held", "rename,held", "rename,denied"})
    void aFileThatIsHeldForAMomentIsSaved(String step, String fault) throws IOException {
        Path file = Files.writeString(folder.resolve("plan.backhaul"), "old");
        AtomicFile.write(file, NEW, new Faulty(step, fault, 6));
        assertThat(file).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("plan.backhaul");
    }

    @Test
    void aFileThatIsHeldForAMomentIsRead() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.backhaul"), "old");
        assertThat(InputFile.read(file, new Faulty("open", "held", 6)))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("old");
    }

    @Test
    void aReadOnlyFileIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.backhaul"), "old");
        assertThat(file.toFile().setReadOnly()).isTrue();
        assertThatThrownBy(() -> AtomicFile.write(file, NEW)).hasMessageContaining("it is read-only");
        assertThat(file).hasContent("old");
        assertThat(file.toFile().setWritable(true)).isTrue();
    }

    @Test
    void aMissingFolderIsNamedPlainly() {
        assertThatThrownBy(() -> AtomicFile.write(folder.resolve("gone/a.csv"), out -> {}))
                .hasMessageEndingWith("there is no such file or folder.");
    }
}
