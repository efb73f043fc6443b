package app.backhaul.analysis;

import app.backhaul.model.Project;
import app.backhaul.text.Numbers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A project's plans as one setting varies. While it runs, only some of the values have a point. */
public record Sweep(Project project, Variable variable, List<Double> values, List<Point> points) {

    public record Point(double value, Evaluation evaluation) {}

    public static Sweep run(Project project, Variable variable, Job job) {
        return run(project, variable, variable.usualValues(), job, partial -> {});
    }

    /** {@code filling} hears of the sweep so far after each point, on any thread. */
    public static Sweep run(Project project, Variable variable, List<Double> values, Job job, Consumer<Sweep> filling) {
        Map<Double, Point> done = new TreeMap<>();
        List<Point> points = job.map(values, value -> {
            Point point = new Point(value, job.evaluate(variable.apply(project, value)));
            synchronized (done) {
                done.put(value, point);
                filling.accept(new Sweep(project, variable, values, List.copyOf(done.values())));
            }
            return point;
        });
        return new Sweep(project, variable, values, points);
    }

    /** Where the project stands now: two places when its two uncertainties differ. */
    public List<Double> current() {
        return variable == Variable.UNCERTAINTY
                ? Stream.of(
                                project.uncertainty().capacity(),
                                project.uncertainty().budget())
                        .distinct()
                        .toList()
                : List.of(1.0);
    }

    /** The indices of the providers that get work anywhere in the sweep, those with the most first. */
    public List<Integer> busiest() {
        long[] totals = new long[project.providers().size()];
        points.forEach(point ->
                Arrays.setAll(totals, i -> totals[i] + point.evaluation().quantity(i)));
        return IntStream.range(0, totals.length)
                .filter(i -> totals[i] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(i -> -totals[i]))
                .toList();
    }

    public String sentence() {
        List<Point> planned = points.stream()
                .filter(point -> point.evaluation().plan() != null)
                .toList();
        if (planned.isEmpty()) {
            return "There is no plan at any of these settings.";
        }
        Point first = planned.get(0);
        Point last = planned.get(planned.size() - 1);
        IntToLongFunction change =
                i -> last.evaluation().quantity(i) - first.evaluation().quantity(i);
        int mover = IntStream.range(0, project.providers().size())
                .boxed()
                .max(Comparator.comparingLong(i -> Math.abs(change.applyAsLong(i))))
                .orElseThrow();
        String span = "With " + variable.label().toLowerCase(Locale.ROOT) + " from " + Numbers.percent(first.value())
                + " to " + Numbers.percent(last.value()) + (variable == Variable.UNCERTAINTY ? "" : " of today's");
        String effect = change.applyAsLong(mover) == 0
                ? ", the plan stays the same"
                : ", the cost goes from " + first.evaluation().costText() + " to "
                        + last.evaluation().costText() + ", and "
                        + project.providers().get(mover).name() + " moves most, from "
                        + Numbers.whole(first.evaluation().quantity(mover))
                        + " to " + Numbers.whole(last.evaluation().quantity(mover));
        int without = points.size() - planned.size();
        return span
                + effect
                + (without == 0
                        ? "."
                        : "; " + Numbers.count(without, "setting") + (without == 1 ? " has" : " have") + " no plan.");
    }
}
