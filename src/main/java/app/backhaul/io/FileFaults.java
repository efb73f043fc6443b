package app.backhaul.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The system's file errors in the user's words. */
final class FileFaults {
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    private FileFaults() {}

    static String explain(IOException e, Path file) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "you do not have permission for that file or its folder";
        }
        String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
        if (reason == null) {
            return "the system gave no reason";
        }
        return saysHeld(e) ? held(file) : reason.strip().replaceFirst("\\.$", "");
    }

    /** Whether another program may have the file. Windows says so in the user's language, and with no type of its own. */
    static boolean isHeld(IOException e) {
        return saysHeld(e) || (WINDOWS && e.getClass() == FileSystemException.class);
    }

    /** Excel is suspected only of the files that it opens. */
    static String held(Path file) {
        return Stream.of("xlsx", "xls", "csv").anyMatch(extension -> InputFile.hasExtension(file, extension))
                ? "it is open in another program such as Excel. Close it there and try again"
                : "another program is holding it, such as a viewer, a virus scanner or a sync client. Try again in a moment";
    }

    private static boolean saysHeld(IOException e) {
        String reason = e instanceof FileSystemException fault ? String.valueOf(fault.getReason()) : "";
        return reason.contains("another process") || reason.endsWith(" busy") || reason.contains("Sharing violation");
    }
}
