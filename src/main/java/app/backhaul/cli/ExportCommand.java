package app.backhaul.cli;

import app.backhaul.allocation.planning.Search;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.io.export.Export;
import app.backhaul.report.PlanSections;
import app.backhaul.text.BadInputException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes the report (.pdf), workbook (.xlsx), plan (.csv) or model (.lp, .lng).")
// picocli fills in the fields.
@SuppressWarnings("NullAway.Init")
final class ExportCommand implements Callable<Integer> {
    @Mixin
    ProjectArguments project = new ProjectArguments();

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write; its extension says what.")
    Path out;

    @Option(
            names = "--provider-sheet",
            description = "Writes the providers as a .xlsx or .csv sheet that can be imported again.")
    boolean providerSheet;

    @Option(names = "--summary", description = "Writes the report in two pages at most. OUT must be a .pdf file.")
    boolean summary;

    @Override
    public Integer call() {
        Export export = Export.of(out);
        if (summary && export != Export.REPORT) {
            throw new BadInputException(out + ": a summary is a .pdf file.");
        }
        if (providerSheet) {
            if (export != Export.WORKBOOK && export != Export.PLAN) {
                throw new BadInputException(out + ": a provider sheet is a .xlsx or .csv file.");
            }
            Export.providerSheet(project.load(), out);
            return Cli.DONE;
        }
        Evaluation evaluation = project.evaluate(Search.unattended());
        if (evaluation.plan() == null) {
            project.warn(project.file + ": " + PlanSections.headline(evaluation));
        }
        (summary ? Export.SUMMARY : export).write(evaluation, out, Job.UNATTENDED);
        return Cli.DONE;
    }
}
