package app.backhaul.cli;

import app.backhaul.allocation.planning.Search;
import app.backhaul.analysis.Averages;
import app.backhaul.analysis.Baseline;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.shares.TokenAwards;
import app.backhaul.model.method.WeightMethod;
import app.backhaul.report.PlanSections;
import app.backhaul.report.Summary;
import app.backhaul.report.wording.DeliveryWords;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.report.wording.RestrictionWords;
import app.backhaul.report.wording.ShareWords;
import app.backhaul.text.BadInputException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Ranks the providers and prints the plan. Exits with 3 if there is none.")
final class SolveCommand implements Callable<Integer> {
    private static final double LONGEST_SECONDS = 1e6;

    @Mixin
    ProjectArguments project = new ProjectArguments();

    @Option(names = "--json", description = "Prints JSON in place of a table.")
    boolean json;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "When to settle for the best plan found (default: 30).")
    double seconds = Search.DEFAULT_TIME_LIMIT.toSeconds();

    @Override
    public Integer call() {
        if (!(seconds >= 0 && seconds <= LONGEST_SECONDS)) {
            throw new BadInputException("--time-limit must be between 0 and 1000000 seconds.");
        }
        if (json) {
            ResultJson.useFixedLocale();
        }
        Evaluation evaluation =
                project.evaluate(Search.unattended().within(Duration.ofMillis((long) (1000 * seconds))));
        project.out().print(json ? ResultJson.of(evaluation) : readable(evaluation));
        Baseline.of(evaluation)
                .filter(baseline -> !baseline.isKnown())
                .ifPresent(baseline -> project.warn(project.file + ": " + DeliveryWords.saving(baseline) + "."));
        TokenAwards.of(evaluation)
                .forEach(tokens -> project.warn(project.file + ": " + ShareWords.tokenAwards(tokens)
                        + " A smallest award (minAward) prevents that."));
        if (evaluation.plan() != null) {
            return Cli.DONE;
        }
        project.warn(project.file + ": " + PlanSections.headline(evaluation));
        return Cli.NO_PLAN;
    }

    private static String readable(Evaluation evaluation) {
        List<String> lines = new ArrayList<>(List.of(
                evaluation.project().name(),
                (PlanSections.headline(evaluation) + " " + DeliveryWords.againstToday(evaluation)).strip(),
                "",
                TextTable.of(PlanSections.everyProvider(evaluation))));
        evaluation
                .allocation()
                .remedies()
                .forEach(remedy -> lines.add("A change that would give a plan: "
                        + RestrictionWords.remedy(evaluation.project(), remedy) + "."));
        lines.addAll(Summary.notes(evaluation));
        Averages.of(evaluation)
                .byCriterion()
                .forEach((criterion, mean) ->
                        lines.add(criterion.name() + " averages " + DeliveryWords.average(criterion, mean) + "."));
        lines.add(PlanWords.satisfaction(evaluation));
        WeightMethod weights = evaluation.project().method().weights();
        if (weights == WeightMethod.ILGIN_2022) {
            lines.add("Weights: " + weights.label() + ". " + weights.explanation());
        }
        return String.join("\n", lines).strip() + "\n";
    }
}
