package app.backhaul.allocation.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.MadeUp;
import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.BruteForce;
import app.backhaul.allocation.BruteForceProperties;
import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.onelot.OneLotSolver;
import app.backhaul.allocation.tender.TenderSolver;
import app.backhaul.analysis.Evaluation;
import app.backhaul.model.Project;
import app.backhaul.ranking.Rankings;
import java.time.Duration;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class DiagnosisProperties {
    @Property(tries = 600, seed = "3", shrinking = ShrinkingMode.OFF)
    void withoutAPlanSomeChangeIsOfferedAndEachGivesOne(@ForAll long seed) {
        Evaluation evaluation = Evaluation.of(MadeUp.tiny(seed, true));
        if (BruteForceProperties.counts(
                evaluation.plan() == null && evaluation.rankings().anyRanked(), 150)) {
            assertThat(evaluation.allocation().remedies())
                    .isNotEmpty()
                    .allSatisfy(remedy -> assertThat(new BruteForce(remedy.changed()).best())
                            .as(remedy.change().toString())
                            .isPresent());
        }
    }

    @Property(tries = 300, seed = "4", shrinking = ShrinkingMode.OFF)
    void aNamedConflictConflictsAndNoPartOfItDoes(@ForAll long seed) {
        Project project = MadeUp.tiny(seed, true).withEachProvider(p -> p.withExcluded(false));
        Rankings rankings = Rankings.of(project);
        if (!BruteForceProperties.counts(
                rankings.anyRanked() && new BruteForce(project).options().isEmpty(), 75)) {
            return;
        }
        List<Restriction> all = Restriction.of(project, rankings);
        List<Restriction> named = new Conflict(
                        AllocationProblem.of(project, rankings),
                        new Trials(
                                new OneLotSolver(new TenderSolver()),
                                Deadline.after(Duration.ofMinutes(1), () -> false)))
                .smallest(all);
        Project only = project;
        for (Restriction restriction : all) {
            only = named.contains(restriction) ? only : restriction.liftedFrom(only);
        }
        assertThat(new BruteForce(only).options()).isEmpty();
        for (Restriction restriction : named) {
            assertThat(new BruteForce(restriction.liftedFrom(only)).options()).isNotEmpty();
        }
    }
}
