package app.backhaul.ui;

import app.backhaul.model.Project;
import app.backhaul.ui.document.AppFolders;
import app.backhaul.ui.document.Settings;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.window.MainWindow;
import app.backhaul.ui.window.ScreenDialogs;
import app.backhaul.ui.window.Theme;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.Labeled;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** A real window with no screen. File choosers, which are the platform's own, are answered from a queue. */
abstract class WindowTest extends QuickRobot {
    @TempDir
    Path folder;

    final Deque<Path> chosenFiles = new ConcurrentLinkedDeque<>();
    final Deque<List<Path>> chosenTogether = new ConcurrentLinkedDeque<>();
    Stage stage;
    MainWindow window;
    Workbench bench;

    @BeforeEach
    void openWindow() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        interact(() -> {
            Theme.loadFonts();
            stage = new Stage();
            window = new MainWindow(stage, AppFolders.under(folder), new Settings(folder), new ScreenDialogs(stage) {
                @Override
                public Optional<Path> chooseToOpen(String title, FileKind kind) {
                    return Optional.ofNullable(chosenFiles.poll());
                }

                @Override
                public Optional<List<Path>> chooseSeveral(String title, FileKind kind) {
                    return Optional.ofNullable(chosenTogether.poll())
                            .or(() -> chooseToOpen(title, kind).map(List::of));
                }

                @Override
                public Optional<Path> chooseFolder(String title) {
                    return Optional.ofNullable(chosenFiles.poll());
                }

                @Override
                public Optional<Path> chooseToSave(String title, String name, FileKind kind) {
                    return Optional.ofNullable(chosenFiles.poll());
                }
            });
            bench = window.bench();
            stage.setX(0);
            stage.setY(0);
            window.show(null);
        });
    }

    @AfterEach
    void closeWindows() throws Throwable {
        interact(() -> {
            bench.settleTypingBy(() -> true);
            bench.document().open(Project.blank(), null, false);
        });
        interact(() -> List.copyOf(Window.getWindows()).stream()
                .filter(other -> !other.equals(stage))
                .forEach(Window::hide));
        interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        WaitForAsyncUtils.checkException();
    }

    void open(Project project) {
        interact(() -> bench.document().open(project, null, false));
        settle();
    }

    Project project() {
        return onFx(bench::project);
    }

    void settle() {
        until(() -> !bench.results().isStale() && bench.activity().running().isEmpty());
    }

    void until(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(20, TimeUnit.SECONDS, () -> onFx(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("The window never got there.", e);
        }
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** To the nearest whole sum. */
    void untilCost(long cost) {
        until(() -> bench.results().isFinal()
                && bench.evaluation().plan() != null
                && Math.round(bench.evaluation().plan().totalCost()) == cost);
    }

    void untilShown(String query) {
        until(() -> lookup(query).tryQuery().isPresent());
    }

    void untilText(String query, String part) {
        until(() -> lookup(query).queryAllAs(Labeled.class).stream()
                .anyMatch(label -> label.getText().contains(part)));
    }

    void enter(String field, String text) {
        clickOn(field);
        interact(() -> lookup(field).queryTextInputControl().setText(text));
        type(KeyCode.ENTER);
    }

    void shortcut(KeyCode key) {
        push(KeyCode.SHORTCUT, key);
    }

    void choose(String list, int index) {
        interact(() -> lookup(list).queryComboBox().getSelectionModel().select(index));
    }

    void setClipboard(String text) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    }

    List<String> texts(String query) {
        return onFx(() -> lookup(query).queryAllAs(Labeled.class).stream()
                .filter(label -> label.getScene() != null)
                .sorted(Comparator.comparingDouble(
                        label -> label.localToScene(0, 0).getY()))
                .map(Labeled::getText)
                .toList());
    }

    static <T> T onFx(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(20_000, question);
    }
}
