package app.backhaul.bench;

import app.backhaul.model.Project;
import app.backhaul.ui.document.AppFolders;
import app.backhaul.ui.document.Settings;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.window.MainWindow;
import app.backhaul.ui.window.ScreenDialogs;
import app.backhaul.ui.window.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.testfx.util.WaitForAsyncUtils;

/** The real window on a real display, with settings of its own, for measuring and for screenshots. */
final class LiveWindow {
    final Stage stage;
    final Workbench bench;
    private final Map<String, Node> found = new HashMap<>();

    private LiveWindow(Path home) {
        Theme.loadFonts();
        stage = new Stage();
        Settings settings = new Settings(home);
        settings.set("height", 720);
        MainWindow window = new MainWindow(stage, AppFolders.under(home), settings, new ScreenDialogs(stage));
        bench = window.bench();
        window.show(null);
    }

    static LiveWindow start() throws IOException {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("prism.lcdtext", "false");
        Path home = Files.createTempDirectory("backhaul");
        Platform.startup(() -> {});
        return ask(() -> new LiveWindow(home));
    }

    static <T> T ask(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, question);
    }

    static void act(Runnable action) {
        WaitForAsyncUtils.waitForAsyncFx(60_000, action);
    }

    void open(Project project) {
        act(() -> bench.document().open(project, null, false));
        WaitForAsyncUtils.sleep(3, TimeUnit.SECONDS);
    }

    /** Sends a mouse event to a node, as if the pointer were this far along the scene. */
    void mouse(String query, EventType<MouseEvent> type, double sceneX) {
        found.computeIfAbsent(
                        query + bench.document().openings().get(),
                        unused -> stage.getScene().lookup(query))
                .fireEvent(new MouseEvent(
                        type,
                        sceneX,
                        0,
                        0,
                        0,
                        MouseButton.PRIMARY,
                        1,
                        false,
                        false,
                        false,
                        false,
                        true,
                        false,
                        false,
                        false,
                        false,
                        false,
                        null));
    }

    /** Makes one move on each of so many frames, and returns how long each frame took, in milliseconds. */
    List<Double> animate(int count, IntConsumer move) {
        CompletableFuture<List<Double>> done = new CompletableFuture<>();
        act(() -> new AnimationTimer() {
            private final List<Double> frames = new ArrayList<>();
            private int frame;
            private long last;

            @Override
            public void handle(long pulse) {
                long now = System.nanoTime();
                if (frame > 0) {
                    frames.add((now - last) / 1e6);
                }
                last = now;
                move.accept(frame);
                if (++frame == count) {
                    stop();
                    done.complete(frames);
                }
            }
        }.start());
        return done.join();
    }
}
