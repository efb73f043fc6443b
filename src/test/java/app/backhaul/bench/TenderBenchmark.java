package app.backhaul.bench;

import app.backhaul.Command;
import app.backhaul.MadeUpTenders;
import app.backhaul.MadeUpTenders.Terms;
import app.backhaul.TenderCasesTest;
import app.backhaul.allocation.Plan;
import app.backhaul.allocation.Quantities;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.allocation.planning.Search;
import app.backhaul.analysis.Evaluation;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.model.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/**
 * Prints the tender tables of docs/performance.md, in eight minutes at most. An argument names a folder of further
 * tenders, each with a NAME.expected.json that gives its "publishedCost".
 */
public final class TenderBenchmark {
    private static final int SEEDS = 4;
    private static final int RUNS = 3;
    private static final int CBCS_TICK_MILLIS = 10;
    private static final double PEERS_GAP = 0.002;

    private record Size(int providers, int lots, Terms terms) {
        String suffix() {
            return terms == Terms.PLAIN ? "" : terms.name().toLowerCase(Locale.ROOT);
        }

        String label() {
            return providers + " x " + lots + (terms == Terms.PLAIN ? "" : ", " + suffix());
        }

        Project madeUp(long seed) {
            return MadeUpTenders.market(seed, providers, lots, terms);
        }

        Project reference() {
            return TenderCasesTest.load(
                    "size-" + providers + "x" + lots + (terms == Terms.PLAIN ? "" : "-" + suffix()));
        }
    }

    /** Times are in milliseconds; a search that shows no plan early has its first at the end. */
    private record Run(Evaluation evaluation, double millis, double firstPlan) {
        static Run of(Project project, Quantities earlier) {
            long start = System.nanoTime();
            AtomicLong first = new AtomicLong(Long.MAX_VALUE);
            Evaluation evaluation = Evaluation.of(
                    project,
                    Search.unattended()
                            .reporting(earlier, early -> first.accumulateAndGet(System.nanoTime() - start, Math::min)));
            long nanos = System.nanoTime() - start;
            return new Run(evaluation, nanos / 1e6, Math.min(nanos, first.get()) / 1e6);
        }

        static Run median(Project project, Quantities earlier) {
            return Stream.generate(() -> of(project, earlier))
                    .limit(RUNS)
                    .sorted(Comparator.comparingDouble(Run::millis))
                    .toList()
                    .get(RUNS / 2);
        }

        boolean isSolved() {
            return evaluation.allocation().status() == Allocation.Status.SOLVED;
        }
    }

    private TenderBenchmark() {}

    public static void main(String[] args) throws IOException {
        for (Terms terms : Terms.values()) {
            LongStream.range(100, 105).forEach(seed -> Evaluation.of(MadeUpTenders.market(seed, 12, 6, terms)));
        }
        System.out.println(
                "| Providers x lots | Median, ms | Slowest, ms | First plan, ms | Solved | CBC, ms | CBC / ours |\n|---|--:|--:|--:|--:|--:|--:|");
        for (Size size : List.of(
                new Size(12, 6, Terms.PLAIN),
                new Size(12, 6, Terms.RULES),
                new Size(12, 6, Terms.EVERYTHING),
                new Size(30, 20, Terms.PLAIN),
                new Size(30, 20, Terms.RULES),
                new Size(60, 100, Terms.PLAIN))) {
            againstCbc(size);
        }
        drags(new Size(10, 6, Terms.EVERYTHING));
        if (args.length > 0) {
            published(Path.of(args[0]));
        }
        System.out.println(
                "\n| Providers x lots | Seed | Seconds | First plan, s | Status | Gap to its bound | Peak memory so far, MB |\n|---|--:|--:|--:|---|--:|--:|");
        for (Size size : List.of(new Size(30, 20, Terms.EVERYTHING), new Size(60, 100, Terms.RULES))) {
            LongStream.rangeClosed(1, 2).forEach(seed -> atTheTimeLimit(size, seed));
        }
        System.exit(0);
    }

    private static void againstCbc(Size size) throws IOException {
        List<Run> runs = Stream.concat(
                        Stream.of(size.reference()),
                        LongStream.rangeClosed(1, SEEDS).mapToObj(size::madeUp))
                .map(project -> Run.median(project, Quantities.NONE))
                .toList();
        double ours = median(runs, Run::millis);
        String peer = "skipped | ";
        if (Command.isInstalled("cbc")) {
            List<Double> times = new ArrayList<>();
            for (Run run : runs) {
                boolean medianIsStopped = Collections.frequency(times, (double) Peers.LIMIT_MILLIS) > runs.size() / 2;
                times.add(medianIsStopped ? Peers.LIMIT_MILLIS : Peers.cbc(run.evaluation, PEERS_GAP));
            }
            peer = cells(Benchmarks.median(times), ours);
        }
        System.out.printf(
                Locale.US,
                "| %s | %,.0f | %,.0f | %,.0f | %d of %d | %s |%n",
                size.label(),
                ours,
                runs.stream().mapToDouble(Run::millis).max().orElseThrow(),
                median(runs, Run::firstPlan),
                runs.stream().filter(Run::isSolved).count(),
                runs.size(),
                peer);
    }

    private static String cells(double cbc, double ours) {
        if (cbc < CBCS_TICK_MILLIS) {
            return String.format(Locale.US, "under %d | under %.1f", CBCS_TICK_MILLIS, CBCS_TICK_MILLIS / ours);
        }
        return cbc == Peers.LIMIT_MILLIS
                ? String.format(Locale.US, "stopped | over %,.1f", cbc / ours)
                : String.format(Locale.US, "%,.0f | %,.1f", cbc, cbc / ours);
    }

    private static void drags(Size size) {
        List<Run> runs = LongStream.rangeClosed(1, SEEDS + 1)
                .mapToObj(size::madeUp)
                .map(project -> Run.median(
                        project.withLot("lot1", lot -> lot.withReturns(lot.returns() + 20)),
                        Evaluation.of(project).quantities()))
                .toList();
        System.out.printf(
                Locale.US,
                "%nAfter an edit to %s, a first plan takes %,.0f ms, and the proven one %,.0f ms.%n",
                size.label(),
                median(runs, Run::firstPlan),
                median(runs, Run::millis));
    }

    private static void published(Path folder) throws IOException {
        System.out.println("\n| Tender | Median, ms | Status | Cost less the published optimum |\n|---|--:|---|--:|");
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(f -> f.toString().endsWith(ProjectFile.EXTENSION))
                    .sorted()
                    .toList()) {
                String name = file.getFileName().toString().replace(ProjectFile.EXTENSION, "");
                double optimum = JsonMapper.shared()
                        .readTree(folder.resolve(name + ".expected.json"))
                        .get("publishedCost")
                        .asDouble();
                Run run = Run.median(ProjectFile.read(file).project(), Quantities.NONE);
                System.out.printf(
                        Locale.US,
                        "| %s | %,.0f | %s | %,.3f |%n",
                        name,
                        run.millis,
                        run.evaluation.allocation().status().key(),
                        run.evaluation.plan().totalCost() - optimum);
            }
        }
    }

    private static void atTheTimeLimit(Size size, long seed) {
        Run run = Run.of(size.madeUp(seed), Quantities.NONE);
        Plan plan = run.evaluation.plan();
        System.out.printf(
                Locale.US,
                "| %s | %d | %.1f | %.1f | %s | %.4f | %s |%n",
                size.label(),
                seed,
                run.millis / 1000,
                run.firstPlan / 1000,
                run.evaluation.allocation().status().key(),
                plan.satisfactionBound() - plan.satisfaction(),
                peakMegabytes());
    }

    /** Of the whole process, the native libraries included. Only Linux says. */
    private static String peakMegabytes() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/self/status"))) {
            return lines.filter(line -> line.startsWith("VmHWM"))
                    .map(line -> String.valueOf(Long.parseLong(line.replaceAll("\\D", "")) / 1024))
                    .findFirst()
                    .orElse("");
        } catch (IOException e) {
            return "";
        }
    }

    private static double median(List<Run> runs, Function<Run, Double> figure) {
        return Benchmarks.median(runs.stream().map(figure).toList());
    }
}
