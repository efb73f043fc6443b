package app.backhaul.bench;

import app.backhaul.analysis.Evaluation;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.model.Project;
import app.backhaul.ui.document.Page;
import app.backhaul.ui.document.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Drags a limit, then the priority, on the tender sample in the real window, one move to a frame. Each move is timed until
 * a valid plan of that project or a later one is handed to the views.
 */
public final class TenderDragBenchmark {
    private static final String THUMB = "#thumb-lower-2";
    private static final int FRAMES = 600;

    private final LiveWindow window;
    private final Deque<Move> unanswered = new ArrayDeque<>();
    private final List<Double> waits = new ArrayList<>();

    private record Move(Project project, long nanos) {}

    private TenderDragBenchmark(LiveWindow window) {
        this.window = window;
    }

    public static void main(String[] args) throws IOException {
        new TenderDragBenchmark(LiveWindow.start()).run();
        System.exit(0);
    }

    private void run() {
        Workbench bench = window.bench;
        window.open(ProjectFile.read(Path.of("sample-projects/electronics-tender.backhaul"))
                .project());
        untilProven();
        LiveWindow.act(() -> {
            bench.document()
                    .projectProperty()
                    .addListener((property, old, project) -> unanswered.add(new Move(project, System.nanoTime())));
            bench.results().evaluation().addListener((property, old, evaluation) -> answer(evaluation));
            window.mouse(THUMB, MouseEvent.MOUSE_PRESSED, 0);
        });
        drag("Limit", frame -> window.mouse(THUMB, MouseEvent.MOUSE_DRAGGED, 4.0 * swing(frame)));
        LiveWindow.act(() -> {
            window.mouse(THUMB, MouseEvent.MOUSE_RELEASED, 0);
            bench.page().set(Page.PLAN);
        });
        untilProven();
        LiveWindow.act(bench.document()::beginGesture);
        drag(
                "Priority",
                frame -> ((Slider) window.stage.getScene().lookup("#priority-slider"))
                        .setValue(20 + 2.0 * swing(frame)));
    }

    private void drag(String what, IntConsumer move) {
        for (String part : List.of("first", "next")) {
            List<Double> frames = window.animate(FRAMES, move);
            double settling = Benchmarks.millis(this::untilProven);
            LiveWindow.act(() -> {
                System.out.printf(
                        Locale.US,
                        "%s, %s %d frames: %.1f frames a second; a valid plan after %.0f ms (median), %.0f ms (95th percentile); proven %.0f ms after the last move%n",
                        what,
                        part,
                        FRAMES,
                        1000 / frames.stream().mapToDouble(ms -> ms).average().orElseThrow(),
                        Benchmarks.median(waits),
                        Benchmarks.percentile(waits, 0.95),
                        settling);
                waits.clear();
            });
        }
    }

    // A drag comes back to equal projects, so only the very same one is the one that was answered.
    @SuppressWarnings("ReferenceEquality")
    private void answer(Evaluation evaluation) {
        while (evaluation.plan() != null
                && unanswered.stream().anyMatch(move -> move.project() == evaluation.project())) {
            waits.add((System.nanoTime() - unanswered.remove().nanos()) / 1e6);
        }
    }

    private void untilProven() {
        while (!LiveWindow.ask(window.bench.results()::isFinal)) {
            WaitForAsyncUtils.sleep(20, TimeUnit.MILLISECONDS);
        }
    }

    private static int swing(int frame) {
        return Math.abs(Math.floorMod(frame + 30, 60) - 30);
    }
}
