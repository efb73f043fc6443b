package app.backhaul.io;

import app.backhaul.text.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.DosFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;

/** Writes a file whole or not at all: to a temporary file beside it, synced, then renamed over it. */
public final class AtomicFile {
    @FunctionalInterface
    public interface Content {
        /** May close the stream, and need not. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** The steps at which a disk can fail, so that tests can make it. */
    interface Disk extends Patience {
        /** Changes nothing. Files.isWritable says no on some network shares that can be written (JDK-8282720). */
        default void tryWriting(Path file) throws IOException {
            FileChannel.open(file, StandardOpenOption.WRITE).close();
        }

        default void sync(FileChannel written) throws IOException {
            written.force(true);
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
            if (existed) {
                checkWritable(file, disk);
            }
            // In memory first, so that the temporary file is there for a moment and not for a whole export.
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            content.writeTo(bytes);
            // Through a link, the file it points to is replaced and the link stays.
            replace(existed ? file.toRealPath() : file.toAbsolutePath(), bytes, disk);
        } catch (IOException e) {
            throw new BadInputException(
                    file + " could not be written: " + FileFaults.explain(e, file) + "."
                            + (existed ? " The file that was there is unchanged." : ""),
                    e);
        }
    }

    /** A rename asks only the folder's leave, and would replace a file that the user has protected. */
    private static void checkWritable(Path file, Disk disk) throws IOException {
        if (isMarkedReadOnly(file)) {
            throw new IOException("it is read-only. Choose another name, or allow changes in the file's properties");
        }
        disk.retry(FileFaults::isHeld, () -> {
            disk.tryWriting(file);
            return file;
        });
    }

    private static boolean isMarkedReadOnly(Path file) throws IOException {
        if (Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
            return !PosixFilePermissions.toString(Files.getPosixFilePermissions(file))
                    .contains("w");
        }
        DosFileAttributeView dos = Files.getFileAttributeView(file, DosFileAttributeView.class);
        return dos != null && dos.readAttributes().isReadOnly();
    }

    private static void replace(Path target, ByteArrayOutputStream bytes, Disk disk) throws IOException {
        try (TemporaryFile temporary = TemporaryFile.beside(target)) {
            try (FileChannel channel =
                    FileChannel.open(temporary.path(), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                keepPermissions(target, temporary.path());
                bytes.writeTo(Channels.newOutputStream(channel));
                disk.sync(channel);
            }
            try {
                // Windows reports a rename onto a file that is open elsewhere as a denial.
                disk.retry(e -> e instanceof AccessDeniedException || FileFaults.isHeld(e), () -> {
                    disk.rename(temporary.path(), target);
                    return target;
                });
            } catch (AccessDeniedException e) {
                throw new IOException(FileFaults.held(target) + ", or choose another name or folder", e);
            }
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
