package app.backhaul.io;

import app.backhaul.text.BadInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: to a temporary file beside it, synced, then renamed over it. */
public final class AtomicFile {
    @FunctionalInterface
    public interface Content {
        /** May close the stream, and need not. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** The steps at which a disk can fail, so that tests can make it. */
    interface Disk {
        default void sync(Path file) throws IOException {
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
        }

        default void rename(Path from, Path to) throws IOException {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private AtomicFile() {}

    /** Throws {@link BadInputException}, in plain words, when the file cannot be written. */
    public static void write(Path file, Content content) {
        write(file, content, new Disk() {});
    }

    static void write(Path file, Content content, Disk disk) {
        boolean existed = Files.isRegularFile(file);
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            }
            if (existed && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            // Through a link, the file it points to is replaced and the link stays.
            replace(existed ? file.toRealPath() : file.toAbsolutePath(), content, disk);
        } catch (IOException e) {
            throw new BadInputException(
                    file + " could not be written: " + FileFaults.explain(e) + "."
                            + (existed ? " The file that was there is unchanged." : ""),
                    e);
        }
    }

    private static void replace(Path target, Content content, Disk disk) throws IOException {
        Path temporary = target.resolveSibling(
                ".backhaul-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW))) {
                keepPermissions(target, temporary);
                content.writeTo(out);
            }
            disk.sync(temporary);
            disk.rename(temporary, target);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void keepPermissions(Path from, Path to) throws IOException {
        if (Files.exists(from) && Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
            try {
                Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
            } catch (FileSystemException e) {
                // Memory sticks and some network shares have no permissions to keep.
            }
        }
    }
}
