package app.backhaul.ui.summary;

import app.backhaul.allocation.Plan;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.diagnosis.Remedy;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Scope;
import app.backhaul.model.Project;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.report.wording.DeliveryWords;
import app.backhaul.report.wording.ObstacleWords;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.report.wording.RestrictionWords;
import app.backhaul.text.Numbers;
import app.backhaul.ui.document.MissingInput;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.ChosenLot;
import app.backhaul.ui.results.Note;
import app.backhaul.ui.results.PlanWatch;
import app.backhaul.ui.results.Reading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;

/** What the side panel says of the plan: its cost, what the latest edit did, and what stands in its way. */
final class SummaryController {
    private final Workbench bench;
    private final PlanWatch watch;
    private final Reading<String> qualityEffect;

    SummaryController(Workbench bench, PlanWatch watch) {
        this.bench = bench;
        this.watch = watch;
        qualityEffect = new Reading<>(bench, "");
    }

    String title() {
        Project project = ChosenLot.scope(bench).of(bench.project());
        if (showsOneLot()) {
            return project.lots().get(0).name() + ": " + Numbers.count(project.returns(), "return");
        }
        return project.returns() == 0
                ? "Plan"
                : "Plan for " + Numbers.count(project.returns(), "return")
                        + (ChosenLot.hasSeveral(project)
                                ? " in " + Numbers.count(project.lots().size(), "lot")
                                : "");
    }

    /** Of several. */
    boolean showsOneLot() {
        return ChosenLot.hasSeveral(bench.project()) && bench.lot().isPresent();
    }

    String cost() {
        PlanWatch.Shown shown = watch.shown().get();
        if (shown.evaluation().plan() != null) {
            return PlanWords.cost(scoped(shown.evaluation()));
        }
        return shown.state() == PlanWatch.State.FAILED
                ? "Not worked out"
                : shown.isImpossible() && !isTooEarly(shown.evaluation()) ? "No plan" : "No plan yet";
    }

    /** What the latest edit did to the cost. */
    String effect() {
        Evaluation now = scoped(watch.shown().get().evaluation());
        Plan plan = now.plan();
        return plan == null
                ? ""
                : bench.results()
                        .beforeLastEdit()
                        .flatMap(earlier -> Optional.ofNullable(scoped(earlier).plan())
                                .map(before -> plan.totalCost() - before.totalCost())
                                .filter(extra -> Math.abs(extra) >= 0.005)
                                .map(extra -> "Your last change " + (extra > 0 ? "adds " : "saves ")
                                        + Numbers.money(
                                                Math.abs(extra), now.project().currency())))
                        .orElse("total cost");
    }

    /** What it did to the average that it changed most. */
    ReadOnlyObjectProperty<String> qualityEffect() {
        return qualityEffect.property();
    }

    void refresh() {
        Evaluation now = watch.shown().get().evaluation();
        Scope scope = ChosenLot.scope(bench);
        bench.results()
                .beforeLastEdit()
                .filter(earlier -> now.plan() != null)
                .ifPresentOrElse(
                        earlier -> qualityEffect.update(job -> {
                            String words = DeliveryWords.differences(scope.of(now), scope.of(earlier), 1);
                            return words.isEmpty() ? "" : words + " before";
                        }),
                        () -> qualityEffect.set(""));
    }

    List<StandingRow> rows() {
        Evaluation evaluation = watch.shown().get().evaluation();
        Scope scope = ChosenLot.scope(bench);
        return ChosenLot.isOverview(bench.project(), scope)
                ? StandingRow.ofProviders(evaluation)
                // The ranking never waits for the plan, so it may be the newer of the two.
                : StandingRow.ofLot(
                        bench.results()
                                .ranked()
                                .get()
                                .rankings()
                                .of(bench.lotOrFirst().id()),
                        scoped(evaluation));
    }

    /** Why there is no plan and what would give one, then what the project still needs. */
    Trouble trouble() {
        PlanWatch.Shown shown = watch.shown().get();
        Evaluation evaluation = shown.evaluation();
        Note.Action again = new Note.Action("Search again", bench.results()::searchAgain);
        if (!shown.isSearched()) {
            return shown.state() == PlanWatch.State.FAILED
                    ? new Trouble(shown.caveat(), List.of(again), List.of())
                    : Trouble.NONE;
        }
        List<Note.Action> cures = new ArrayList<>();
        evaluation.allocation().remedies().forEach(remedy -> cures.add(remedy(evaluation, remedy)));
        if (evaluation.allocation().proof() == Solution.Proof.UNFINISHED && shown.state() == PlanWatch.State.CURRENT) {
            cures.add(again);
        }
        return new Trouble(
                evaluation.plan() != null
                        ? (shown.state() == PlanWatch.State.CURRENT ? shown.caveat() : "")
                        : isTooEarly(evaluation) ? "" : ObstacleWords.reason(evaluation),
                cures,
                MissingInput.of(evaluation.project(), mostInNeed(evaluation)).stream()
                        .map(need -> new Note.Action(need.sentence(), () -> bench.goTo(need.place())))
                        .toList());
    }

    /** How the search stands while it runs; empty once it has ended. */
    String progress() {
        PlanWatch.Shown shown = watch.shown().get();
        return shown.state() == PlanWatch.State.CURRENT || shown.state() == PlanWatch.State.FAILED
                ? ""
                : shown.caveat();
    }

    record Trouble(String reason, List<Note.Action> cures, List<Note.Action> needs) {
        static final Trouble NONE = new Trouble("", List.of(), List.of());
    }

    private Note.Action remedy(Evaluation evaluation, Remedy remedy) {
        String words = RestrictionWords.remedy(evaluation.project(), remedy);
        return new Note.Action(words, () -> {
            if (watch.isOfProject(evaluation)) {
                bench.edit(words, project -> remedy.changed());
            }
        });
    }

    /** The first lot with an incomplete quote, or else one in which somebody is ranked. */
    private static Ranking mostInNeed(Evaluation evaluation) {
        return Collections.min(
                evaluation.rankings().lots(),
                Comparator.comparing((Ranking lot) ->
                                lot.standings().stream().noneMatch(s -> s.status() == Standing.Status.INCOMPLETE))
                        .thenComparing(lot -> lot.ranked().isEmpty()));
    }

    private static boolean isTooEarly(Evaluation evaluation) {
        return evaluation.project().providers().isEmpty()
                || evaluation.project().returns() == 0;
    }

    private Evaluation scoped(Evaluation evaluation) {
        return ChosenLot.scope(bench).of(evaluation);
    }
}
