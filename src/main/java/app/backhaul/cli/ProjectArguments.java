package app.backhaul.cli;

import app.backhaul.allocation.Solution;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.allocation.planning.Search;
import app.backhaul.analysis.Evaluation;
import app.backhaul.editing.ProjectCheck;
import app.backhaul.formula.Formulas;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.Match;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.model.Project;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.text.BadInputException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The project that a command works on, and the table that may stand in for its providers. */
// picocli fills in the fields.
@SuppressWarnings("NullAway.Init")
final class ProjectArguments {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Parameters(index = "0", paramLabel = "FILE", description = "A .backhaul project.")
    Path file;

    @Option(
            names = "--providers",
            paramLabel = "TABLE",
            description = "A .xlsx, .xls, .csv, .tsv or .txt table that stands in for the file's providers.")
    @Nullable
    Path table;

    @Mixin
    TableArguments layout = new TableArguments();

    Project load() {
        ProjectFile.Opened opened = ProjectFile.read(file);
        opened.warnings().forEach(this::warn);
        new Formulas(opened.project()).garbled().forEach(fault -> {
            throw new BadInputException(file + ": " + fault);
        });
        return table == null ? opened.project() : withProviders(opened.project(), table);
    }

    void warn(String sentence) {
        command.commandLine().getErr().println(sentence);
    }

    /** Also warns of whatever the result rests on that the user may not expect. */
    Evaluation evaluate(Search search) {
        Evaluation evaluation = Evaluation.of(load(), search);
        PlanWords.warnings(evaluation).forEach(warning -> warn(file + ": " + warning));

        if (evaluation.allocation().status() == Allocation.Status.BEST_FOUND) {
            warn(file + ": "
                    + (evaluation.allocation().proof() == Solution.Proof.NO_PROVER
                            ? PlanWords.NO_PROVER
                            : "the time limit ended the search, so the result is not proven best."));
        }
        return evaluation;
    }

    PrintWriter out() {
        return command.commandLine().getOut();
    }

    private Project withProviders(Project project, Path source) {
        SourceTable found = layout.find(source, project);
        ProviderImport result = ProviderImport.of(
                project, found, Match.guess(found, project), layout.options(ImportOptions.Repeats.REFUSE));
        String place = TableArguments.place(source, found);
        String faults = result.findings().stream()
                .filter(finding -> finding.kind() != Finding.Kind.NOTE)
                .map(finding -> place + finding.message() + TableArguments.advice(finding.kind()))
                .collect(Collectors.joining(System.lineSeparator()));
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        if (result.project().providers().isEmpty()) {
            warn(place + "The table has headings, but no providers under them.");
        }
        result.findings().forEach(finding -> warn(place + finding.message()));
        return ProjectCheck.check(result.project());
    }
}
