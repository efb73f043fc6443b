package app.backhaul.analysis.whatif;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Scope;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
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

    /** The providers that get work anywhere in the sweep, those with the most first. */
    public List<Provider> busiest() {
        Map<ProviderId, Long> totals = new HashMap<>();
        points.forEach(point -> point.evaluation()
                .quantities()
                .byQuote()
                .forEach((quote, quantity) -> totals.merge(quote.provider(), quantity, Long::sum)));
        return project.providers().stream()
                .filter(p -> totals.containsKey(p.id()))
                .sorted(Comparator.comparingLong(p -> -totals.getOrDefault(p.id(), 0L)))
                .toList();
    }

    public Sweep within(Scope scope) {
        return new Sweep(
                scope.of(project),
                variable,
                values,
                points.stream()
                        .map(point -> new Point(point.value(), scope.of(point.evaluation())))
                        .toList());
    }
}
