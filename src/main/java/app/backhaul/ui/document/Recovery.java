package app.backhaul.ui.document;

import app.backhaul.io.AtomicFile;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a copy of unsaved work every few seconds. Each window holds a lock on its own copy, and the system lifts that
 * lock when a process dies, which is how abandoned work is told from another window's.
 */
public final class Recovery implements AutoCloseable {
    /** Work that a window left behind. */
    public record Abandoned(Path copy, Project project, Document.@Nullable Origin origin, Instant when) {}

    private record Unsaved(Project project, Optional<Document.Origin> origin) {}

    private static final long EVERY_SECONDS = 2;

    private final Path folder;
    private final Path copy;
    private final Consumer<String> onFailure;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread daemon = new Thread(work, "backhaul-recovery");
        daemon.setDaemon(true);
        return daemon;
    });
    private volatile @Nullable Unsaved wanted;
    private @Nullable Unsaved written;
    private @Nullable FileChannel lock;
    private boolean failing;

    /** {@code onFailure} is told, on a worker thread, when copies stop being kept. */
    public Recovery(Path folder, Document document, Consumer<String> onFailure) {
        this.folder = folder;
        this.onFailure = onFailure;
        this.copy = folder.resolve(Long.toHexString(ThreadLocalRandom.current().nextLong()) + ProjectFile.EXTENSION);
        ChangeListener<Object> note =
                (property, old, now) -> wanted = document.unsaved().get()
                        ? new Unsaved(document.project(), document.origin().get())
                        : null;
        Stream.of(document.projectProperty(), document.unsaved(), document.origin())
                .forEach(property -> property.addListener(note));
        var unused = thread.scheduleWithFixedDelay(this::keep, EVERY_SECONDS, EVERY_SECONDS, TimeUnit.SECONDS);
    }

    /** The latest first. Reads files. */
    public List<Abandoned> abandoned() {
        File[] files = folder.toFile().listFiles((parent, name) -> name.endsWith(ProjectFile.EXTENSION));
        return Arrays.stream(files == null ? new File[0] : files)
                .map(File::toPath)
                .filter(file -> !file.equals(copy))
                .flatMap(file -> read(file).stream())
                .sorted(Comparator.comparing(Abandoned::when).reversed())
                .toList();
    }

    /** Deletes abandoned work, but only after this window's own copy is up to date, in case it was just recovered. */
    public void discard(Abandoned work) {
        thread.execute(() -> {
            if (keep()) {
                delete(work.copy());
            }
        });
    }

    /** For a window that is closed on purpose: its copy goes too. */
    @Override
    public synchronized void close() {
        thread.shutdown();
        wanted = null;
        keep();
    }

    private synchronized boolean keep() {
        Unsaved now = wanted;
        try {
            if (now == null && lock != null) {
                Files.deleteIfExists(copy);
                lock.close();
                lock = null;
                delete(copy);
            } else if (now != null && !now.equals(written)) {
                write(now);
            }
            written = now;
            failing = false;
        } catch (IOException | BadInputException e) {
            if (!failing) {
                Logger.getGlobal().log(Level.WARNING, "No recovery copy could be kept.", e);
                onFailure.accept("No recovery copy can be kept in " + folder + ". Save your work.");
            }
            failing = true;
        }
        return !failing;
    }

    private void write(Unsaved work) throws IOException {
        if (lock == null) {
            Files.createDirectories(folder);
            lock = FileChannel.open(beside(copy, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock.lock();
        }
        String origin = work.origin()
                .map(o -> o.digest() + "\n" + o.file().toAbsolutePath())
                .orElse("");
        AtomicFile.write(beside(copy, ".origin"), out -> out.write(origin.getBytes(StandardCharsets.UTF_8)));
        ProjectFile.write(work.project(), copy);
    }

    private static Optional<Abandoned> read(Path file) {
        try (FileChannel channel =
                FileChannel.open(beside(file, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (channel.tryLock() == null) {
                return Optional.empty();
            }
            Path note = beside(file, ".origin");
            String[] origin = (Files.exists(note) ? Files.readString(note) : "").split("\n", 2);
            return Optional.of(new Abandoned(
                    file,
                    ProjectFile.read(file).project(),
                    origin.length < 2 ? null : new Document.Origin(Path.of(origin[1]), origin[0]),
                    Files.getLastModifiedTime(file).toInstant()));
        } catch (OverlappingFileLockException e) {
            return Optional.empty();
        } catch (IOException | BadInputException | InvalidPathException e) {
            Logger.getGlobal().log(Level.WARNING, e, () -> file + " could not be recovered, and is left where it is.");
            return Optional.empty();
        }
    }

    private static void delete(Path file) {
        Stream.of("", ".origin", ".lock")
                .map(suffix -> beside(file, suffix).toFile())
                .filter(part -> part.exists() && !part.delete())
                .forEach(part -> Logger.getGlobal().warning(() -> part + " could not be deleted."));
    }

    private static Path beside(Path file, String suffix) {
        return file.resolveSibling(file.getFileName() + suffix);
    }
}
