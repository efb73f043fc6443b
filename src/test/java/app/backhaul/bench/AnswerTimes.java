package app.backhaul.bench;

import app.backhaul.Cases;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Scope;
import app.backhaul.analysis.ranks.Firmness;
import app.backhaul.analysis.ranks.WhatItTakes;
import app.backhaul.analysis.whatif.Scenario;
import app.backhaul.analysis.whatif.Sweep;
import app.backhaul.analysis.whatif.Variable;
import app.backhaul.model.Project;
import app.backhaul.model.Snapshot;
import app.backhaul.ranking.Ranking;
import app.backhaul.report.WhatIfSections;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** How long each what-if answer takes to work out at 30 providers, the first time that it is asked for. */
public final class AnswerTimes {
    private AnswerTimes() {}

    public static void main(String[] args) {
        Project plain = Cases.load("size-30");
        Project project = plain.withSnapshots(IntStream.rangeClosed(1, 4)
                .mapToObj(n -> new Snapshot(
                        "Q" + n, LocalDate.of(2026, 3 * n, 1), Variable.CAPACITY.apply(plain, 1 + n / 10.0)))
                .toList());
        Evaluation evaluation = Evaluation.of(project);
        Ranking ranking = evaluation.ranking();
        Job job = Job.UNATTENDED;
        Map<String, Runnable> answers = new LinkedHashMap<>();
        answers.put("sweep", () -> WhatIfSections.sweep(Sweep.run(project, Variable.BUDGET, job)));
        answers.put("equal limits", () -> WhatIfSections.equalLimits(evaluation, Scope.ALL, job));
        answers.put(
                "what it would take",
                () -> WhatItTakes.of(project, ranking, ranking.ranked().get(9)));
        answers.put("firmness", () -> Firmness.closest(project, ranking, job));
        answers.put("price of quality", () -> WhatIfSections.priceOfQuality(evaluation, Scope.ALL, job));
        answers.put("drop-outs", () -> WhatIfSections.dropOuts(evaluation, Scope.ALL, 30, job));
        answers.put(
                "four snapshots", () -> WhatIfSections.comparison(Scenario.of(project.snapshots(), job), evaluation));
        answers.forEach((name, answer) ->
                System.out.printf(Locale.US, "Answer at 30 providers, %s: %.0f ms%n", name, Benchmarks.millis(answer)));
    }
}
