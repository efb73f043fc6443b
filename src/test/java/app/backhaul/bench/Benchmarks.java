package app.backhaul.bench;

import app.backhaul.Command;
import app.backhaul.analysis.Evaluation;
import app.backhaul.model.Project;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints the tables of docs/performance.md. */
public final class Benchmarks {
    private static final int PEER_RUNS = 3;

    private Benchmarks() {}

    public static void main(String[] args) throws RunnerException, IOException {
        System.setProperty("shut.up.ojAlgo", "true");
        boolean withCbc = Command.isInstalled("cbc");
        System.out.println((withCbc ? "" : "CBC is not installed (Debian: coinor-cbc), so it is skipped. ")
                + "This takes about seven minutes.");
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(EvaluationBenchmark.class.getName())
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run();
        System.out.println(
                "| Projects | Median, ms | 95th percentile, ms | ojAlgo, ms | CBC, ms | Faster peer / ours |\n|---|--:|--:|--:|--:|--:|");
        for (RunResult result : results) {
            String name = result.getParams().getParam("projects");
            var ours = result.getPrimaryResult().getStatistics();
            String peers = name.equals("seeds-10000")
                    ? " | | "
                    : peers(EvaluationBenchmark.load(name), withCbc, ours.getPercentile(50));
            System.out.printf(
                    Locale.US,
                    "| %s | %.2f | %.2f | %s |%n",
                    name,
                    ours.getPercentile(50),
                    ours.getPercentile(95),
                    peers);
        }
        System.exit(0);
    }

    /** The median of three runs, over the first three projects; one run where a lone project reaches the limit. */
    private static String peers(List<Project> projects, boolean withCbc, double ours) throws IOException {
        List<Double> ojAlgo = new ArrayList<>();
        List<Double> cbc = new ArrayList<>();
        for (int run = 0; run < PEER_RUNS; run++) {
            Evaluation evaluation = Evaluation.of(projects.get(run % projects.size()));
            ojAlgo.add(isSettled(ojAlgo, projects) ? Peers.LIMIT_MILLIS : Peers.ojAlgo(evaluation));
            cbc.add(!withCbc || isSettled(cbc, projects) ? Peers.LIMIT_MILLIS : Peers.cbc(evaluation, 1e-4));
        }
        double faster = Math.min(median(ojAlgo), median(cbc));
        return show(median(ojAlgo)) + " | " + (withCbc ? show(median(cbc)) : "skipped") + " | "
                + (faster == Peers.LIMIT_MILLIS ? "over " : "") + String.format(Locale.US, "%,.0f", faster / ours);
    }

    private static boolean isSettled(List<Double> times, List<Project> projects) {
        return Collections.frequency(times, (double) Peers.LIMIT_MILLIS) >= (projects.size() == 1 ? 1 : 2);
    }

    private static String show(double millis) {
        return millis == Peers.LIMIT_MILLIS ? "stopped" : String.format(Locale.US, "%,.0f", millis);
    }

    static double median(List<Double> values) {
        return percentile(values, 0.5);
    }

    static double percentile(List<Double> values, double share) {
        return values.stream().sorted().toList().get((int) (share * values.size()));
    }

    static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }
}
