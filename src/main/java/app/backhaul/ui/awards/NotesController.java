package app.backhaul.ui.awards;

import app.backhaul.allocation.Plan;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Scope;
import app.backhaul.analysis.Workload;
import app.backhaul.analysis.shares.Crumbs;
import app.backhaul.analysis.shares.Moves;
import app.backhaul.analysis.shares.NearBreak;
import app.backhaul.analysis.shares.TokenAwards;
import app.backhaul.arithmetic.Tolerance;
import app.backhaul.model.Project;
import app.backhaul.model.ProviderId;
import app.backhaul.model.method.Adjustment;
import app.backhaul.report.PlanSections;
import app.backhaul.report.wording.DeliveryWords;
import app.backhaul.report.wording.Phrases;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.report.wording.ShareWords;
import app.backhaul.report.wording.WhatIfWords;
import app.backhaul.text.Numbers;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.ChosenLot;
import app.backhaul.ui.results.Note;
import app.backhaul.ui.results.PlanWatch;
import app.backhaul.ui.results.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.jspecify.annotations.Nullable;

/** What must be said beneath the plan, the things to act on first. */
final class NotesController {
    private static final int MOST_NEAR_BREAKS = 5;
    private static final int MOST_NAMED = 3;

    /** @param background what shapes the plan, and calls for nothing */
    record Notes(List<Note> first, List<Note> background) {}

    private final Workbench bench;
    private final PlanWatch watch;
    private final Reading<Notes> notes;
    private final Trial<Map<TokenAwards, Optional<TokenAwards.Cure>>> cured;
    /** Whether the budget buys better quality. */
    private final Trial<Boolean> improvable;

    private final Trial<Evaluation> rebalanced;
    private final Trial<Optional<Project>> swept;

    NotesController(Workbench bench, PlanWatch watch) {
        this.bench = bench;
        this.watch = watch;
        notes = new Reading<>(bench, new Notes(List.of(), List.of()));
        cured = new Trial<>(bench, watch, this::refresh);
        improvable = new Trial<>(bench, watch, this::refresh);
        rebalanced = new Trial<>(bench, watch, this::refresh);
        swept = new Trial<>(bench, watch, this::refresh);
    }

    ReadOnlyObjectProperty<Notes> notes() {
        return notes.property();
    }

    void refresh() {
        Evaluation evaluation = watch.shown().get().evaluation();
        Scope scope = ChosenLot.scope(bench);
        Map<TokenAwards, Optional<TokenAwards.Cure>> cures =
                cured.outcomeFor(evaluation).orElse(Map.of());
        boolean buysMore = improvable.outcomeFor(evaluation).orElse(false);
        Optional<Evaluation> afresh = rebalanced.outcomeFor(evaluation);
        Optional<Project> withoutCrumbs = swept.outcomeFor(evaluation).flatMap(cure -> cure);
        notes.update(job -> {
            List<Note> all = new ArrayList<>();
            moves(evaluation, afresh).ifPresent(all::add);
            TokenAwards.of(evaluation).forEach(tokens -> all.add(tokens(evaluation, tokens, cures)));
            Crumbs.of(evaluation).ifPresent(crumbs -> all.add(crumbs(evaluation, crumbs, withoutCrumbs)));
            budget(evaluation, buysMore).ifPresent(all::add);
            List<String> warnings = PlanWords.warnings(evaluation);
            // In a list, each of these stands on its own row.
            if (ChosenLot.isOverview(evaluation.project(), scope)) {
                warnings.forEach(warning -> all.add(Note.warning(warning)));
                overruns(evaluation).ifPresent(all::add);
            }
            all.addAll(nearBreaks(evaluation, scope));
            if (all.isEmpty() && evaluation.plan() != null && ChosenLot.isOverview(evaluation.project(), scope)) {
                all.add(Note.plain("Click a cell to see why, or to lock or exclude it."));
            }
            return new Notes(
                    all,
                    Stream.concat(
                                    PlanSections.influences(evaluation).stream(),
                                    DeliveryWords.priceInQuality(evaluation.project()).stream())
                            .filter(text -> !warnings.contains(text))
                            .map(Note::plain)
                            .toList());
        });
    }

    void findCures() {
        swept.start(now -> Crumbs.of(now).isPresent(), (now, job) -> Crumbs.cure(now.project(), job));
        rebalanced.start(
                now -> now.allocation().moved().orElse(0) > 0,
                (now, job) -> job.evaluate(adjusted(now.project(), Adjustment.REBALANCE)));
        improvable.start(
                now -> now.project().rules().maxTotalCost() != null
                        && now.project().method().priority() < 1,
                (now, job) -> isBetter(job.evaluate(qualityFirst(now.project())).plan(), now.plan()));
        cured.start(
                now -> !TokenAwards.of(now).isEmpty(),
                (now, job) -> TokenAwards.of(now).stream()
                        .collect(Collectors.toMap(tokens -> tokens, tokens -> tokens.cure(now.project(), job))));
    }

    void rest() {
        cured.stop();
        improvable.stop();
        rebalanced.stop();
        swept.stop();
    }

    private Optional<Note> moves(Evaluation evaluation, Optional<Evaluation> afresh) {
        Project project = evaluation.project();
        if (evaluation.plan() != null
                && project.hasLockOrExclusion()
                && project.method().adjustment() == Adjustment.REBALANCE) {
            return Optional.of(Note.plain(
                    "Everything is rebalanced around your locks and exclusions.",
                    adjusting("Move as little as possible", Adjustment.FEWEST_MOVES)));
        }
        return Moves.of(evaluation)
                .map(moves -> Note.plain(
                        ShareWords.moves(moves, project.currency())
                                + afresh.filter(other -> other.plan() != null
                                                && !other.quantities().equals(evaluation.quantities()))
                                        .map(other -> " If the rest is rebalanced around them, "
                                                + WhatIfWords.against(other, evaluation) + ".")
                                        .orElse(""),
                        adjusting("Rebalance everything", Adjustment.REBALANCE)));
    }

    private Note.Action adjusting(String label, Adjustment adjustment) {
        return new Note.Action(label, () -> bench.edit(label, p -> adjusted(p, adjustment)));
    }

    private static Project adjusted(Project project, Adjustment adjustment) {
        return project.withMethod(project.method().withAdjustment(adjustment));
    }

    private Note tokens(Evaluation evaluation, TokenAwards tokens, Map<TokenAwards, Optional<TokenAwards.Cure>> cures) {
        String words = ShareWords.tokenAwards(tokens);
        return cures.getOrDefault(tokens, Optional.empty())
                .map(cure -> Note.warning(words, adopting(ShareWords.cure(cure), evaluation, cure.changed())))
                .orElse(Note.warning(
                        words + (cures.containsKey(tokens) ? " No larger smallest award leaves a plan." : "")));
    }

    private Note crumbs(Evaluation evaluation, Crumbs crumbs, Optional<Project> cure) {
        String words = ShareWords.crumbs(crumbs);
        return cure.map(changed -> Note.warning(words, adopting("Award at least 1 % of a lot", evaluation, changed)))
                .orElse(Note.warning(words));
    }

    /** Does nothing once the project has moved on from the plan on which the change was tried. */
    private Note.Action adopting(String label, Evaluation triedOn, Project changed) {
        return new Note.Action(label, () -> {
            if (watch.isOfProject(triedOn)) {
                bench.edit(label, project -> changed);
            }
        });
    }

    private Optional<Note> budget(Evaluation evaluation, boolean buysMore) {
        Project project = evaluation.project();
        Double budget = project.rules().maxTotalCost();
        Plan plan = evaluation.plan();
        if (budget == null || plan == null) {
            return Optional.empty();
        }
        String amount = Numbers.money(budget, project.currency());
        String spare = Numbers.money(Math.max(0, budget - plan.totalCost()), project.currency());
        if (project.method().priority() == 1) {
            return Optional.of(Note.plain(
                    "Quality comes first within your total budget of " + amount + ", of which " + spare + " is left."));
        }
        String left = "The plan leaves " + spare + " of your total budget of " + amount + ".";
        return Optional.of(
                buysMore
                        ? Note.plain(
                                left,
                                new Note.Action(
                                        "Get the best quality for this money",
                                        () -> bench.edit("Put quality first", NotesController::qualityFirst)))
                        : Note.plain(left));
    }

    private static Project qualityFirst(Project project) {
        return project.withMethod(project.method().withPriority(1));
    }

    private static boolean isBetter(@Nullable Plan tried, @Nullable Plan now) {
        return tried != null && now != null && Tolerance.exceeds(now.totalScore(), tried.totalScore());
    }

    private static Optional<Note> overruns(Evaluation evaluation) {
        List<String> names = evaluation.winners().stream()
                .filter(Workload::isStretched)
                .map(Workload::name)
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Note.warning("Above a stated limit: "
                        + (names.size() > MOST_NAMED ? Numbers.count(names.size(), "provider") : Phrases.list(names))
                        + ". Click a provider's total once they confirm."));
    }

    private static List<Note> nearBreaks(Evaluation evaluation, Scope scope) {
        Set<ProviderId> working = scope.of(evaluation).winners().stream()
                .map(w -> w.provider().id())
                .collect(Collectors.toSet());
        List<NearBreak> near = NearBreak.of(evaluation).stream()
                .filter(each -> working.contains(each.provider().id())
                        && (scope.lot() == null
                                || each.lot() == null
                                || each.lot().id().equals(scope.lot())))
                .toList();
        List<Note> said = new ArrayList<>();
        near.stream()
                .limit(MOST_NEAR_BREAKS)
                .forEach(each -> said.add(Note.plain(
                        ShareWords.nearBreak(each, evaluation.project().currency()))));
        if (near.size() > MOST_NEAR_BREAKS) {
            said.add(Note.plain("More shares are just short of a lower price; each says so when it is clicked."));
        }
        return said;
    }
}
