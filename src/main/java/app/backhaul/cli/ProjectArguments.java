package app.backhaul.cli;

import app.backhaul.allocation.planning.Allocation;
import app.backhaul.allocation.planning.Search;
import app.backhaul.analysis.Evaluation;
import app.backhaul.editing.ProjectCheck;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.Match;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.io.table.Area;
import app.backhaul.io.table.Book;
import app.backhaul.io.table.Sheet;
import app.backhaul.model.Project;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.text.BadInputException;
import app.backhaul.text.DecimalMark;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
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
            description = "A .xlsx, .csv, .tsv or .txt table that stands in for the file's providers.")
    @Nullable
    Path table;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The table's sheet, if not the one that fits best.")
    @Nullable
    String sheet;

    @Option(names = "--range", paramLabel = "CELLS", description = "The table's cells, such as F47:N51.")
    @Nullable
    String range;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The table's decimal mark, where its numbers leave that open.")
    @Nullable
    DecimalMark decimalMark;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The table's encoding, such as windows-1250.")
    @Nullable
    Charset encoding;

    Project load() {
        ProjectFile.Opened opened = ProjectFile.read(file);
        opened.warnings().forEach(this::warn);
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
            warn(file + ": the time limit ended the search, so the result is not proven best.");
        }
        return evaluation;
    }

    PrintWriter out() {
        return command.commandLine().getOut();
    }

    private Project withProviders(Project project, Path source) {
        Book book = Book.read(source, encoding, rows -> {});
        List<Sheet> sheets = book.sheets().stream()
                .filter(each -> sheet == null || each.name().equalsIgnoreCase(sheet))
                .toList();
        if (sheets.isEmpty()) {
            throw new BadInputException(source + " has no sheet named \"" + sheet + "\".");
        }
        SourceTable found = range == null
                ? SourceTable.find(book, sheets, project)
                : SourceTable.at(book, sheets.get(0), Area.parse(range), project);
        ProviderImport result = ProviderImport.of(
                project,
                found,
                Match.guess(found, project),
                new ImportOptions(ImportOptions.Mode.REPLACE, ImportOptions.Repeats.REFUSE, decimalMark));
        String place = source
                + (found.sheet().name().isEmpty()
                        ? ""
                        : ", sheet " + found.sheet().name()) + ": ";
        String faults = result.findings().stream()
                .filter(finding -> finding.kind() != Finding.Kind.NOTE)
                .map(finding -> place + finding.message() + advice(finding.kind()))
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

    private static String advice(Finding.Kind kind) {
        return switch (kind) {
            case DECIMAL_MARK -> " Add --decimal point or --decimal comma.";
            case SCALE -> " Write the figures as the limits are written, or as 75%.";
            case REPEATED_NAME -> " Keep one of them.";
            default -> "";
        };
    }
}
