package app.backhaul.io.project;

import app.backhaul.io.AtomicFile;
import app.backhaul.io.InputFile;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes {@code .backhaul} files. Every failure is a {@link BadInputException} that names the file. */
public final class ProjectFile {
    public static final String EXTENSION = ".backhaul";
    static final int FORMAT_VERSION = 2;

    /** The warnings are about what the file holds that Backhaul does not use. */
    public record Opened(Project project, List<String> warnings) {}

    private ProjectFile() {}

    /** Builds the binder on another core while the program starts: that takes longer than solving a small project. */
    public static void prepare() {
        Thread thread = new Thread(Binder::load, "project-binder");
        thread.setDaemon(true);
        thread.start();
    }

    public static Opened read(Path file) {
        return parse(InputFile.read(file), file.toString());
    }

    public static Opened parse(byte[] bytes, String source) {
        try {
            List<String> warnings = new ArrayList<>();
            Project project = ProjectReader.read(Binder.bind(bytes), warning -> warnings.add(source + ": " + warning));
            return new Opened(project, List.copyOf(warnings));
        } catch (BadInputException e) {
            throw e.at(source);
        }
    }

    /** Returns the bytes written. */
    public static byte[] write(Project project, Path file) {
        byte[] bytes = ProjectWriter.write(project);
        if (bytes.length > Ceilings.FILE_BYTES) {
            throw new BadInputException(
                    file + " was not written: it would pass the limit of 50 MB a file, and could not be"
                            + " opened again. Delete some snapshots or providers.");
        }
        AtomicFile.write(file, out -> out.write(bytes));
        return bytes;
    }
}
