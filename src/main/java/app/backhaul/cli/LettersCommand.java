package app.backhaul.cli;

import app.backhaul.allocation.planning.Search;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.io.export.Export;
import app.backhaul.report.Letter;
import app.backhaul.report.PlanSections;
import app.backhaul.text.BadInputException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "letters", description = "Writes a PDF for each provider, with its own award and nobody else's.")
// picocli fills in the fields.
@SuppressWarnings("NullAway.Init")
final class LettersCommand implements Callable<Integer> {
    @Mixin
    ProjectArguments project = new ProjectArguments();

    @Parameters(index = "1", paramLabel = "FOLDER", description = "Where they go; it is made if need be.")
    Path folder;

    @Override
    public Integer call() {
        Evaluation evaluation = project.evaluate(Search.unattended());
        if (evaluation.plan() == null) {
            throw new BadInputException(
                    project.file + ": no letters were written. " + PlanSections.headline(evaluation));
        }
        Export.letters(evaluation, Letter.Cover.of(evaluation.project()), folder, Job.UNATTENDED)
                .forEach(project.out()::println);
        return Cli.DONE;
    }
}
