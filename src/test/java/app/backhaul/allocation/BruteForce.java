package app.backhaul.allocation;

import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.model.method.GoalBoundRule;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The method's definition, applied to every possible split. It shares no code with the search. */
final class BruteForce {
    record Option(List<Long> quantities, double score, double cost, double level) {}

    record Answer(List<Long> quantities, double satisfaction, List<Double> goalBounds) {}

    private static final double EPSILON = 1e-9;

    private final Project project;
    private final List<Standing> standings;
    private final List<Option> options = new ArrayList<>();

    BruteForce(Project project) {
        this.project = project;
        this.standings = Ranking.of(project).standings();
        enumerate(new ArrayList<>(), project.returns());
    }

    List<Option> options() {
        return options;
    }

    Optional<Answer> best() {
        if (options.isEmpty()) {
            return Optional.empty();
        }
        List<Option> tight = least(options, o -> -o.level());
        List<Option> anchors = List.of(
                optimum(options, Option::score, Option::cost),
                optimum(options, Option::cost, Option::score),
                optimum(tight, Option::score, Option::cost),
                optimum(tight, Option::cost, Option::score));
        List<Option> worstAmong = project.method().goalBounds() == GoalBoundRule.PAYOFF ? anchors : options;
        boolean stated = project.method().goalBounds() == GoalBoundRule.STATED_VS_STRETCHED;
        double bestScore = anchors.get(0).score();
        double bestCost = anchors.get(1).cost();
        double worstScore = stated
                ? anchors.get(2).score()
                : worstAmong.stream().mapToDouble(Option::score).max().orElseThrow();
        double worstCost = stated
                ? anchors.get(3).cost()
                : worstAmong.stream().mapToDouble(Option::cost).max().orElseThrow();
        ToDoubleFunction<Option> score = o -> membership(o.score(), bestScore, worstScore);
        ToDoubleFunction<Option> cost = o -> membership(o.cost(), bestCost, worstCost);
        ToDoubleFunction<Option> satisfaction =
                o -> Math.min(o.level(), Math.min(score.applyAsDouble(o), cost.applyAsDouble(o)));
        List<Option> top = least(
                least(options, o -> -satisfaction.applyAsDouble(o)),
                o -> -score.applyAsDouble(o) - cost.applyAsDouble(o));
        for (Standing standing :
                standings.stream().sorted(Comparator.comparing(Standing::name)).toList()) {
            top = least(top, o -> -o.quantities().get(standing.index()));
        }
        return Optional.of(new Answer(
                        top.get(0).quantities(),
                        satisfaction.applyAsDouble(top.get(0)),
                        List.of(bestScore, worstScore, bestCost, worstCost)))
                .filter(answer -> answer.satisfaction() > -EPSILON);
    }

    private static double membership(double total, double best, double worst) {
        if (worst - best <= EPSILON * Math.abs(worst)) {
            return total <= worst + EPSILON * Math.abs(worst) ? 1 : -1;
        }
        return (worst - total) / (worst - best);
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

    private void enumerate(List<Long> chosen, long left) {
        boolean last = chosen.size() == standings.size() - 1;
        for (long quantity = last ? left : 0; quantity <= left; quantity++) {
            if (level(standings.get(chosen.size()), quantity) > -EPSILON) {
                chosen.add(quantity);
                if (last) {
                    consider(List.copyOf(chosen));
                } else {
                    enumerate(chosen, left - quantity);
                }
                chosen.remove(chosen.size() - 1);
            }
        }
    }

    private void consider(List<Long> quantities) {
        long used = quantities.stream().filter(q -> q > 0).count();
        Rules rules = project.rules();
        if (used < Objects.requireNonNullElse(rules.minProviders(), 0)
                || used > Objects.requireNonNullElse(rules.maxProviders(), 99)) {
            return;
        }
        double score = 0;
        double cost = 0;
        double level = 1;
        for (Standing standing : standings) {
            long quantity = quantities.get(standing.index());
            if (quantity > 0) {
                double scale =
                        Math.pow(10, Objects.requireNonNullElse(project.method().scoreDecimals(), 0));
                score += quantity
                        * (project.method().scoreDecimals() == null
                                ? standing.normalizedScore()
                                : Math.floor(standing.normalizedScore() * scale + 0.5 + EPSILON) / scale);
                cost += spend(standing, quantity);
                level = Math.min(level, level(standing, quantity));
            }
        }
        options.add(new Option(quantities, score, cost, level));
    }

    /** Negative for a quantity that is not allowed. */
    private double level(Standing standing, long quantity) {
        Provider p = standing.provider();
        if (!standing.isRanked() || p.excluded()) {
            return quantity == 0 ? 1 : -1;
        }
        if (quantity < p.termOr(Term.COMMITTED, 0)
                || quantity != p.termOr(Term.LOCKED, (double) quantity)
                || (quantity > 0 && quantity < p.termOr(Term.MIN_ORDER, 0))
                || quantity
                        > Objects.requireNonNullElse(project.rules().maxShare(), 1.0) * project.returns() + EPSILON) {
            return -1;
        }
        Uncertainty u = p.uncertainty(project.uncertainty());
        return Math.min(
                soft((double) quantity, p.term(Term.CAPACITY), u.capacity()),
                soft(spend(standing, quantity), p.term(Term.BUDGET), u.budget()));
    }

    private static double spend(Standing standing, long quantity) {
        return quantity == 0
                ? 0
                : quantity * standing.unitCost() + standing.provider().termOr(Term.FIXED_COST, 0);
    }

    private static double soft(double used, Double stated, double uncertainty) {
        return stated == null || used <= stated + EPSILON ? 1 : 1 - (used - stated) / (stated * uncertainty);
    }
}
