package app.backhaul.analysis;

import app.backhaul.model.Project;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.text.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** What a sweep varies. Uncertainty is set to the value; the others are multiplied by it. */
public enum Variable {
    UNCERTAINTY("uncertainty", "Uncertainty"),
    BUDGET("budget", "Budgets"),
    CAPACITY("capacity", "Capacities"),
    RETURNS("returns", "Returns");

    private final String key;
    private final String label;

    Variable(String key, String label) {
        this.key = key;
        this.label = label;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** For an axis or a column of its values. */
    public String heading() {
        return this == UNCERTAINTY ? label : label + " (100 % is today)";
    }

    /** False where no provider has the limit that it would vary. */
    public boolean matters(Project project) {
        return (this != BUDGET && this != CAPACITY)
                || project.providers().stream()
                        .anyMatch(p -> p.term(this == BUDGET ? Term.BUDGET : Term.CAPACITY) != null);
    }

    public Project apply(Project project, double value) {
        return switch (this) {
            case UNCERTAINTY -> project.withUncertainty(new Uncertainty(value, value));
            case BUDGET -> scaled(project, Term.BUDGET, value);
            case CAPACITY -> scaled(project, Term.CAPACITY, value);
            case RETURNS -> project.withReturns(Math.round(times((double) project.returns(), value)));
        };
    }

    /** "30 %", "+10 %", "as now". */
    public String describe(double value) {
        if (this == UNCERTAINTY) {
            return Numbers.percent(value);
        }
        return value == 1 ? "as now" : (value > 1 ? "+" : "") + Numbers.percent(value - 1);
    }

    /** The values worth a first look. They do not follow the project, so that a chart's axis holds still. */
    public List<Double> usualValues() {
        return this == UNCERTAINTY
                ? IntStream.rangeClosed(0, 10).mapToObj(i -> i / 10.0).toList()
                : IntStream.rangeClosed(14, 26).mapToObj(i -> i / 20.0).toList();
    }

    private static Project scaled(Project project, Term term, double factor) {
        return project.withEachProvider(p ->
                p.term(term) == null ? p : p.withTerm(term, times(p.termOr(term, 0), factor)));
    }

    /** In decimal, so that 700 times 1.1 is 770. */
    private static double times(double amount, double factor) {
        return BigDecimal.valueOf(amount).multiply(BigDecimal.valueOf(factor)).doubleValue();
    }
}
