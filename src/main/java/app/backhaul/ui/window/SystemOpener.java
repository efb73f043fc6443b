package app.backhaul.ui.window;

import app.backhaul.text.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Hands a file or folder to the system's program for it. AWT's Desktop cannot, as AWT runs without a display here. */
final class SystemOpener {
    /** Some openers last as long as the program they start, so only a quick failure can be seen. */
    private static final long WAIT_MILLIS = 1500;

    private SystemOpener() {}

    static void open(Path file) {
        if (!Files.exists(file)) {
            throw new BadInputException(file + " has been moved or deleted.");
        }
        String noProgram = "No program on this computer would open it. It is saved as " + file + ".";
        try {
            Process opener = new ProcessBuilder(command(System.getProperty("os.name"), file))
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (opener.waitFor(WAIT_MILLIS, TimeUnit.MILLISECONDS) && opener.exitValue() != 0) {
                throw new BadInputException(noProgram);
            }
        } catch (IOException e) {
            throw new BadInputException(noProgram, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** No shell reads it, and an absolute path cannot be taken for an option. */
    static List<String> command(String system, Path file) {
        String path = file.toAbsolutePath().toString();
        return system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", path)
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", path);
    }
}
