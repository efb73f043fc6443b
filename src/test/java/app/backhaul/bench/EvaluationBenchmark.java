package app.backhaul.bench;

import app.backhaul.Cases;
import app.backhaul.MadeUp;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.analysis.Evaluation;
import app.backhaul.model.Project;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A whole evaluation: ranking, goal bounds, and a proven and rechecked plan. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
public class EvaluationBenchmark {
    private static final int SEEDS = 7;

    /** A reference case, or made-up projects of that size from other seeds, taken in turn. */
    @Param({
        "size-30",
        "seeds-30",
        "size-300",
        "seeds-300",
        "size-1000",
        "seeds-1000",
        "seeds-10000",
        "rules-size-30",
        "rules-seeds-30",
        "rules-size-100",
        "rules-seeds-100"
    })
    public String projects;

    private List<Project> loaded;
    private int next;

    static List<Project> load(String name) {
        if (!name.contains("seeds")) {
            return List.of(Cases.load(name));
        }
        int size = Integer.parseInt(name.substring(name.lastIndexOf('-') + 1));
        return IntStream.rangeClosed(1, size > 1000 ? 3 : SEEDS)
                .mapToObj(seed -> MadeUp.market(7919L * seed, size, name.startsWith("rules")))
                .toList();
    }

    @Setup
    public void setUp() {
        loaded = load(projects);
    }

    @Benchmark
    public Evaluation evaluate() {
        Evaluation evaluation = Evaluation.of(loaded.get(next++ % loaded.size()));
        if (evaluation.allocation().status() != Allocation.Status.SOLVED) {
            throw new IllegalStateException(projects + " was not solved.");
        }
        return evaluation;
    }
}
