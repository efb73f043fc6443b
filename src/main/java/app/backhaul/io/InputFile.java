package app.backhaul.io;

import app.backhaul.model.Ceilings;
import app.backhaul.text.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Reads a user's file, within the limit on its size. */
public final class InputFile {
    /** The step at which a disk can fail, so that tests can make it. */
    interface Disk extends Patience {
        default InputStream open(Path file) throws IOException {
            return Files.newInputStream(file);
        }
    }

    private InputFile() {}

    /** Throws {@link BadInputException}, naming the file, when it cannot be read or is too large. */
    public static byte[] read(Path file) {
        return read(file, new Disk() {});
    }

    static byte[] read(Path file, Disk disk) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder, not a file.");
        }
        try (InputStream in = disk.retry(FileFaults::isHeld, () -> disk.open(file))) {
            if (Files.size(file) <= Ceilings.FILE_BYTES) {
                byte[] bytes = in.readNBytes((int) Ceilings.FILE_BYTES + 1);
                if (bytes.length <= Ceilings.FILE_BYTES) {
                    return bytes;
                }
            }
            throw new BadInputException(file + " is too large: the limit is 50 MB a file.");
        } catch (IOException e) {
            throw new BadInputException(file + " could not be read: " + FileFaults.explain(e, file) + ".", e);
        }
    }

    public static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
    }
}
