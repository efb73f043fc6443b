package app.backhaul.cli;

import app.backhaul.Version;
import app.backhaul.io.PathArgument;
import app.backhaul.text.BadInputException;
import java.io.File;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.logging.LogManager;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line. Standard output holds only the result; everything else is a plain sentence on standard error. */
@Command(
        name = "backhaul",
        mixinStandardHelpOptions = true,
        versionProvider = Cli.VersionProvider.class,
        scope = CommandLine.ScopeType.INHERIT,
        description =
                "Ranks providers and splits returns among them. With no command, or with only a project file, opens the window.",
        subcommands = {
            SolveCommand.class,
            SweepCommand.class,
            ExportCommand.class,
            LettersCommand.class,
            BidSheetsCommand.class,
            NewCommand.class,
            LogCommand.class
        })
public final class Cli {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NO_PLAN = 3;

    static final class VersionProvider implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Backhaul " + Version.number()};
        }
    }

    private Cli() {}

    /** Whether a lone argument is a file to open, and not a command or a mistyped one. */
    public static boolean isProjectArgument(String argument) {
        return !argument.startsWith("-")
                && !Set.of("solve", "sweep", "export", "letters", "new", "log").contains(argument)
                && (argument.contains(".") || new File(argument).isFile());
    }

    /** On the process's own streams. Returns the exit status. */
    public static int run(String[] args) {
        Optional<String> expanded = PathArgument.expanded(args);
        if (expanded.isPresent() && !Set.of("solve", "sweep", "log").contains(args[0])) {
            // The name of a new file would have turned into that of another, which would be replaced.
            System.err.println(expanded.get() + PathArgument.LOST + " Use another name.");
            return BAD_INPUT;
        }
        return run(
                args,
                ConsoleText.writer(
                        System.out,
                        ConsoleText.charsetOf("stdout"),
                        List.of(args).contains("--json")),
                ConsoleText.writer(System.err, ConsoleText.charsetOf("stderr"), false));
    }

    /** In UTF-8. Returns the exit status. */
    public static int run(String[] args, OutputStream out, OutputStream err) {
        return run(
                args,
                new PrintWriter(out, true, StandardCharsets.UTF_8),
                new PrintWriter(err, true, StandardCharsets.UTF_8));
    }

    private static Path path(String given) {
        try {
            return PathArgument.exact(given);
        } catch (BadInputException e) {
            throw new CommandLine.TypeConversionException(
                    e.getMessage() + " Rename it, or run the command from inside its folder");
        }
    }

    private static int run(String[] args, PrintWriter out, PrintWriter err) {
        System.setProperty("java.awt.headless", "true");
        // PDFBox reports its font housekeeping there.
        LogManager.getLogManager().reset();
        CommandLine line = new CommandLine(new Cli())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(Path.class, Cli::path)
                .setOut(out)
                .setErr(err)
                .setParameterExceptionHandler((e, given) -> {
                    CommandLine command = e.getCommandLine();
                    command.getErr()
                            .println(String.valueOf(e.getMessage()).replaceFirst(" \\(java\\..*", "") + ". See \""
                                    + command.getCommandSpec().qualifiedName() + " --help\".");
                    return BAD_INPUT;
                })
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    boolean expected = e instanceof BadInputException;
                    command.getErr()
                            .println(
                                    expected
                                            ? e.getMessage()
                                            : "Backhaul ran into a fault of its own, and wrote nothing: "
                                                    + e.getMessage());
                    return expected ? BAD_INPUT : FAULT;
                });
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            line.getErr()
                    .println(
                            "There is not enough memory for this file. Give Java more, as in java -Xmx2g -jar backhaul.jar.");
            return FAULT;
        } finally {
            line.getOut().flush();
        }
    }
}
