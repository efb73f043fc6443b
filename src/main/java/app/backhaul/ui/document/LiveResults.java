package app.backhaul.ui.document;

import app.backhaul.allocation.Quantities;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.allocation.planning.Search;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.model.Project;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Rankings;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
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

    /** Finds the plan. */
    interface Planner {
        Evaluation plan(Project project, Rankings rankings, Search search);
    }

    /** @param edition counts the projects that were asked about, so that a late answer is known as one */
    private record Found(long edition, Evaluation evaluation, boolean provisional) {}

    /** How long a search that is no longer wanted may go on for a first plan, once others have been stopped without one. */
    private static final long FIRST_PLAN_NANOS = 500_000_000;

    private final Document document;
    private final Threads threads;
    private final Planner planner;
    private final Background ranker;
    private final Background solver;
    private final ReadOnlyObjectWrapper<Ranked> ranked = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Evaluation> evaluation = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper provisional = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<Optional<Throwable>> failure = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final AtomicBoolean settle = new AtomicBoolean();
    private volatile boolean starved;
    private final AtomicLong asked = new AtomicLong();
    private Found shown;
    private @Nullable Evaluation beforeEdit;

    LiveResults(Document document, Threads threads, Planner planner) {
        this.document = document;
        this.threads = threads;
        this.planner = planner;
        ranker = new Background(threads);
        solver = new Background(threads);
        shown = new Found(0, Evaluation.of(Project.blank(), Rankings.EMPTY, Search.unattended()), false);
        ranked.set(new Ranked(Project.blank(), Rankings.EMPTY));
        evaluation.set(shown.evaluation());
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

    /** May be {@link #isStale stale} or {@link #provisional}. */
    public ReadOnlyObjectProperty<Evaluation> evaluation() {
        return evaluation.getReadOnlyProperty();
    }

    /** Whether the evaluation is the best so far while searching goes on. It changes just before the evaluation does. */
    public ReadOnlyBooleanProperty provisional() {
        return provisional.getReadOnlyProperty();
    }

    /** Why the search for the document's plan broke off. While there is one, the evaluation must not be shown as current. */
    public ReadOnlyObjectProperty<Optional<Throwable>> failure() {
        return failure.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty slow() {
        return solver.slow();
    }

    /** Whether the evaluation is of another project than the document's. */
    public boolean isStale() {
        return !evaluation.get().project().equals(document.project());
    }

    /** Whether the evaluation is the last word on the document's project. */
    public boolean isFinal() {
        return !isStale() && !provisional.get() && failure.get().isEmpty();
    }

    /** Ends the running search with the best plan that it has. */
    public void settleForBestSoFar() {
        settle.set(true);
    }

    /** After a failure, or a search that was stopped. */
    public void searchAgain() {
        evaluate(document.project());
    }

    /** The evaluation from before the latest edit, where there was a plan both before and after it. */
    public Optional<Evaluation> beforeLastEdit() {
        Evaluation now = evaluation.get();
        return Optional.ofNullable(beforeEdit)
                .filter(earlier -> earlier.plan() != null
                        && now.plan() != null
                        && !earlier.project().equals(now.project()));
    }

    private void evaluate(Project project) {
        long edition = asked.incrementAndGet();
        settle.set(false);
        failure.set(Optional.empty());
        Quantities earlier = evaluation.get().quantities();
        // Whichever worker comes first ranks for both, so the plan does not wait a frame for the ranking to come back.
        FutureTask<Rankings> shared = new FutureTask<>(() -> Rankings.of(project));
        ranker.run(job -> new Ranked(project, get(shared)), ranked::set);
        solver.run(
                job -> {
                    try {
                        return search(edition, project, get(shared), earlier, job);
                    } catch (CancellationException e) {
                        throw e;
                    } catch (RuntimeException | Error e) {
                        threads.screen().execute(() -> fail(edition, e));
                        throw e;
                    }
                },
                this::show,
                refusal -> {});
    }

    private Found search(long edition, Project project, Rankings rankings, Quantities earlier, Job job) {
        long start = threads.nanos().getAsLong();
        boolean mayStopEarly = !starved;
        AtomicBoolean hasPlan = new AtomicBoolean();
        // Once a search has given a plan, any grace would only keep the next edit's plan waiting.
        BooleanSupplier superseded = () -> job.stop().getAsBoolean() || (hasPlan.get() && edition != asked.get());
        BooleanSupplier stop = () -> settle.get()
                || (superseded.getAsBoolean()
                        && (mayStopEarly || hasPlan.get() || threads.nanos().getAsLong() - start > FIRST_PLAN_NANOS));
        Evaluation result = planner.plan(project, rankings, Search.until(stop).reporting(earlier, best -> {
            hasPlan.set(true);
            Found early = new Found(edition, new Evaluation(project, rankings, best), true);
            threads.screen().execute(() -> show(early));
        }));
        if (!superseded.getAsBoolean()) {
            starved = false;
            return new Found(edition, result, false);
        }
        if (result.plan() == null) {
            starved = true;
            throw new CancellationException();
        }
        boolean proven = result.allocation().status() == Allocation.Status.SOLVED;
        if (!proven && hasPlan.get()) {
            // What a search holds when it is cut short may be rougher than the plan that it has already shown.
            throw new CancellationException();
        }
        return new Found(edition, result, !proven);
    }

    private void show(Found found) {
        if (found.edition() > shown.edition() || (found.edition() == shown.edition() && shown.provisional())) {
            shown = found;
            provisional.set(found.provisional());
            evaluation.set(found.evaluation());
        }
    }

    private void fail(long edition, Throwable cause) {
        if (edition == asked.get()) {
            shown = new Found(edition, shown.evaluation(), false);
            failure.set(Optional.of(cause));
            provisional.set(false);
        }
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
