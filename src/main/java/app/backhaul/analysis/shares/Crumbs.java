package app.backhaul.analysis.shares;

import app.backhaul.analysis.Award;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.editing.Steering;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Term;
import app.backhaul.ranking.Standing;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A tender's awards that are too small a part of their lots to be worth a contract, smallest first. */
public record Crumbs(List<Award> awards) {
    /** Not what the user has asked for by a lock, a commitment or a smallest award. Empty while {@link TokenAwards} has the word. */
    public static Optional<Crumbs> of(Evaluation evaluation) {
        List<Award> small = evaluation.project().lots().size() < 2
                        || !TokenAwards.of(evaluation).isEmpty()
                ? List.of()
                : evaluation.awards().stream()
                        .filter(Crumbs::isCrumb)
                        .sorted(Comparator.comparingLong(Award::quantity))
                        .toList();
        return small.isEmpty() ? Optional.empty() : Optional.of(new Crumbs(small));
    }

    /** The usual smallest award in every lot that has none, or the next crumb would fall in another. Empty where that leaves no plan. */
    public static Optional<Project> cure(Project project, Job job) {
        Project ruled =
                project.withEachLot(lot -> hasSmallestAward(lot) || Steering.usualSmallestAward(lot.returns()) == 0
                        ? lot
                        : lot.withRules(lot.rules().withMinAward(Steering.usualSmallestAward(lot.returns()))));
        return job.evaluate(ruled).plan() == null ? Optional.empty() : Optional.of(ruled);
    }

    private static boolean isCrumb(Award award) {
        Standing standing = award.standing();
        Lot lot = standing.lot();
        return award.quantity() > 0
                && award.quantity() < Steering.usualSmallestAward(lot.returns())
                && !hasSmallestAward(lot)
                && standing.provider().term(Term.LOCKED) == null
                && standing.quote().term(QuoteTerm.LOCKED) == null
                && standing.quote().term(QuoteTerm.COMMITTED) == null;
    }

    private static boolean hasSmallestAward(Lot lot) {
        return Objects.requireNonNullElse(lot.rules().minAward(), 0L) > 1;
    }
}
