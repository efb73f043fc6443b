package app.backhaul.ui.results;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.analysis.Job;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.ui.document.HeldThreads;
import app.backhaul.ui.document.ScriptedDialogs;
import app.backhaul.ui.document.Workbench;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanWatchTest {
    private final HeldThreads held = new HeldThreads();
    private final Workbench bench = new Workbench(new ScriptedDialogs(), held.threads());
    private final PlanWatch watch = new PlanWatch(bench);

    @Test
    void anotherProjectsPlanIsNeverShown() {
        open();
        bench.document().open(Cases.load("published"), null, false);
        assertThat(watch.shown().get().state()).isEqualTo(PlanWatch.State.AWAITED);
        assertThat(watch.shown().get().evaluation().plan()).isNull();
        assertThat(watch.shown().get().isImpossible()).isFalse();
        held.runAll();
        assertThat(PlanWords.cost(watch.shown().get().evaluation())).isEqualTo("$72,184");
    }

    @Test
    void aPlanIsMarkedOnlyOnceItsSuccessorKeepsTheUserWaiting() {
        open();
        bench.edit("Change", p -> p.withReturns(2000));
        assertThat(watch.shown().get().badge()).isEmpty();
        assertThat(watch.settled().get()).isEmpty();
        assertThat(watch.isOfProject(watch.shown().get().evaluation())).isFalse();
        held.losePatience();
        assertThat(watch.shown().get().badge()).isEqualTo("Out of date");
        held.runAll();
        assertThat(watch.shown().get().state()).isEqualTo(PlanWatch.State.CURRENT);
        assertThat(watch.settled().get().orElseThrow().project().returns()).isEqualTo(2000);
    }

    @Test
    void afterAFailureTheOldPlanIsGone() {
        Workbench failing = Benches.failedAfter(Cases.load("default-method"));
        PlanWatch.Shown shown = new PlanWatch(failing).shown().get();
        assertThat(failing.evaluation().plan()).isNotNull();
        assertThat(shown.state()).isEqualTo(PlanWatch.State.FAILED);
        assertThat(shown.evaluation().plan()).isNull();
        assertThat(shown.isImpossible()).isFalse();
    }

    @Test
    void otherSearchesGiveWayAtTheNextEdit() {
        open();
        List<Boolean> stopped = watch.yielding(job -> {
                    held.pass(100);
                    boolean before = job.stop().getAsBoolean();
                    bench.edit("Change", p -> p.withReturns(2000));
                    return List.of(before, job.stop().getAsBoolean());
                })
                .apply(Job.UNATTENDED);
        assertThat(stopped).containsExactly(false, true);
    }

    @Test
    void aLateReadingDoesNotReplaceWhatWasSetSince() {
        Reading<String> reading = new Reading<>(bench, "");
        reading.update(job -> "late");
        reading.set("known");
        held.runAll();
        assertThat(reading.get()).isEqualTo("known");
    }

    private void open() {
        bench.document().open(Cases.load("default-method"), null, false);
        held.runAll();
        held.losePatience();
    }
}
