package app.backhaul.ui.document;

import app.backhaul.io.AtomicFile;
import app.backhaul.text.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** What is remembered from one run to the next: the window's size, the theme, the recent files and who letters are from. */
public final class Settings {
    private static final int MOST_RECENT = 8;

    private final Path file;
    private final Properties values = new Properties();
    private final ObservableList<Path> recent = FXCollections.observableArrayList();

    public Settings(Path folder) {
        file = folder.resolve("settings.properties");
        if (Files.exists(file)) {
            load();
        }
    }

    public double number(String key, double otherwise) {
        try {
            double value = Double.parseDouble(values.getProperty(key, ""));
            return Double.isFinite(value) ? value : otherwise;
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }

    public String text(String key) {
        return values.getProperty(key, "");
    }

    public boolean flag(String key) {
        return Boolean.parseBoolean(values.getProperty(key));
    }

    public void set(String key, Object value) {
        values.setProperty(key, value.toString());
    }

    /** The latest first. */
    public ObservableList<Path> recent() {
        return recent;
    }

    public void remember(Path project) {
        recent.setAll(Stream.concat(Stream.of(project.toAbsolutePath()), recent.stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
        IntStream.range(0, recent.size()).forEach(i -> set("recent." + i, recent.get(i)));
    }

    /** Safe on any thread. Settings that cannot be kept are no reason to trouble the user. */
    public synchronized void save() {
        try {
            Files.createDirectories(file.getParent());
            AtomicFile.write(file, out -> values.store(out, null));
        } catch (IOException | BadInputException e) {
            Logger.getGlobal().log(Level.WARNING, "The settings could not be saved.", e);
        }
    }

    private void load() {
        try (InputStream in = Files.newInputStream(file)) {
            values.load(in);
            IntStream.range(0, MOST_RECENT)
                    .mapToObj(i -> values.getProperty("recent." + i))
                    .filter(Objects::nonNull)
                    .map(Path::of)
                    .forEach(recent::add);
        } catch (IOException | IllegalArgumentException e) {
            boolean kept = file.toFile()
                    .renameTo(file.resolveSibling("settings.unreadable").toFile());
            Logger.getGlobal()
                    .log(
                            Level.WARNING,
                            e,
                            () -> "The settings could not be read"
                                    + (kept ? ", and are kept as settings.unreadable." : "."));
        }
    }
}
