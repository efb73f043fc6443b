package app.backhaul.ui.start;

import app.backhaul.ui.document.ProjectFiles;
import app.backhaul.ui.document.Settings;
import app.backhaul.ui.document.Starter;
import java.nio.file.Path;
import java.util.List;
import javafx.collections.ListChangeListener;

/** The ways to begin: from a spreadsheet, from nothing, from a sample, or from a recent project. */
public final class StartController {
    private static final int MOST_LISTED = 5;

    private final ProjectFiles files;
    private final Settings settings;
    private final Runnable fromSpreadsheet;

    public StartController(ProjectFiles files, Settings settings, Runnable fromSpreadsheet) {
        this.files = files;
        this.settings = settings;
        this.fromSpreadsheet = fromSpreadsheet;
    }

    /** The latest first. */
    List<Path> recent() {
        return settings.recent().stream().limit(MOST_LISTED).toList();
    }

    void onRecentChange(Runnable listener) {
        settings.recent().addListener((ListChangeListener<Path>) change -> listener.run());
    }

    void start(Starter starter) {
        files.start(starter);
    }

    void startFromSpreadsheet() {
        fromSpreadsheet.run();
    }

    void open(Path file) {
        files.open(file);
    }

    void chooseAndOpen() {
        files.chooseAndOpen();
    }
}
