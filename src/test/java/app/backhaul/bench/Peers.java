package app.backhaul.bench;

import app.backhaul.Command;
import app.backhaul.allocation.TextbookModel;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.io.export.Export;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** General solvers on the textbook model, with its goal bounds given ; ojAlgo has our gap of 1e-4. Times are in milliseconds. */
final class Peers {
    static final int LIMIT_MILLIS = 10_000;

    private Peers() {}

    static double ojAlgo(Evaluation ours) {
        TextbookModel textbook = ours.textbookModel();
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        model.options.time_abort = LIMIT_MILLIS;
        model.options.time_suffice = LIMIT_MILLIS;
        model.options.integer(IntegerStrategy.DEFAULT.withGapTolerance(NumberContext.of(5, 4)));
        Map<String, Variable> variables = new HashMap<>(Map.of(
                TextbookModel.LAMBDA, model.addVariable().lower(0).upper(1).weight(1)));
        textbook.integers()
                .forEach(name ->
                        variables.put(name, model.addVariable().integer().lower(0)));
        textbook.binaries()
                .forEach(name -> variables.put(name, model.addVariable().binary()));
        for (TextbookModel.Row row : textbook.rows()) {
            Expression expression = model.addExpression()
                    .lower(row.relation().equals("<=") ? null : row.bound())
                    .upper(row.relation().equals(">=") ? null : row.bound());
            row.terms().forEach((name, coefficient) -> expression.set(variables.get(name), coefficient));
        }
        long start = System.nanoTime();
        Optimisation.Result result = model.maximise();
        return checked(ours, result.getState().isOptimal(), result.getValue(), (System.nanoTime() - start) / 1e6);
    }

    /** Its own clock, so that starting the program is not held against it. */
    static double cbc(Evaluation ours, double gap) throws IOException {
        Path file = Files.createTempFile("backhaul", ".lp");
        try {
            Export.LP_MODEL.write(ours, file, Job.UNATTENDED);
            String out = Command.external(
                            "cbc",
                            file,
                            "-allowableGap",
                            gap,
                            "-timeMode",
                            "elapsed",
                            "-seconds",
                            LIMIT_MILLIS / 1000,
                            "solve")
                    .out();
            Matcher result = Pattern.compile(
                            "(?s)Optimal solution found.*Objective value: +(\\S+).*?Wallclock seconds\\): +(\\S+)")
                    .matcher(out);
            return result.find()
                    ? checked(
                            ours, true, Double.parseDouble(result.group(1)), 1000 * Double.parseDouble(result.group(2)))
                    : LIMIT_MILLIS;
        } finally {
            Files.delete(file);
        }
    }

    private static double checked(Evaluation ours, boolean finished, double satisfaction, double millis) {
        if (finished && satisfaction > ours.plan().satisfactionBound() + 1e-6) {
            throw new IllegalStateException("A peer reached " + satisfaction + ", above our bound of "
                    + ours.plan().satisfactionBound());
        }
        return finished ? Math.min(LIMIT_MILLIS, millis) : LIMIT_MILLIS;
    }
}
