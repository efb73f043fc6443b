package app.backhaul.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemporaryFileTest {
    @TempDir
    Path folder;

    /** A process that stops in the middle of a save, and says so. */
    static final class Stuck {
        public static void main(String[] args) {
            AtomicFile.write(Path.of(args[0]), out -> out.write(1), new AtomicFile.Disk() {
                @Override
                public void sync(FileChannel written) throws IOException {
                    System.out.println();
                    System.in.read();
                }
            });
        }
    }

    @Test
    void theNextSaveClearsUpAfterAKill() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("plan.backhaul"), "old");
        Process saver = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Stuck.class.getName(),
                        file.toString())
                .start();
        assertThat(saver.getInputStream().read()).isNotNegative();
        saver.toHandle().destroyForcibly();
        saver.waitFor();
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(2);

        AtomicFile.write(file, out -> {});
        assertThat(folder.toFile().list()).containsExactly("plan.backhaul");
    }

    @Test
    void whatMayStillBeWrittenAndWhatIsNotOursStays() throws IOException {
        String living = TemporaryFile.name(ProcessHandle.current().pid());
        String elsewhere = ".backhaul-0-999999999-a.tmp";
        Files.createFile(folder.resolve(living));
        Files.createFile(folder.resolve(elsewhere));
        for (String old : List.of(".backhaul-0-999999999-b.tmp", ".backhaul-5f3a9c.tmp", ".backhaul-notes.tmp")) {
            Files.setLastModifiedTime(
                    Files.createFile(folder.resolve(old)),
                    FileTime.from(Instant.now().minus(Duration.ofDays(2))));
        }
        AtomicFile.write(folder.resolve("plan.csv"), out -> {});
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("plan.csv", living, elsewhere, ".backhaul-notes.tmp");
    }
}
