package app.backhaul.ui.criteria;

import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Preference;
import app.backhaul.ranking.ClassFunction;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Rankings;
import app.backhaul.text.BadInputException;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.ChosenLot;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Whose limits the Criteria page shows and moves, one lot's or those that the lots share, and which quotes they judge. */
record LimitScope(Workbench bench) {
    private static final int MOST_NAMED = 3;

    /** Empty for the criterion's own limits. A lone lot counts only if it has limits of its own. */
    Optional<Lot> lot(Criterion criterion) {
        return ChosenLot.hasSeveral(bench.project())
                ? bench.lot()
                : withOwnLimits(criterion).stream().findFirst();
    }

    /** Whether the quotes of several lots are in view. */
    boolean isOverview() {
        return ChosenLot.isOverview(bench.project(), ChosenLot.scope(bench));
    }

    Criterion inForce(Criterion criterion) {
        return lot(criterion).map(lot -> lot.inForce(criterion)).orElse(criterion);
    }

    List<Lot> withOwnLimits(Criterion criterion) {
        return bench.project().lots().stream()
                .filter(lot -> lot.limits().containsKey(criterion.id()))
                .toList();
    }

    /** Limits that come back to the shared ones stop being the lot's own. Throws for what a lot cannot have. */
    Project withLimits(Project project, Criterion shared, Criterion changed) {
        Lot lot = lot(shared).orElse(null);
        if (lot == null) {
            return project.withCriterion(changed);
        }
        if ((shared.min() != null && changed.min() == null) || (shared.max() != null && changed.max() == null)) {
            throw new BadInputException("A lot can move a bound that all lots share, but not do without it.");
        }
        if (changed.equals(lot.inForce(shared))) {
            return project;
        }
        // A suggestion may bring a unit with it, which is always the criterion's.
        Criterion renamed = shared.withUnit(changed.unit());
        return changed.equals(renamed)
                ? project.withCriterion(renamed).withLot(lot.id(), old -> old.withLimits(shared.id(), null))
                : project.withCriterion(renamed).withLimitsIn(lot.id(), changed);
    }

    /** Whether the lot in view has limits of its own to give up. */
    boolean canGiveUp(Criterion criterion) {
        return bench.lot()
                .filter(lot ->
                        ChosenLot.hasSeveral(bench.project()) && lot.limits().containsKey(criterion.id()))
                .isPresent();
    }

    void giveUp(Criterion criterion) {
        lot(criterion)
                .ifPresent(lot -> bench.edit(
                        "Use the shared limits",
                        project -> project.withLot(lot.id(), old -> old.withLimits(criterion.id(), null))));
    }

    /** The rankings of the lots in view, as last ranked. */
    List<Ranking> rankings() {
        Rankings all = bench.results().ranked().get().rankings();
        return isOverview() ? all.lots() : List.of(all.of(bench.lotOrFirst().id()));
    }

    /** Those of them that the limits in view judge; all of them, where that is none. */
    List<Ranking> judged(Criterion criterion) {
        List<Ranking> sharing = rankings().stream()
                .filter(ranking -> !ranking.lot().limits().containsKey(criterion.id()))
                .toList();
        return sharing.isEmpty() ? rankings() : sharing;
    }

    /** For a scored criterion, as it is this moment. */
    ClassFunction function(Criterion criterion) {
        Project project = bench.project();
        String lot = bench.lotOrFirst().id();
        if (isOverview()) {
            Optional<Lot> sharing = project.lots().stream()
                    .filter(one -> !one.limits().containsKey(criterion.id()))
                    .findFirst();
            lot = sharing.map(Lot::id).orElse(lot);
            project = project.withLot(lot, one -> one.withLimits(criterion.id(), null));
        }
        return ClassFunction.of(project, lot)
                .get(project.criteria().stream().map(Criterion::id).toList().indexOf(criterion.id()));
    }

    String sentence(Criterion criterion) {
        if (criterion.preference() == Preference.NONE) {
            return "";
        }
        if (!isOverview()) {
            return canGiveUp(criterion)
                    ? "This lot has limits of its own."
                    : "This lot has the shared limits. Change one here to give it its own.";
        }
        List<Lot> own = withOwnLimits(criterion);
        if (own.isEmpty()) {
            return "All lots share these limits. Choose one to give it its own.";
        }
        return (own.size() == 1 ? "1 lot has limits of its own: " : own.size() + " lots have limits of their own: ")
                + own.stream().limit(MOST_NAMED).map(Lot::name).collect(Collectors.joining("; "))
                + (own.size() > MOST_NAMED ? "; …" : ".");
    }
}
