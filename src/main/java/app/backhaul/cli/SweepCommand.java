package app.backhaul.cli;

import app.backhaul.analysis.Job;
import app.backhaul.analysis.whatif.Sweep;
import app.backhaul.analysis.whatif.Variable;
import app.backhaul.arithmetic.Tolerance;
import app.backhaul.editing.ProjectCheck;
import app.backhaul.model.Project;
import app.backhaul.report.WhatIfSections;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.report.wording.WhatIfWords;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "Prints the plan at each value of one setting.")
// picocli fills in the fields.
@SuppressWarnings("NullAway.Init")
final class SweepCommand implements Callable<Integer> {
    private static final int MOST_POINTS = 2_000;

    @Mixin
    ProjectArguments project = new ProjectArguments();

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "WHAT",
            description = "uncertainty (0.2 is 20 %%), or capacity, budget or returns (a factor: 0.9 is 10 %% less).")
    Variable variable;

    @Option(names = "--from", required = true, paramLabel = "A", description = "The first value.")
    double from;

    @Option(names = "--to", required = true, paramLabel = "B", description = "The last value.")
    double to;

    @Option(names = "--step", required = true, paramLabel = "S", description = "From one value to the next.")
    double step;

    @Option(names = "--json", description = "Prints JSON in place of a table.")
    boolean json;

    @Override
    public Integer call() {
        if (json) {
            ResultJson.useFixedLocale();
        }
        List<Double> values = values();
        Project loaded = project.load();
        try {
            ProjectCheck.check(variable.apply(loaded, values.get(values.size() - 1)));
        } catch (BadInputException e) {
            throw e.at(project.file + " at --to " + to);
        }
        Sweep sweep = Sweep.run(loaded, variable, values, Job.UNATTENDED, partial -> {});
        PlanWords.warnings(sweep.points().get(0).evaluation())
                .forEach(warning -> project.warn(project.file + ": " + warning));
        project.out()
                .print(
                        json
                                ? ResultJson.of(sweep)
                                : WhatIfWords.sweep(sweep) + "\n\n"
                                        + TextTable.of(
                                                WhatIfSections.sweep(sweep).table()));
        return Cli.DONE;
    }

    /** In decimal, so that 0.1 steps land on 0.3 and on the last value. */
    private List<Double> values() {
        if (!(from >= 0 && to >= from && step > 0 && Double.isFinite(to) && Double.isFinite(step))) {
            throw new BadInputException("--from must be 0 or more, --to at least --from, and --step above 0.");
        }
        double steps = Math.floor((to - from) / step + Tolerance.RELATIVE);
        if (steps >= MOST_POINTS) {
            throw new BadInputException(
                    "That --step makes more than " + Numbers.whole(MOST_POINTS) + " points, which is the limit.");
        }
        return IntStream.rangeClosed(0, (int) steps)
                .mapToObj(i -> BigDecimal.valueOf(step)
                        .multiply(BigDecimal.valueOf(i))
                        .add(BigDecimal.valueOf(from))
                        .doubleValue())
                .toList();
    }
}
