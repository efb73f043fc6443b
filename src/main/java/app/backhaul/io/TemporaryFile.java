package app.backhaul.io;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The name of a file that is being written. A process that is killed outright cannot delete its own, so the name says
 * which process on which computer made it, and the next save in that folder deletes those whose maker is gone.
 */
final class TemporaryFile implements AutoCloseable {
    private static final Pattern NAME =
            Pattern.compile("\\.backhaul-(?:([0-9a-f]{1,8})-([0-9]{1,18})-)?[0-9a-f]{1,16}\\.tmp");
    private static final String COMPUTER = Integer.toHexString(
            Objects.hash(System.getenv("COMPUTERNAME"), System.getenv("HOSTNAME"), System.getProperty("user.home")));

    /** When one made on another computer is given up for dead. Long, as a share's clock may be hours out. */
    private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

    /** Many files written in a row do not each list their folder. */
    private static final Duration BETWEEN_SWEEPS = Duration.ofSeconds(1);

    private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();
    private static @Nullable Path lastSwept;
    private static long lastSweptAt;

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> IN_USE.forEach(TemporaryFile::delete)));
        } catch (IllegalStateException e) {
            // The process is already ending; a later sweep does the same.
        }
    }

    private final Path path;

    private TemporaryFile(Path path) {
        this.path = path;
        IN_USE.add(path);
    }

    static TemporaryFile beside(Path target) {
        Path path = target.resolveSibling(name(ProcessHandle.current().pid()));
        Path folder = Objects.requireNonNull(path.getParent());
        if (isDueForSweep(folder)) {
            sweep(folder);
        }
        return new TemporaryFile(path);
    }

    static String name(long process) {
        return ".backhaul-" + COMPUTER + "-" + process + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
    }

    Path path() {
        return path;
    }

    @Override
    public void close() {
        delete(path);
        IN_USE.remove(path);
    }

    private static synchronized boolean isDueForSweep(Path folder) {
        if (folder.equals(lastSwept) && System.nanoTime() - lastSweptAt < BETWEEN_SWEEPS.toNanos()) {
            return false;
        }
        lastSwept = folder;
        lastSweptAt = System.nanoTime();
        return true;
    }

    private static void sweep(Path folder) {
        try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, TemporaryFile::isAbandoned)) {
            found.forEach(TemporaryFile::delete);
        } catch (IOException | DirectoryIteratorException e) {
            // The save itself says what is wrong with the folder, if anything is.
        }
    }

    private static boolean isAbandoned(Path file) throws IOException {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        if (!name.matches() || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        return (COMPUTER.equals(name.group(1))
                        && ProcessHandle.of(Long.parseLong(name.group(2))).isEmpty())
                || Files.getLastModifiedTime(file)
                        .toInstant()
                        .isBefore(Instant.now().minus(ABANDONED_AFTER));
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            // A scanner may be holding it. It goes in a later sweep, and must not hide why a save failed.
        }
    }
}
