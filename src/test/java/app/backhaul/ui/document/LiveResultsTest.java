package app.backhaul.ui.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.Cases;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.analysis.Evaluation;
import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LiveResultsTest {
    private final HeldThreads held = new HeldThreads();
    private final Document document = new Document();
    private LiveResults.Planner planner = Evaluation::of;
    private final LiveResults results = new LiveResults(
            document, held.threads(), (project, rankings, search) -> planner.plan(project, rankings, search));
    private final List<String> shown = new ArrayList<>();

    @BeforeEach
    void open() {
        document.open(Cases.load("default-method"), null, false);
        held.runAll();
        results.evaluation()
                .addListener((property, old, now) -> shown.add(
                        now.project().returns() + (results.provisional().get() ? " so far" : " final")));
    }

    private void setReturns(long returns) {
        document.edit("Change returns", project -> project.withReturns(returns));
    }

    private static Allocation unproven(Project project, boolean hasPlan) {
        Allocation best = Evaluation.of(project).allocation();
        return new Allocation(
                Solution.Proof.UNFINISHED, hasPlan ? best.plan() : null, best.goalBounds(), null, null, 0, List.of());
    }

    /** Finds a first plan after so long, and proves it after five seconds. */
    private LiveResults.Planner slowToProve(long firstPlanMillis) {
        return (project, rankings, search) -> {
            for (long millis = 0; millis < 5000; millis += 10) {
                if (millis == firstPlanMillis) {
                    search.bestSoFar().accept(unproven(project, true));
                }
                if (search.stop().getAsBoolean()) {
                    return new Evaluation(project, rankings, unproven(project, millis >= firstPlanMillis));
                }
                held.pass(10);
            }
            return Evaluation.of(project);
        };
    }

    private void drag(long... returns) {
        setReturns(returns[0]);
        for (int i = 1; i < returns.length; i++) {
            setReturns(returns[i]);
            held.runWorkers();
            held.runScreen();
        }
        held.runAll();
    }

    @Test
    void theOldPlanIsStaleUntilTheNewOneComes() {
        Evaluation before = results.evaluation().get();
        setReturns(2000);
        assertThat(results.isStale()).isTrue();
        assertThat(results.beforeLastEdit()).isEmpty();
        held.runAll();
        assertThat(results.isFinal()).isTrue();
        assertThat(results.beforeLastEdit().orElseThrow()).isSameAs(before);
        assertThat(results.evaluation().get().plan().totalCost())
                .isLessThan(before.plan().totalCost());
    }

    @Test
    void plansFollowADragAlthoughEverySearchIsSuperseded() {
        planner = slowToProve(20);
        drag(2000, 2001, 2002);
        assertThat(shown.stream().distinct())
                .containsExactly("2000 so far", "2001 so far", "2002 so far", "2002 final");
    }

    @Test
    void theyFollowItEvenWhereAFirstPlanTakesLongerThanTheGrace() {
        planner = slowToProve(90);
        drag(2000, 2001, 2002, 2003);
        assertThat(shown.stream().distinct())
                .containsExactly("2001 so far", "2002 so far", "2003 so far", "2003 final");
    }

    @Test
    void aLateBestSoFarReplacesNeitherItsOwnResultNorANewerOne() {
        List<Runnable> late = new ArrayList<>();
        planner = (project, rankings, search) -> {
            late.add(() -> search.bestSoFar().accept(unproven(project, true)));
            return Evaluation.of(project);
        };
        drag(2000, 2001);
        late.forEach(Runnable::run);
        held.runAll();
        assertThat(shown).containsExactly("2000 final", "2001 final");
    }

    @Test
    void settlingMakesTheBestSoFarFinal() {
        planner = slowToProve(0);
        setReturns(2000);
        results.settleForBestSoFar();
        held.runAll();
        assertThat(shown).containsExactly("2000 so far", "2000 final");
        assertThat(results.evaluation().get().allocation().status()).isEqualTo(Allocation.Status.BEST_FOUND);
    }

    @Test
    void aFailureIsShownUntilASearchSucceeds() {
        planner = (project, rankings, search) -> {
            throw new IllegalStateException("bug");
        };
        setReturns(2000);
        assertThatThrownBy(held::runWorkers).hasMessage("bug");
        held.runAll();
        assertThat(results.failure().get().orElseThrow()).hasMessage("bug");
        assertThat(results.isFinal()).isFalse();
        planner = Evaluation::of;
        results.searchAgain();
        held.runAll();
        assertThat(results.failure().get()).isEmpty();
        assertThat(shown).containsExactly("2000 final");
    }

    @Test
    void theFailureOfASupersededSearchIsNotTheDocuments() {
        planner = (project, rankings, search) -> {
            throw new BadInputException("Too large.");
        };
        setReturns(2000);
        held.runWorkers();
        planner = Evaluation::of;
        setReturns(2001);
        held.runAll();
        assertThat(results.isFinal()).isTrue();
    }
}
