package app.backhaul.ui.results;

import app.backhaul.allocation.Solution;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.ui.document.LiveResults;
import app.backhaul.ui.document.Workbench;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** Says which plan may be shown and how far it can be trusted, and keeps other searches out of the plan's way. */
public final class PlanWatch {
    public enum State {
        CURRENT,
        /** It is valid, and the search for a better one goes on. */
        PROVISIONAL,
        /** It is from before the latest edit, and the next one is keeping the user waiting. */
        OUT_OF_DATE,
        /** There is nothing to show yet. */
        AWAITED,
        FAILED
    }

    /** While a plan is awaited or has failed, the evaluation holds the ranking and no plan. */
    public record Shown(Evaluation evaluation, State state) {
        /** Whether the evaluation is the outcome of a search, and not a stand-in for one. */
        public boolean isSearched() {
            return state != State.AWAITED && state != State.FAILED;
        }

        public boolean isImpossible() {
            return evaluation.allocation().status() == Allocation.Status.NO_PLAN;
        }

        /** A word to stand beside its cost; empty once the search has ended. */
        public String badge() {
            return state == State.PROVISIONAL ? "Provisional" : state == State.OUT_OF_DATE ? "Out of date" : "";
        }

        /** What must be said before its figures are believed; empty for a proven one. */
        public String caveat() {
            return switch (state) {
                case CURRENT -> PlanWords.unproven(evaluation);
                case PROVISIONAL -> "This plan keeps every rule, but is not yet proven best.";
                case OUT_OF_DATE -> "Out of date: working out the new plan…";
                case AWAITED -> "Working out the plan…";
                case FAILED -> "The search broke off, so there is no current plan. Your project is unharmed.";
            };
        }
    }

    /** Quick answers may finish, or none would during a drag. */
    private static final long GRACE_NANOS = 40_000_000;

    private static final Allocation NOT_SEARCHED =
            new Allocation(Solution.Proof.UNFINISHED, null, null, null, null, 0, List.of());

    private final Workbench bench;
    private final LiveResults results;
    private final ReadOnlyObjectWrapper<Shown> shown = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Optional<Evaluation>> settled = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final AtomicLong edits = new AtomicLong();
    /** That of a project which was open before this one. */
    private @Nullable Evaluation foreign;

    private @Nullable Evaluation timed;
    private boolean overdue;

    public PlanWatch(Workbench bench) {
        this.bench = bench;
        results = bench.results();
        // Counted when the project is merely marked as changed, which is before anyone hears of its results.
        bench.document().projectProperty().addListener(property -> edits.incrementAndGet());
        Stream.of(bench.document().projectProperty(), results.ranked(), results.evaluation(), results.failure())
                .forEach(source -> source.addListener((property, old, now) -> update()));
        bench.document().openings().addListener((property, old, count) -> startAfresh());
        startAfresh();
    }

    public ReadOnlyObjectProperty<Shown> shown() {
        return shown.getReadOnlyProperty();
    }

    /** The last word on the document's project; empty until the search has ended. Whatever solves again waits for it. */
    public ReadOnlyObjectProperty<Optional<Evaluation>> settled() {
        return settled.getReadOnlyProperty();
    }

    /** Whether what was worked out from this evaluation may still be applied. */
    public boolean isOfProject(Evaluation evaluation) {
        return evaluation.whole().project().equals(bench.project());
    }

    /** The same work, but it gives up at the next edit, so that the new plan has the computer to itself. */
    public <T> Function<Job, T> yielding(Function<Job, T> work) {
        long asked = edits.get();
        LongSupplier nanos = bench.threads().nanos();
        return job -> {
            long start = nanos.getAsLong();
            return work.apply(new Job(
                    () -> job.stop().getAsBoolean()
                            || (edits.get() != asked && nanos.getAsLong() - start > GRACE_NANOS),
                    job.progress()));
        };
    }

    private void startAfresh() {
        foreign = results.isStale() ? bench.evaluation() : null;
        update();
    }

    private void update() {
        Evaluation evaluation = bench.evaluation();
        boolean stale = results.isStale();
        time(stale ? evaluation : null);
        if (results.failure().get().isPresent()) {
            showRankingOnly(State.FAILED);
        } else if (stale && (evaluation.equals(foreign) || (overdue && evaluation.plan() == null))) {
            showRankingOnly(State.AWAITED);
        } else {
            shown.set(new Shown(
                    evaluation,
                    overdue ? State.OUT_OF_DATE : results.provisional().get() ? State.PROVISIONAL : State.CURRENT));
        }
        settled.set(results.isFinal() ? Optional.of(evaluation) : Optional.empty());
    }

    /** Each stale plan gets its own moment, so that a drag whose plans keep coming does not flicker. */
    private void time(@Nullable Evaluation stale) {
        if (!Objects.equals(stale, timed)) {
            timed = stale;
            overdue = false;
            if (stale != null) {
                bench.threads().patience().execute(() -> {
                    if (stale.equals(timed)) {
                        overdue = true;
                        update();
                    }
                });
            }
        }
    }

    private void showRankingOnly(State state) {
        LiveResults.Ranked ranked = results.ranked().get();
        shown.set(new Shown(new Evaluation(ranked.project(), ranked.rankings(), NOT_SEARCHED), state));
    }
}
