package app.backhaul.ui;

import app.backhaul.analysis.Evaluation;
import app.backhaul.charts.ChartImage;
import app.backhaul.charts.ChartTheme;
import app.backhaul.charts.ClassFunctionChart;
import app.backhaul.io.PathArgument;
import app.backhaul.ranking.ClassFunction;
import app.backhaul.ranking.Ranking;
import app.backhaul.text.BadInputException;
import app.backhaul.ui.document.AppFolders;
import app.backhaul.ui.document.Dialogs;
import app.backhaul.ui.document.Settings;
import app.backhaul.ui.document.Starter;
import app.backhaul.ui.window.ErrorReporter;
import app.backhaul.ui.window.MainWindow;
import app.backhaul.ui.window.ScreenDialogs;
import app.backhaul.ui.window.Theme;
import java.awt.Desktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.FileHandler;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX and opens the window. */
public final class Launcher {
    private static final int LOG_BYTES = 1_000_000;
    private static final int WARM_UP_DELAY_MILLIS = 700;
    // Held here, as the logging system forgets the level of a logger that nobody refers to.
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    /** The file to open, or why its name is of no use. The window opens either way: a double-click has no console. */
    record Wanted(@Nullable Path file, @Nullable String fault) {
        static Wanted of(@Nullable String argument) {
            try {
                return new Wanted(argument == null ? null : PathArgument.ofExisting(argument), null);
            } catch (BadInputException e) {
                return new Wanted(null, e.getMessage() + " Choose it with File > Open, or drag it onto this window.");
            }
        }
    }

    private record Shown(Stage stage, MainWindow window) {
        boolean askToClose() {
            stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
            return !stage.isShowing();
        }
    }

    private Launcher() {}

    /** Returns the exit status once the window has closed. */
    public static int open(@Nullable String file) {
        AppFolders folders = AppFolders.ofUser();
        CompletableFuture<Shown> window = new CompletableFuture<>();
        CompletableFuture<Integer> status = new CompletableFuture<>();
        // It warns of running from the class path, which is on purpose.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        System.setProperty("prism.lcdtext", "false");
        if (System.getProperty("os.name").startsWith("Mac")) {
            // The Finder sends files as events, the first of them before there is a window.
            Desktop.getDesktop().setOpenFileHandler(event -> {
                var unused = window.thenAcceptAsync(
                        shown -> shown.window().open(event.getFiles().get(0).toPath()), Platform::runLater);
            });
            Desktop.getDesktop()
                    .setQuitHandler(new MacQuit(
                            work -> {
                                var unused = window.thenRunAsync(work, Platform::runLater);
                            },
                            () -> window.join().askToClose()));
        } else {
            System.setProperty("java.awt.headless", "true");
        }
        try {
            Wanted wanted = Wanted.of(file);
            CompletableFuture<Settings> settings = CompletableFuture.supplyAsync(() -> {
                startLog(folders.logs());
                return new Settings(folders.settings());
            });
            Platform.startup(() -> {
                try {
                    window.complete(show(folders, settings.join(), wanted, () -> status.complete(0)));
                } catch (RuntimeException e) {
                    status.completeExceptionally(e);
                }
            });
            // A project needs all this at once; the start page is better drawn first.
            var unused = wanted.file() != null
                    ? CompletableFuture.runAsync(Launcher::warmUp)
                    : window.thenRunAsync(
                            Launcher::warmUp,
                            CompletableFuture.delayedExecutor(WARM_UP_DELAY_MILLIS, TimeUnit.MILLISECONDS));
            return status.join();
        } catch (RuntimeException e) {
            Logger.getGlobal().log(Level.FINE, "The window could not be opened.", e);
            System.err.println("Backhaul could not open its window: " + e.getMessage()
                    + ". The commands need no display: see \"backhaul --help\".");
            return 2;
        }
    }

    private static Shown show(AppFolders folders, Settings settings, Wanted wanted, Runnable closed) {
        Theme.loadFonts();
        Stage stage = new Stage();
        Thread.setDefaultUncaughtExceptionHandler(new ErrorReporter(stage, folders.logs()));
        Dialogs dialogs = new ScreenDialogs(stage);
        MainWindow window = new MainWindow(stage, folders, settings, dialogs);
        // Later, so that closing can finish its work first.
        stage.setOnHidden(event -> Platform.runLater(closed));
        Platform.setImplicitExit(false);
        window.show(wanted.file());
        String fault = wanted.fault();
        if (fault != null) {
            Platform.runLater(() -> dialogs.tell("The project could not be opened", fault));
        }
        return new Shown(stage, window);
    }

    /** Loads the engine and the chart library while the user reads the start page, so that the first project opens at once. */
    private static void warmUp() {
        Ranking ranking = Evaluation.of(Starter.PUBLISHED.load()).ranking();
        ClassFunction function = ranking.functions().get(0);
        ChartImage.of(
                ClassFunctionChart.of(
                        function,
                        ranking,
                        0,
                        ClassFunctionChart.axisFor(function.criterion(), ranking.values(0)),
                        ChartTheme.LIGHT),
                120,
                80);
    }

    private static void startLog(Path folder) {
        try {
            Files.createDirectories(folder);
            FileHandler handler =
                    new FileHandler(folder.toString().replace("%", "%%") + "/backhaul-%u-%g.log", LOG_BYTES, 2, true);
            handler.setFormatter(new SimpleFormatter());
            handler.setEncoding("UTF-8");
            Logger.getLogger("").addHandler(handler);
        } catch (IOException e) {
            Logger.getGlobal().log(Level.WARNING, "No log file can be kept.", e);
        }
    }
}
