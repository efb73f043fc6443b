package app.backhaul.cli;

import app.backhaul.analysis.Job;
import app.backhaul.io.export.Export;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "bid-sheets",
        description = "Writes a blank .xlsx sheet for each provider to fill in, and one for a newcomer.")
// picocli fills in the fields.
@SuppressWarnings("NullAway.Init")
final class BidSheetsCommand implements Callable<Integer> {
    @Mixin
    ProjectArguments project = new ProjectArguments();

    @Parameters(index = "1", paramLabel = "FOLDER", description = "Where they go; it is made if need be.")
    Path folder;

    @Override
    public Integer call() {
        Export.bidSheets(project.load(), folder, Job.UNATTENDED).forEach(project.out()::println);
        return Cli.DONE;
    }
}
