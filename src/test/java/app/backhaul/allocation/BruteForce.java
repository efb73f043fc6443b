package app.backhaul.allocation;

import app.backhaul.model.Project;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Term;
import app.backhaul.model.method.Adjustment;
import app.backhaul.model.method.GoalBoundRule;
import app.backhaul.ranking.Rankings;
import app.backhaul.ranking.Standing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The method's definition, applied to every possible split. It shares no code with any solver, nor with the recheck. */
public final class BruteForce {
    /** The quantities are lot by lot, in the order of the providers. The free level leaves out the limits of what is locked. */
    public record Option(List<Long> quantities, double score, double cost, double level, double freeLevel) {}

    /** The goal bounds are the score's best and worst, then the cost's. {@code moved} is -1 without an open plan. */
    public record Answer(Option option, double satisfaction, List<Double> goalBounds, long moved) {
        public List<Long> quantities() {
            return option.quantities();
        }
    }

    private static final double EPSILON = 1e-9;

    private final Project project;
    private final List<Standing> standings;
    private final List<Option> options;

    public BruteForce(Project project) {
        this.project = project;
        this.standings = Rankings.of(project).standings().toList();
        this.options = new EverySplit(project, standings).options();
    }

    /** Every split that keeps the limits at full stretch and the rules, but perhaps not the total budget. */
    public List<Option> options() {
        return options;
    }

    public List<Option> affordable() {
        double budget = Objects.requireNonNullElse(project.rules().maxTotalCost(), Double.MAX_VALUE);
        return options.stream().filter(o -> o.cost() <= budget + EPSILON).toList();
    }

    public Optional<Answer> best() {
        Project unpinned = project.withEachProvider(p -> p.withExcluded(false)
                .withTerm(Term.LOCKED, null)
                .withEachQuote(quote -> quote.withExcluded(false).withTerm(QuoteTerm.LOCKED, null)));
        Optional<Answer> open = project.method().adjustment() == Adjustment.FEWEST_MOVES && !unpinned.equals(project)
                ? new BruteForce(unpinned).best()
                : Optional.empty();
        return open.isEmpty()
                ? balanced()
                : nearest(
                        open.get().quantities(),
                        open.get().option().level(),
                        open.get().goalBounds());
    }

    /** The plan that moves the fewest returns from these quantities. */
    public Optional<Answer> nearest(List<Long> from, double level, List<Double> bounds) {
        if (affordable().isEmpty()) {
            return Optional.empty();
        }
        ToDoubleFunction<Option> moved = o -> IntStream.range(0, from.size())
                .mapToLong(i -> Math.max(0, from.get(i) - o.quantities().get(i)))
                .sum();
        List<Option> fewest = least(least(affordable(), o -> -Math.min(level, o.freeLevel())), moved);
        List<Double> sloped = sloped(bounds);
        Option chosen = afterTies(least(fewest, o -> -goalLevel(o, sloped)), sloped);
        return Optional.of(new Answer(
                chosen, Math.max(0, satisfaction(chosen, bounds)), bounds, (long) moved.applyAsDouble(chosen)));
    }

    /** The lesser goal membership over its priority. */
    public double goalLevel(Option option, List<Double> bounds) {
        double p = project.method().priority();
        return Math.min(
                p == 0 ? 1e9 : score(option, bounds) / Math.min(1, 2 * p),
                p == 1 ? 1e9 : cost(option, bounds) / Math.min(1, 2 - 2 * p));
    }

    /** A plan that must pass a flat goal is judged by how far. */
    public static List<Double> sloped(List<Double> bounds) {
        List<Double> sloped = new ArrayList<>(bounds);
        for (int best = 0; best < 4; best += 2) {
            if (isFlat(bounds.get(best), bounds.get(best + 1))) {
                sloped.set(best + 1, bounds.get(best) + (bounds.get(best) == 0 ? 1 : Math.abs(bounds.get(best))));
            }
        }
        return sloped;
    }

    private Optional<Answer> balanced() {
        if (options.isEmpty()) {
            return Optional.empty();
        }
        List<Double> bounds = bounds();
        List<Option> within = affordable().stream()
                .filter(o -> Math.min(score(o, bounds), cost(o, bounds)) > -EPSILON)
                .toList();
        if (within.isEmpty()) {
            return Optional.empty();
        }
        Option chosen = afterTies(least(within, o -> -satisfaction(o, bounds)), bounds);
        return Optional.of(new Answer(chosen, satisfaction(chosen, bounds), bounds, -1));
    }

    private List<Double> bounds() {
        List<Option> tight = least(options, o -> -o.level());
        List<Option> anchors = List.of(
                optimum(options, Option::score, Option::cost), optimum(options, Option::cost, Option::score),
                optimum(tight, Option::score, Option::cost), optimum(tight, Option::cost, Option::score));
        List<Option> worstAmong = project.method().goalBounds() == GoalBoundRule.PAYOFF ? anchors : options;
        boolean stated = project.method().goalBounds() == GoalBoundRule.STATED_VS_STRETCHED;
        return List.of(
                anchors.get(0).score(),
                        stated
                                ? anchors.get(2).score()
                                : worstAmong.stream()
                                        .mapToDouble(Option::score)
                                        .max()
                                        .orElseThrow(),
                anchors.get(1).cost(),
                        stated
                                ? anchors.get(3).cost()
                                : worstAmong.stream()
                                        .mapToDouble(Option::cost)
                                        .max()
                                        .orElseThrow());
    }

    private double satisfaction(Option option, List<Double> bounds) {
        return Math.min(option.level(), goalLevel(option, bounds));
    }

    private Option afterTies(List<Option> among, List<Double> bounds) {
        double p = project.method().priority();
        List<Option> top = least(
                among,
                o -> -score(o, bounds) * Math.max(0.001, Math.min(1, 2 * p))
                        - cost(o, bounds) * Math.max(0.001, Math.min(1, 2 - 2 * p)));
        for (int i : IntStream.range(0, standings.size())
                .boxed()
                .sorted(Comparator.comparing(i -> standings.get(i).name()))
                .toList()) {
            top = least(top, o -> -o.quantities().get(i));
        }
        return top.get(0);
    }

    private static double score(Option option, List<Double> bounds) {
        return membership(option.score(), bounds.get(0), bounds.get(1));
    }

    private static double cost(Option option, List<Double> bounds) {
        return membership(option.cost(), bounds.get(2), bounds.get(3));
    }

    private static double membership(double total, double best, double worst) {
        if (isFlat(best, worst)) {
            return total <= worst + EPSILON * Math.abs(worst) ? 1 : -1;
        }
        return Math.min(1, (worst - total) / (worst - best));
    }

    private static boolean isFlat(double best, double worst) {
        return worst - best <= EPSILON * Math.abs(worst);
    }

    private static Option optimum(List<Option> among, ToDoubleFunction<Option> first, ToDoubleFunction<Option> second) {
        return least(least(among, first), second).get(0);
    }

    private static List<Option> least(List<Option> among, ToDoubleFunction<Option> value) {
        double least = among.stream().mapToDouble(value).min().orElseThrow();
        return among.stream()
                .filter(o -> value.applyAsDouble(o) <= least + EPSILON)
                .toList();
    }
}
