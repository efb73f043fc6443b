package app.backhaul.cli;

import app.backhaul.allocation.Solution;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.allocation.planning.Search;
import app.backhaul.analysis.Evaluation;
import app.backhaul.editing.Field;
import app.backhaul.editing.ProjectCheck;
import app.backhaul.formula.Formulas;
import app.backhaul.io.bids.BidMatches;
import app.backhaul.io.bids.layout.Part;
import app.backhaul.io.bids.layout.Rearranged;
import app.backhaul.io.importing.ColumnChoice;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.model.Project;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Words;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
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
            description =
                    "A .xlsx, .xls, .csv, .tsv or .txt table that stands in for the file's providers, or their bids. It can be given several times.")
    List<Path> tables = new ArrayList<>();

    @Option(
            names = "--update",
            description = "Updates the file's providers by the tables, and keeps those that they leave out.")
    boolean update;

    @Option(
            names = "--column",
            paramLabel = "HEADING=NAME",
            description = "What a column of the table is: a criterion's name or id, lot, volume, from or left-out.")
    List<String> given = new ArrayList<>();

    @Mixin
    TableArguments layout = new TableArguments();

    Project load() {
        ProjectFile.Opened opened = ProjectFile.read(file);
        opened.warnings().forEach(this::warn);
        new Formulas(opened.project()).garbled().forEach(fault -> {
            throw new BadInputException(file + ": " + fault);
        });
        return tables.isEmpty() ? opened.project() : withProviders(opened.project());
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

    private Project withProviders(Project project) {
        SourceTable found = layout.find(tables, project, given);
        List<ColumnChoice<Optional<Field>>> columns = new ArrayList<>(BidMatches.guess(found, project));
        for (String choice : given) {
            int column = TableArguments.column(found, choice);
            columns.set(column, columns.get(column).withTarget(field(project, choice)));
        }
        // Neither one provider's sheet nor a table without lots is the whole of a tender.
        boolean isPart = Rearranged.is(found, Rearranged.Kind.PROVIDERS_OWN)
                || (project.isTender()
                        && columns.stream().noneMatch(column -> column.target().equals(Optional.of(Part.LOT.field()))));
        ImportOptions options = layout.options(ImportOptions.Repeats.REFUSE);
        ProviderImport result = BidMatches.preview(
                project, found, columns, update || isPart ? options.withMode(ImportOptions.Mode.UPDATE) : options);
        String place = TableArguments.place(tables, found);
        String faults = result.findings().stream()
                .filter(finding -> finding.blocks() || finding.kind() == Finding.Kind.UNREADABLE)
                .map(finding -> place + finding.message() + advice(finding))
                .collect(Collectors.joining(System.lineSeparator()));
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        if (result.project().providers().isEmpty()) {
            warn(place + "The table has headings, but no providers under them.");
        }
        result.findings().forEach(finding -> warn(place + finding.message() + advice(finding)));
        return ProjectCheck.check(result.project());
    }

    private static Optional<Field> field(Project project, String choice) {
        String name = Words.key(choice.substring(choice.lastIndexOf('=') + 1));
        return name.equals("leftout")
                ? Optional.empty()
                : Optional.of(BidMatches.fields(project).stream()
                        .filter(field -> Words.key(field.name()).equals(name)
                                || Words.key(field.key()).equals(name))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                "--column " + choice + ": the project has nothing of that name.")));
    }

    private static String advice(Finding finding) {
        return switch (finding.kind()) {
            case WHICH_COST -> " Add --column \"HEADING=NAME\".";
            case WHICH_SHAPE -> " Add --column \"HEADING=lot\", =from or =left-out.";
            default -> TableArguments.advice(finding);
        };
    }
}
