package app.backhaul.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Workload;
import app.backhaul.model.Project;
import app.backhaul.model.Snapshot;
import app.backhaul.model.method.Method;
import app.backhaul.report.Section;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.Benches;
import app.backhaul.ui.results.PlanWatch;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WhatIfControllersTest {
    @Test
    void onABlankProjectEveryAnswerSaysWhatToAdd() {
        assertThat(answers(TestBench.of(Project.blank())))
                .hasSize(4)
                .allMatch(sentence -> sentence.startsWith("Add providers and the number of returns"));
    }

    @Test
    void onTheLaptopsEveryAnswerHasItsFigures() {
        List<String> answers = answers(Benches.laptops());
        assertThat(answers.get(0)).contains("from 0 % to 100 %", "the cost goes from $");
        assertThat(answers.get(1)).contains("best quality costs $37,05", "cheapest costs $13,63");
        assertThat(answers.get(2)).startsWith("The others can cover for any one provider");
        assertThat(answers.get(3)).startsWith("If every provider had the same limits");
    }

    @Test
    void withoutAPlanTheyGiveTheReason() {
        List<String> answers = answers(TestBench.of(Cases.load("rules-conflict")));
        assertThat(answers.get(0)).isEqualTo("There is no plan at any of these settings.");
        assertThat(answers.subList(1, 3))
                .allMatch(sentence -> sentence.startsWith("There is no plan. These cannot all hold"));
    }

    @Test
    void afterAFailureNoneAnswersFromTheOldPlan() {
        assertThat(answers(Benches.failedAfter(Cases.load("default-method"))))
                .allMatch(sentence -> sentence.contains("broke off"));
    }

    @Test
    void aDropOutIsAnsweredForOneLot() {
        Workbench bench = TestBench.of(Benches.tender());
        bench.chooseLot(Optional.of(Benches.NORTH));
        assertThat(ask(new WhatIfController(bench, new PlanWatch(bench)).dropOuts())
                        .sentence())
                .contains("losing Alder", "$2,400 more");
    }

    @Test
    void aClickOnTheCurveShowsThatSplitAndAdoptsIt() {
        Workbench bench = Benches.laptops();
        QualityController quality = new QualityController(bench, new PlanWatch(bench));
        ask(quality.question());
        Evaluation best = quality.points().get().get(quality.points().get().size() - 1);
        quality.adoptNearest(-0.02);
        assertThat(Benches.cost(bench)).isEqualTo("$298,726");
        assertThat(ask(quality.question()).sentence()).contains("the cheapest is this one");
        QualityController.Split split = quality.split().get().orElseThrow();
        assertThat(split.sentence()).startsWith("Adopted, at $298,726.");
        assertThat(split.providers().stream().mapToLong(Workload::quantity).sum())
                .isEqualTo(18_500);
        assertThat(split.providers().stream().mapToLong(split::change))
                .isNotEmpty()
                .anyMatch(change -> change != 0);
        assertThat(quality.points().get())
                .as("the other points are not solved again")
                .contains(best);
        assertThat(bench.document().undoSteps()).hasSize(1);
    }

    @Test
    void aCurveFromBeforeAnEditIsNotAdoptedFrom() {
        Workbench bench = Benches.laptops();
        QualityController quality = new QualityController(bench, new PlanWatch(bench));
        ask(quality.question());
        bench.edit("Change returns", p -> p.withReturns(15_000));
        quality.adoptNearest(1);
        assertThat(bench.project().method().priority()).isEqualTo(Method.EVEN_PRIORITY);
    }

    @Test
    void aClickOnASweepAdoptsTheNearestSetting() {
        Workbench bench = TestBench.of(Cases.load("default-method"));
        new SweepController(bench, new PlanWatch(bench)).adoptNearest(0.03);
        assertThat(Benches.cost(bench)).isEqualTo("$72,485");
    }

    @Test
    void snapshotsAreKeptComparedRestoredAndDeleted() {
        Workbench bench = TestBench.of(Benches.tender());
        SnapshotsController snapshots = new SnapshotsController(bench, new PlanWatch(bench));
        snapshots.keep("Round one", LocalDate.EPOCH);
        bench.edit("Change returns", p -> p.withLot(Benches.SOUTH, lot -> lot.withReturns(500)));
        assertThat(ask(snapshots.comparison()).sentence()).contains("Round one", "$1,300 more");
        bench.edit(
                "Change days",
                p -> p.withProvider(
                        Benches.provider(bench, "Birch").id(),
                        birch -> birch.withChangedQuote(Benches.SOUTH, quote -> quote.withValue("days", 9.0))));
        Section history = ask(snapshots.history());
        assertThat(history.sentence()).contains("changed hands in 1 of the 2 lots");
        assertThat(history.table().rows())
                .map(row -> row.get(0).text() + " " + row.get(1).text() + " "
                        + row.get(2).text())
                .containsExactly("North Alder Alder", "South Cedar Birch");
        bench.chooseLot(Optional.of(Benches.NORTH));
        assertThat(ask(snapshots.comparison()).sentence()).contains("costs the same");
        Snapshot kept = snapshots.snapshots().get(0);
        snapshots.toggle(kept);
        assertThat(ask(snapshots.comparison()).sentence()).isEqualTo("Tick two or more to compare them.");
        snapshots.restore(kept);
        snapshots.delete(kept);
        assertThat(bench.project()).isEqualTo(Benches.tender());
    }

    private static List<String> answers(Workbench bench) {
        PlanWatch watch = new PlanWatch(bench);
        WhatIfController controller = new WhatIfController(bench, watch);
        return Stream.of(
                        new SweepController(bench, watch).question(partial -> {}),
                        new QualityController(bench, watch).question(),
                        controller.dropOuts(),
                        controller.equalLimits())
                .map(question -> ask(question).sentence())
                .toList();
    }

    private static Section ask(Function<Job, Section> question) {
        return question.apply(Job.UNATTENDED);
    }
}
