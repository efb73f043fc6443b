package app.backhaul.analysis.whatif;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Scope;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Term;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A project's plan beside those in which every provider has the average budget and the same capacity.
 *
 * @param equalShares with an equal share of the returns as that capacity, as in the paper's Table 14
 */
public record EqualLimits(Evaluation now, Evaluation equalShares, Evaluation averageCapacity) {
    public static EqualLimits of(Evaluation now, Scope scope, Job job) {
        Project project = now.project();
        List<Provider> running = now.rankings()
                .ranked()
                .filter(standing -> !standing.isExcluded())
                .map(standing -> standing.provider().id())
                .distinct()
                .map(id -> now.workload(id).provider())
                .toList();
        Double budget = average(running, Term.BUDGET);
        Function<@Nullable Double, Evaluation> withCapacity =
                capacity -> scope.of(job.evaluate(project.withEachProvider(
                        p -> p.withTerm(Term.CAPACITY, capacity).withTerm(Term.BUDGET, budget))));
        double load = project.lots().stream()
                .mapToDouble(lot -> lot.load() * lot.returns())
                .sum();
        List<Evaluation> plans = job.map(
                List.of(
                        Optional.of(Math.ceil(load / Math.max(1, running.size()))),
                        Optional.ofNullable(average(running, Term.CAPACITY))),
                capacity -> withCapacity.apply(capacity.orElse(null)));
        return new EqualLimits(scope.of(now), plans.get(0), plans.get(1));
    }

    private static @Nullable Double average(List<Provider> providers, Term term) {
        OptionalDouble average = providers.stream()
                .filter(p -> p.term(term) != null)
                .mapToDouble(p -> p.termOr(term, 0))
                .average();
        return average.isPresent() ? Math.round(100 * average.getAsDouble()) / 100.0 : null;
    }
}
