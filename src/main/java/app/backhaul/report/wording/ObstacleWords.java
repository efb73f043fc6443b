package app.backhaul.report.wording;

import app.backhaul.allocation.diagnosis.Impasse;
import app.backhaul.allocation.diagnosis.Obstacle;
import app.backhaul.allocation.diagnosis.Restriction;
import app.backhaul.analysis.Evaluation;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.model.method.GoalBoundRule;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import java.util.Objects;

/** Says, with numbers, why there is no plan. */
public final class ObstacleWords {
    private ObstacleWords() {}

    /** Empty where there is a plan. */
    public static String reason(Evaluation evaluation) {
        Project project = evaluation.whole().project();
        Obstacle obstacle = evaluation.allocation().obstacle();
        if (obstacle == null) {
            return evaluation.plan() != null
                    ? ""
                    : "The search stopped before it had found a plan or shown that there is none.";
        }
        if (obstacle instanceof Obstacle.NobodyRanked none) {
            return "No provider can take any of the " + Numbers.count(project.returns(), "return") + ": "
                    + Numbers.whole(none.unacceptable()) + (project.isTender() ? " quotes" : "") + " unacceptable, "
                    + Numbers.whole(none.incomplete()) + " incomplete.";
        }
        if (obstacle instanceof Obstacle.Unquoted unquoted) {
            return "Nobody acceptable quotes for "
                    + Phrases.list(unquoted.lots().stream()
                            .map(lot -> lot.name() + " (" + Numbers.count(lot.returns(), "return") + ")")
                            .toList())
                    + "."
                    + evaluation.whole().rankings().of(unquoted.lots().get(0).id()).standings().stream()
                            .filter(standing -> standing.status() == Standing.Status.UNACCEPTABLE)
                            .findFirst()
                            .map(standing -> " " + standing.name() + ": " + StandingWords.reason(standing))
                            .orElse("");
        }
        if (obstacle instanceof Obstacle.Shortage shortage) {
            return shortage(project, shortage);
        }
        if (obstacle instanceof Obstacle.Clash clash) {
            return (clash.restrictions().size() == 1 ? "One rule cannot be met: " : "These cannot all hold: ")
                    + RestrictionWords.list(project, clash.restrictions()) + ". "
                    + (clash.lot() == null || clash.lot().isSole()
                            ? ""
                            : clash.lot().name() + ": ") + arithmetic(project, clash);
        }
        if (obstacle instanceof Obstacle.OverBudget over) {
            return "The total budget is " + Numbers.money(over.budget(), project.currency())
                    + ", but" + atFullStretch(project) + " the cheapest plan costs "
                    + Numbers.money(over.cheapest(), project.currency()) + ".";
        }
        if (obstacle instanceof Obstacle.GoalsOutOfReach out) {
            return "Under \"" + GoalBoundRule.STATED_VS_STRETCHED.label() + "\" a plan must cost at most "
                    + Numbers.money(
                            Math.min(
                                    out.goals().cost().worst(),
                                    Objects.requireNonNullElse(project.rules().maxTotalCost(), Double.MAX_VALUE)),
                            project.currency())
                    + " and have a total score of at most "
                    + Numbers.brief(out.goals().score().worst()) + ", and no split does both, even at full stretch.";
        }
        return obstacle == Obstacle.Missing.PROVIDERS ? "There are no providers yet." : "There are 0 returns to split.";
    }

    /** " even at full stretch", or nothing where no stretch is allowed. */
    static String atFullStretch(Project project) {
        boolean stretches = !project.uncertainty().equals(Uncertainty.NONE)
                || project.providers().stream()
                        .anyMatch(p ->
                                p.termOr(Term.CAPACITY_UNCERTAINTY, 0) > 0 || p.termOr(Term.BUDGET_UNCERTAINTY, 0) > 0);
        return stretches ? " even at full stretch" : "";
    }

    private static String shortage(Project project, Obstacle.Shortage shortage) {
        String lots = !project.isTender()
                ? ""
                : shortage.lots().size() == project.lots().size()
                                && project.lots().size() > 1
                        ? " in all lots together"
                        : " in "
                                + Phrases.list(
                                        shortage.lots().stream().map(Lot::name).toList());
        return Numbers.count(shortage.returns(), "return") + lots + ", but the providers can take "
                + Numbers.whole(shortage.capacity()) + atFullStretch(project) + ": "
                + Numbers.whole(shortage.returns() - shortage.capacity()) + " short."
                + (shortage.leftOut() == 0
                        ? ""
                        : " That leaves out "
                                + Numbers.count(shortage.leftOut(), "unacceptable, incomplete or excluded provider")
                                + ".");
    }

    private static String arithmetic(Project project, Obstacle.Clash clash) {
        Impasse impasse = clash.impasse();
        if (impasse instanceof Impasse.OverPromised over) {
            return "That promises " + Numbers.whole(over.promised()) + ", out of "
                    + Numbers.count(over.returns(), "return") + ".";
        }
        if (impasse instanceof Impasse.CannotTake small) {
            return small.provider() + " must get at least " + Numbers.whole(small.least()) + ", but can take at most "
                    + Numbers.whole(small.most()) + ".";
        }
        if (impasse instanceof Impasse.TooFewUsable few) {
            return "Only " + Numbers.count(few.providers(), "provider") + " can be given work.";
        }
        if (impasse instanceof Impasse.TooManyUsed many) {
            return Numbers.count(many.providers(), "provider") + " would have to be used.";
        }
        if (impasse instanceof Impasse.Uncovered gap) {
            String who = clash.restrictions().stream()
                    .filter(r -> r.kind() == Restriction.Kind.MAX_SHARE
                            && clash.restrictions().stream().allMatch(other -> other.provider() == null))
                    .findFirst()
                    .map(share -> "At most " + Numbers.count(gap.providers(), "provider") + " at "
                            + Numbers.percent(share.amount(project) / 100) + " each")
                    .orElse(atFullStretch(project).isEmpty() ? "That" : "Even at full stretch, that");
            return who + " covers " + Numbers.percent(Math.floor(1000.0 * gap.covered() / gap.returns()) / 1000)
                    + " of the returns: " + Numbers.whole(gap.covered()) + " of " + Numbers.whole(gap.returns()) + ".";
        }
        if (impasse instanceof Impasse.OrdersTooLarge large) {
            return "The smallest such orders add up to " + Numbers.whole(large.smallest()) + ", out of "
                    + Numbers.count(large.returns(), "return") + ".";
        }
        return "No orders of the allowed sizes add up to "
                + Numbers.count(((Impasse.NoFit) impasse).returns(), "return") + ".";
    }
}
