package app.backhaul;

import app.backhaul.cli.Cli;
import app.backhaul.io.PathArgument;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.ui.Launcher;
import java.util.stream.Stream;

/** Starts a command or the window. It does not extend Application, so that JavaFX runs from the class path. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        ProjectFile.prepare();
        // The window does not wait for the command-line parser to load.
        if (args.length == 0 || (args.length == 1 && Cli.isProjectArgument(args[0]))) {
            System.exit(Launcher.open(args.length == 0 ? null : args[0]));
        }
        if (Stream.of(args).allMatch(Cli::isProjectArgument)) {
            PathArgument.expanded(args).ifPresent(file -> System.exit(Launcher.open(file)));
        }
        System.exit(Cli.run(args));
    }
}
