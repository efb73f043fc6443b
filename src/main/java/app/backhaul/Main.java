package app.backhaul;

import app.backhaul.cli.Cli;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.ui.Launcher;

/** Starts a command or the window. It does not extend Application, so that JavaFX runs from the class path. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        ProjectFile.prepare();
        // The window does not wait for the command-line parser to load.
        if (args.length == 0 || (args.length == 1 && Cli.isProjectArgument(args[0]))) {
            System.exit(Launcher.open(args.length == 0 ? null : args[0]));
        }
        System.exit(Cli.run(args));
    }
}
