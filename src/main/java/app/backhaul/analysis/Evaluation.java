package app.backhaul.analysis;

import app.backhaul.allocation.Allocation;
import app.backhaul.allocation.Allocator;
import app.backhaul.allocation.Plan;
import app.backhaul.allocation.Search;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A project with its ranking and its plan. */
public record Evaluation(Project project, Ranking ranking, Allocation allocation) {

    public static Evaluation of(Project project) {
        return of(project, Search.unattended());
    }

    public static Evaluation of(Project project, Search search) {
        return of(project, Ranking.of(project), search);
    }

    public static Evaluation of(Project project, Ranking ranking, Search search) {
        return new Evaluation(project, ranking, Allocator.allocate(project, ranking, search));
    }

    public @Nullable Plan plan() {
        return allocation.plan();
    }

    /** 0 where there is no plan. */
    public long quantity(int provider) {
        Plan plan = plan();
        return plan == null ? 0 : plan.quantity(provider);
    }

    /** The total cost in the project's currency. */
    public String costText() {
        Plan plan = plan();
        return plan == null ? "no plan" : Numbers.money(plan.totalCost(), project.currency());
    }

    /** "4 % worse". Empty unless both have a plan and the same scores, as only then can their totals be compared. */
    public Optional<String> scoreAgainst(Evaluation other) {
        Plan mine = plan();
        Plan theirs = other.plan();
        List<Standing> ranked = other.ranking.ranked();
        boolean sameScores = ranked.size() == ranking.ranked().size()
                && project.method().equals(other.project.method())
                && IntStream.range(0, ranked.size())
                        .allMatch(i ->
                                ranked.get(i).score() == ranking.ranked().get(i).score());
        return mine == null || theirs == null || !sameScores || mine.totalScore() == theirs.totalScore()
                ? Optional.empty()
                : Optional.of(Wording.betterOrWorse(mine.totalScore(), theirs.totalScore()));
    }

    public Award award(Standing standing) {
        return new Award(standing, quantity(standing.index()));
    }

    /** The providers that get work, in order of rank. */
    public List<Award> awards() {
        return ranking.ranked().stream()
                .map(this::award)
                .filter(award -> award.quantity() > 0)
                .toList();
    }

    /** Commitments and locks that do not hold, because the provider gets no work. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Standing standing : ranking.standings()) {
            for (Term promise : List.of(Term.COMMITTED, Term.LOCKED)) {
                double quantity = standing.provider().termOr(promise, 0);
                if (quantity > 0 && (!standing.isRanked() || standing.provider().excluded())) {
                    warnings.add(standing.name() + " is "
                            + (standing.isRanked()
                                    ? "excluded"
                                    : standing.status().key()) + ", so its "
                            + promise.label().toLowerCase(Locale.ROOT) + " of " + Numbers.plain(quantity)
                            + " is void.");
                }
            }
        }
        return warnings;
    }
}
