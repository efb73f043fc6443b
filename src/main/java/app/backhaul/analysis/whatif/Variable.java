package app.backhaul.analysis.whatif;

import app.backhaul.model.Project;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** What a sweep varies. Uncertainty is set to the value; the others are multiplied by it. */
public enum Variable {
    UNCERTAINTY("uncertainty"),
    BUDGET("budget"),
    CAPACITY("capacity"),
    RETURNS("returns");

    private final String key;

    Variable(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }

    /** False where no provider has the limit that it would vary. */
    public boolean matters(Project project) {
        return (this != BUDGET && this != CAPACITY)
                || project.providers().stream()
                        .anyMatch(p -> p.term(this == BUDGET ? Term.BUDGET : Term.CAPACITY) != null
                                || (this == CAPACITY
                                        && p.quotes().values().stream()
                                                .anyMatch(quote -> quote.term(QuoteTerm.CAPACITY) != null)));
    }

    /** Whether it states any limit that a plan could go above. */
    public static boolean canStretch(Project project) {
        return CAPACITY.matters(project) || BUDGET.matters(project);
    }

    public Project apply(Project project, double value) {
        return switch (this) {
            case UNCERTAINTY -> project.withUncertainty(new Uncertainty(value, value));
            case BUDGET -> scaled(project, Term.BUDGET, value);
            case CAPACITY ->
                scaled(project, Term.CAPACITY, value)
                        .withEachProvider(p -> p.withEachQuote(quote -> quote.term(QuoteTerm.CAPACITY) == null
                                ? quote
                                : quote.withTerm(
                                        QuoteTerm.CAPACITY, times(quote.termOr(QuoteTerm.CAPACITY, 0), value))));
            case RETURNS ->
                project.withEachLot(lot -> lot.withReturns(Math.round(times((double) lot.returns(), value))));
        };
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
