package app.backhaul.cli;

import app.backhaul.editing.ProjectCheck;
import app.backhaul.editing.Typed;
import app.backhaul.io.InputFile;
import app.backhaul.io.importing.ColumnChoice;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.io.starting.FirstPlan;
import app.backhaul.io.starting.ProjectFromTable;
import app.backhaul.io.starting.Role;
import app.backhaul.io.starting.Roles;
import app.backhaul.io.starting.TableShape;
import app.backhaul.io.table.Book;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Words;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "new", description = "Makes a project from a table of providers. Its guesses go to standard error.")
// picocli fills in the fields.
@SuppressWarnings("NullAway.Init")
final class NewCommand implements Callable<Integer> {
    enum Way {
        ROWS,
        COLUMNS
    }

    enum Repeated {
        FIRST(ImportOptions.Repeats.KEEP_FIRST),
        LAST(ImportOptions.Repeats.KEEP_LAST),
        AVERAGE(ImportOptions.Repeats.AVERAGE);

        final ImportOptions.Repeats repeats;

        Repeated(ImportOptions.Repeats repeats) {
            this.repeats = repeats;
        }
    }

    @Spec
    CommandSpec command;

    @Parameters(index = "0", paramLabel = "TABLE", description = "A .xlsx, .xls, .csv, .tsv or .txt table.")
    Path source;

    @Parameters(index = "1", paramLabel = "OUT", description = "The .backhaul project to write.")
    Path out;

    @Option(names = "--returns", paramLabel = "N", description = "How many returns there are to hand out.")
    @Nullable
    String returns;

    @Option(
            names = "--stretch",
            paramLabel = "SHARE",
            description = "How far capacities and budgets may be exceeded, as 0.1 or 10%%. None if not given.")
    @Nullable
    String stretch;

    @Option(names = "--no-smallest-award", description = "Sets no smallest award.")
    boolean noSmallestAward;

    @Option(
            names = "--column",
            paramLabel = "HEADING=ROLE",
            description =
                    "What a column becomes: name, cost, capacity, budget, min-order, fixed-cost, returns-today, cost-today, smaller, larger, yes-no, required, kept or left-out.")
    List<String> given = new ArrayList<>();

    @Option(names = "--providers-in", paramLabel = "rows|columns", description = "Which way the table lies.")
    @Nullable
    Way way;

    @Option(
            names = "--repeats",
            paramLabel = "first|last|average",
            description = "What to do with a provider that is listed more than once.")
    @Nullable
    Repeated repeated;

    @Mixin
    TableArguments layout = new TableArguments();

    @Override
    public Integer call() {
        if (Book.EXTENSIONS.stream().anyMatch(extension -> InputFile.hasExtension(out, extension))) {
            throw new BadInputException(
                    out + " is a table's name. The project to write ends in " + ProjectFile.EXTENSION + ".");
        }
        FirstPlan plan = plan();
        SourceTable found = layout.find(source, null);
        SourceTable table = way == null ? found : found.withTransposed(way == Way.COLUMNS);
        List<ColumnChoice<Role>> columns = Roles.guess(table);
        for (String choice : given) {
            columns = with(table, columns, choice);
        }
        ImportOptions options = layout.options(
                repeated != null
                        ? repeated.repeats
                        : TableShape.of(table, columns).repeats());
        ProviderImport made = ProjectFromTable.of(table, columns, options, plan);
        String place = TableArguments.place(source, table);
        String questions = Stream.concat(
                        made.findings().stream()
                                .filter(Finding::blocks)
                                .map(finding -> finding.message() + advice(finding.kind())),
                        Stream.of("The table does not say how many returns there are to hand out. Add --returns N.")
                                .filter(unused -> returns == null))
                .map(question -> place + question)
                .collect(Collectors.joining(System.lineSeparator()));
        if (!questions.isEmpty()) {
            throw new BadInputException(questions);
        }
        ProjectFile.write(ProjectCheck.check(made.project()), out);
        PrintWriter err = command.commandLine().getErr();
        err.println(place + made.summary() + " The table is at " + table.area().notation() + ".");
        for (int column = 0; column < columns.size(); column++) {
            err.println("  " + table.title(column) + " -> "
                    + columns.get(column).target().label());
        }
        made.findings().forEach(finding -> err.println(place + finding.message() + advice(finding.kind())));
        return Cli.DONE;
    }

    private FirstPlan plan() {
        FirstPlan plan = FirstPlan.UNSAID.proposingSmallestAward(!noSmallestAward);
        try {
            plan = returns == null ? plan : plan.withReturns(returns);
        } catch (BadInputException e) {
            throw e.at("--returns " + returns);
        }
        try {
            return stretch == null ? plan : plan.withStretch(fraction(stretch));
        } catch (BadInputException e) {
            throw e.at("--stretch " + stretch);
        }
    }

    private static double fraction(String text) {
        if (text.contains("%")) {
            return Typed.percentage(text);
        }
        double fraction = Typed.number(text);
        if (fraction >= 1) {
            throw new BadInputException("0.1 means 10 % here. For a percentage, add the % sign.");
        }
        return fraction;
    }

    private static List<ColumnChoice<Role>> with(SourceTable table, List<ColumnChoice<Role>> columns, String choice) {
        int equals = choice.lastIndexOf('=');
        String title = Words.identity(choice.substring(0, Math.max(0, equals)));
        Role role = Stream.of(Role.values())
                .filter(each -> equals > 0 && Words.key(each.name()).equals(Words.key(choice.substring(equals))))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--column " + choice + " is not like Price=cost. \"backhaul new --help\" lists the roles."));
        int column = IntStream.range(0, table.columns())
                .filter(each -> Words.identity(table.title(each)).equals(title)
                        || table.columnName(each).equalsIgnoreCase(title))
                .findFirst()
                .orElseThrow(() -> new BadInputException("--column " + choice + ": no column has that heading."));
        return Roles.with(columns, column, role);
    }

    private static String advice(Finding.Kind kind) {
        return switch (kind) {
            case WHICH_WAY -> " Add --providers-in rows or --providers-in columns.";
            case WHICH_NAME -> " Add --column \"HEADING=name\".";
            case WHICH_COST ->
                " Add --column \"HEADING=cost\" for each that is part of it, or =smaller for each if none is.";
            case REPEATED_NAME -> " Add --repeats first, last or average.";
            case YES_NO -> " To make it a must, add --column \"HEADING=required\".";
            case SCALE -> " Write them all in one way.";
            default -> TableArguments.advice(kind);
        };
    }
}
