package app.backhaul.analysis.shares;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Scope;
import app.backhaul.analysis.Workload;
import app.backhaul.editing.Steering;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A least number of providers that the plan meets only by awards too small to mean anything.
 *
 * @param lot null where the rule is the project's
 * @param tokens the providers that have such an award
 */
public record TokenAwards(@Nullable Lot lot, List<Provider> tokens, long smallest) {
    /** A smallest award that leaves a plan, and the project with it. */
    public record Cure(long minAward, Project changed) {}

    /** The project's, then each lot's. A smallest award of the user's choosing settles what is too small. */
    public static List<TokenAwards> of(Evaluation evaluation) {
        List<TokenAwards> found = new ArrayList<>();
        Project project = evaluation.project();
        among(null, project.rules(), project.returns(), evaluation.winners()).ifPresent(found::add);
        for (Lot lot : project.lots()) {
            if (lot.rules().minProviders() != null) {
                among(
                                lot,
                                lot.rules(),
                                lot.returns(),
                                new Scope(lot.id()).of(evaluation).winners())
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    /** Empty where no smallest award leaves a plan. */
    public Optional<Cure> cure(Project project, Job job) {
        for (long award = meaningful(lot == null ? project.returns() : lot.returns()); award > smallest; award /= 2) {
            long minAward = award;
            Project changed = lot == null
                    ? project.withRules(project.rules().withMinAward(minAward))
                    : project.withLot(lot.id(), old -> old.withRules(old.rules().withMinAward(minAward)));
            if (job.evaluate(changed).plan() != null) {
                return Optional.of(new Cure(minAward, changed));
            }
        }
        return Optional.empty();
    }

    private static Optional<TokenAwards> among(@Nullable Lot lot, Rules rules, long returns, List<Workload> winners) {
        if (rules.minProviders() == null || Objects.requireNonNullElse(rules.minAward(), 0L) > 1) {
            return Optional.empty();
        }
        List<Workload> tokens = winners.stream()
                .filter(w -> w.quantity() < meaningful(returns) && w.provider().term(Term.LOCKED) == null)
                .toList();
        return tokens.isEmpty() || winners.size() - tokens.size() >= rules.minProviders()
                ? Optional.empty()
                : Optional.of(new TokenAwards(
                        lot,
                        tokens.stream().map(Workload::provider).toList(),
                        tokens.stream().mapToLong(Workload::quantity).min().orElseThrow()));
    }

    private static long meaningful(long returns) {
        return Math.max(2, Steering.usualSmallestAward(returns));
    }
}
