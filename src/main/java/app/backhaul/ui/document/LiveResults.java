package app.backhaul.ui.document;

import app.backhaul.allocation.Plan;
import app.backhaul.allocation.Quantities;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.allocation.planning.Search;
import app.backhaul.analysis.Evaluation;
import app.backhaul.model.Project;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Rankings;
import app.backhaul.report.wording.Phrases;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** Keeps the ranking and the plan in step with the document. The ranking never waits for the plan. */
public final class LiveResults {
    public record Ranked(Project project, Rankings rankings) {
        /** That of the first lot. */
        public Ranking ranking() {
            return rankings.first();
        }
    }

    /** What the latest edit did to the cost and, where that can be said, to the total score. */
    public record Effect(String edit, double extraCost, Optional<String> score) {}

    private final Document document;
    private final Background ranker = new Background();
    private final Background solver = new Background();
    private final ReadOnlyObjectWrapper<Ranked> ranked = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Evaluation> evaluation = new ReadOnlyObjectWrapper<>();
    private final AtomicBoolean settle = new AtomicBoolean();
    private @Nullable Evaluation beforeEdit;

    public LiveResults(Document document) {
        this.document = document;

        ranked.set(new Ranked(Project.blank(), Rankings.EMPTY));
        evaluation.set(Evaluation.of(Project.blank(), Rankings.EMPTY, Search.unattended()));
        document.lastEdit()
                .addListener((property, old, step) -> beforeEdit =
                        step.filter(s -> s.before().equals(evaluation.get().project()))
                                        .isPresent()
                                ? evaluation.get()
                                : null);
        document.projectProperty().addListener((property, old, project) -> evaluate(project));
    }

    /** May be for a project a moment older than the document's. */
    public ReadOnlyObjectProperty<Ranked> ranked() {
        return ranked.getReadOnlyProperty();
    }

    /** May be for an older project than the document's, or the best so far of a search that goes on. */
    public ReadOnlyObjectProperty<Evaluation> evaluation() {
        return evaluation.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty slow() {
        return solver.slow();
    }

    public boolean isStale() {
        return !evaluation.get().project().equals(document.project());
    }

    /** Ends the running search with the best plan that it has. */
    public void settleForBestSoFar() {
        settle.set(true);
    }

    public Optional<Effect> effect() {
        Plan before = beforeEdit == null ? null : beforeEdit.plan();
        Plan after = evaluation.get().plan();
        if (beforeEdit == null
                || before == null
                || after == null
                || beforeEdit.project().equals(evaluation.get().project())) {
            return Optional.empty();
        }
        Optional<String> score = evaluation.get().hasScoresOf(beforeEdit) && after.totalScore() != before.totalScore()
                ? Optional.of(Phrases.betterOrWorse(after.totalScore(), before.totalScore()))
                : Optional.empty();
        return document.lastEdit()
                .get()
                .map(step -> new Effect(step.label(), after.totalCost() - before.totalCost(), score));
    }

    private void evaluate(Project project) {
        settle.set(false);
        Quantities earlier = evaluation.get().quantities();
        // Whichever worker comes first ranks for both, so the plan does not wait a frame for the ranking to come back.
        FutureTask<Rankings> shared = new FutureTask<>(() -> Rankings.of(project));
        ranker.run(job -> new Ranked(project, get(shared)), ranked::set);
        solver.run(
                job -> {
                    Rankings ranking = get(shared);
                    Consumer<Allocation> early =
                            best -> Platform.runLater(() -> evaluation.set(new Evaluation(project, ranking, best)));
                    Evaluation result = Evaluation.of(
                            project,
                            ranking,
                            Search.until(() -> settle.get() || job.stop().getAsBoolean())
                                    .reporting(earlier, early));
                    if (result.allocation().status() != Allocation.Status.SOLVED) {
                        job.checkRunning();
                    }
                    return result;
                },
                evaluation::set);
    }

    private static Rankings get(FutureTask<Rankings> task) {
        task.run();
        try {
            return task.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException("The providers could not be ranked.", e);
        }
    }
}
