package app.backhaul.bench;

import app.backhaul.Cases;
import app.backhaul.model.Project;
import app.backhaul.ui.document.LiveResults;
import app.backhaul.ui.document.Starter;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.scene.input.MouseEvent;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Watches memory over 1,500 drags in the real window; then drags a thumb, one move to a frame, and times what follows.
 * The argument "frames" leaves out the first part.
 */
public final class DragBenchmark {
    private static final String THUMB = "#thumb-upper-2";
    private static final int WARM_UP_FRAMES = 900;
    private static final int FRAMES = 600;

    private final LiveWindow window;
    private final IdentityHashMap<Project, Long> edited = new IdentityHashMap<>();
    private final List<Double> frames = new ArrayList<>();
    private final List<Double> ranking = new ArrayList<>();
    private final List<Double> plan = new ArrayList<>();

    private final Map<Long, Long> processorNanos = new HashMap<>();

    private DragBenchmark(LiveWindow window) {
        this.window = window;
    }

    public static void main(String[] args) throws IOException {
        DragBenchmark benchmark = new DragBenchmark(LiveWindow.start());
        if (!List.of(args).contains("frames")) {
            benchmark.memory();
        }
        benchmark.latency();
        System.exit(0);
    }

    private void latency() {
        window.open(Cases.load("size-100"));
        LiveResults results = window.bench.results();
        LiveWindow.act(() -> {
            window.bench
                    .document()
                    .projectProperty()
                    .addListener((property, old, project) -> edited.put(project, System.nanoTime()));
            results.ranked().addListener((property, old, ranked) -> ranking.add(since(ranked.project())));
            results.evaluation().addListener((property, old, evaluation) -> plan.add(since(evaluation.project())));
        });
        processorMillis();
        drag(WARM_UP_FRAMES, WARM_UP_FRAMES);
        report("First " + WARM_UP_FRAMES + " frames");
        drag(FRAMES, FRAMES);
        report("Next " + FRAMES + " frames");
    }

    private void report(String title) {
        LiveWindow.act(() -> {
            System.out.printf(
                    Locale.US,
                    "%s at 100 providers: %.1f frames a second%n",
                    title,
                    1000 / frames.stream().mapToDouble(ms -> ms).average().orElseThrow());
            processorMillis()
                    .forEach((thread, millis) -> System.out.printf(
                            Locale.US, "  processor time of %s: %.1f ms a frame%n", thread, millis / frames.size()));
            print("frame", frames);
            print("edit to ranking", ranking);
            print("edit to plan", plan);
        });
    }

    /** Since the last call, by thread. Unlike the frame rate, it says something on a busy machine. */
    private Map<String, Double> processorMillis() {
        Map<String, Double> spent = new TreeMap<>();
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            long now = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
            long before = Objects.requireNonNullElse(processorNanos.put(thread.getId(), now), 0L);
            if (Stream.of("JavaFX Application", "QuantumRenderer", "backhaul-worker")
                    .anyMatch(thread.getName()::startsWith)) {
                spent.merge(thread.getName(), (now - before) / 1e6, Double::sum);
            }
        }
        return spent;
    }

    private static void print(String name, List<Double> times) {
        System.out.printf(
                Locale.US,
                "  %s: median %.1f ms, 95th percentile %.1f ms, of %d%n",
                name,
                Benchmarks.median(times),
                Benchmarks.percentile(times, 0.95),
                times.size());
        times.clear();
    }

    private void memory() throws IOException {
        window.open(Starter.REALISTIC.load());
        for (int drags = 0; drags <= 1500; drags += 500) {
            drag(drags == 0 ? 30 : 3 * 500, 3);
            System.gc();
            Runtime runtime = Runtime.getRuntime();
            Path status = Path.of("/proc/self/status");
            String resident = !Files.exists(status)
                    ? "unknown"
                    : Files.readAllLines(status).stream()
                            .filter(line -> line.startsWith("VmRSS"))
                            .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MB")
                            .findFirst()
                            .orElseThrow();
            System.out.printf(
                    Locale.US,
                    "After %d drags: %.1f MB live, %s resident%n",
                    drags,
                    (runtime.totalMemory() - runtime.freeMemory()) / 1048576.0,
                    resident);
        }
        LiveWindow.act(frames::clear);
    }

    private double since(Project project) {
        return (System.nanoTime() - edited.getOrDefault(project, System.nanoTime())) / 1e6;
    }

    /** To and fro, by enough on every frame to reach another value. */
    private void drag(int count, int movesPerDrag) {
        frames.addAll(window.animate(count, frame -> {
            if (frame % movesPerDrag == 0) {
                window.mouse(THUMB, MouseEvent.MOUSE_PRESSED, x(frame - 1));
            }
            window.mouse(THUMB, MouseEvent.MOUSE_DRAGGED, x(frame));
            if ((frame + 1) % movesPerDrag == 0) {
                window.mouse(THUMB, MouseEvent.MOUSE_RELEASED, 0);
            }
        }));
        WaitForAsyncUtils.sleep(500, TimeUnit.MILLISECONDS);
    }

    private static double x(int frame) {
        return 5.0 * Math.abs(Math.floorMod(frame, 30) - 15);
    }
}
