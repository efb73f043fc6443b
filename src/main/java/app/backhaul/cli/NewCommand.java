package app.backhaul.cli;

import app.backhaul.editing.ProjectCheck;
import app.backhaul.editing.Typed;
import app.backhaul.io.InputFile;
import app.backhaul.io.bids.layout.Rearranged;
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
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "new",
        description =
                "Makes a project from a table of providers or bids, or a delivery log. Its guesses go to standard error.")
// picocli fills in the fields.
@SuppressWarnings("NullAway.Init")
final class NewCommand implements Callable<Integer> {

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

    @Option(
            names = "--returns",
            paramLabel = "N",
            description = "How many returns there are to hand out, unless the table gives its lots' volumes.")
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
                    "What a column becomes: name, cost, capacity, budget, min-order, fixed-cost, returns-today, cost-today, smaller, larger, yes-no, required, kept or left-out; for bids also lot, volume, load, weight, incumbent, bid, from, up-to, discount, break-from, break-cost, incremental, rebate-from, rebate, and in a matrix provider.")
    List<String> given = new ArrayList<>();

    @Option(
            names = "--with",
            paramLabel = "TABLE",
            arity = "1..*",
            description = "More tables to read with the first, such as one from each provider.")
    List<Path> more = new ArrayList<>();

    @Option(
            names = "--repeats",
            paramLabel = "first|last|average",
            description = "What to do with a provider that is listed more than once.")
    @Nullable
    Repeated repeated;

    @Mixin
    TableArguments layout = new TableArguments();

    @Mixin
    LogArguments log = new LogArguments();

    @Override
    public Integer call() {
        if (Book.EXTENSIONS.stream().anyMatch(extension -> InputFile.hasExtension(out, extension))) {
            throw new BadInputException(
                    out + " is a table's name. The project to write ends in " + ProjectFile.EXTENSION + ".");
        }
        FirstPlan plan = plan();
        List<Path> files = Stream.concat(Stream.of(source), more.stream()).toList();
        List<Book> books = files.stream().map(layout.source::read).toList();
        // Whoever says what to do with repeats wants the rows read as they are.
        SourceTable table = Optional.of(books.get(0))
                .filter(book -> more.isEmpty() && repeated == null)
                .flatMap(book -> log.summary(
                        source,
                        book,
                        layout.source,
                        given,
                        command.commandLine().getErr()))
                .orElseGet(() -> layout.find(files, books, null, given));
        // Together these say that there is one lot, whatever else the providers' rows differ in.
        List<ColumnChoice<Role>> columns =
                repeated != null && returns != null ? Roles.guessPlain(table) : Roles.guess(table);
        for (String choice : given) {
            columns = with(table, columns, choice);
        }
        ImportOptions options = layout.options(
                repeated != null
                        ? repeated.repeats
                        : TableShape.of(table, columns).repeats());
        List<ColumnChoice<Role>> chosen = columns;
        ProviderImport made = ProjectFromTable.of(table, columns, options, plan);
        String place = TableArguments.place(files, table);
        String questions = Stream.concat(
                        made.findings().stream()
                                .filter(Finding::blocks)
                                .map(finding -> finding.message() + advice(finding)),
                        Stream.of("The table does not say how many returns there are to hand out. Add --returns N.")
                                .filter(unused -> returns == null
                                        && made.project().returns() == 0
                                        && TableShape.lacksReturns(chosen)))
                .map(question -> place + question)
                .collect(Collectors.joining(System.lineSeparator()));
        if (!questions.isEmpty()) {
            throw new BadInputException(questions);
        }
        ProjectFile.write(ProjectCheck.check(made.project()), out);
        PrintWriter err = command.commandLine().getErr();
        err.println(place
                + made.summary()
                + (Rearranged.isGathered(table)
                        ? ""
                        : " The table is at " + table.area().notation() + "."));
        for (int column = 0; column < columns.size(); column++) {
            err.println("  " + table.title(column) + " -> "
                    + columns.get(column).target().label());
        }
        made.findings().forEach(finding -> err.println(place + finding.message() + advice(finding)));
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

        Role role = Stream.of(Role.values())
                .filter(each -> equals > 0 && Words.key(each.name()).equals(Words.key(choice.substring(equals))))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--column " + choice + " is not like Price=cost. \"backhaul new --help\" lists the roles."));
        return Roles.with(columns, TableArguments.column(table, choice), role);
    }

    private static String advice(Finding finding) {
        return switch (finding.kind()) {
            case WHICH_SHAPE -> " Add --column \"HEADING=lot\", =volume, =from or =left-out.";
            case WHICH_WAY -> " Add --providers-in rows or --providers-in columns.";
            case WHICH_NAME -> " Add --column \"HEADING=name\".";
            case WHICH_COST ->
                " Add --column \"HEADING=cost\" for each that is part of it, or =smaller for each if none is.";
            case REPEATED_NAME -> " Add --repeats first, last or average.";
            case YES_NO -> " To make it a must, add --column \"HEADING=required\".";
            case SCALE -> " Write them all in one way.";
            default -> TableArguments.advice(finding);
        };
    }
}
