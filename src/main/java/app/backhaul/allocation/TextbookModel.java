package app.backhaul.allocation;

import app.backhaul.model.ProviderId;
import app.backhaul.model.QuoteId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The max-min model as the paper writes it, with lots, award rules, price breaks and rebates added: maximise lambda over
 * quantities x1, x2, ... (in a tender x1_1, x1_2, ..., by provider and lot) and, where a rule needs them, on-or-off
 * choices y. Every variable is at least 0, and those that are in neither list are fractional.
 *
 * @param quantities whose quantity each x is
 */
public record TextbookModel(
        Map<String, QuoteId> quantities, List<Row> rows, List<String> integers, List<String> binaries) {
    public static final String LAMBDA = "lambda";

    /** The relation is {@code <=}, {@code >=} or {@code =}. */
    public record Row(String name, Map<String, Double> terms, String relation, double bound) {}

    /** {@code position} gives the number in a provider's variables. Lots are numbered in their order, from 1. */
    public static TextbookModel of(
            AllocationProblem problem, @Nullable GoalBounds goals, ToIntFunction<ProviderId> position) {
        return new TextbookRows(problem).model(goals, position);
    }

    void add(String name, Map<String, Double> terms, String relation, double bound) {
        rows.add(new Row(name, terms, relation, bound));
    }

    static Map<String, Double> terms(String variable, double coefficient) {
        return new LinkedHashMap<>(Map.of(variable, coefficient));
    }

    /** A copy with one more term. */
    static Map<String, Double> with(Map<String, Double> terms, String variable, double coefficient) {
        Map<String, Double> more = new LinkedHashMap<>(terms);
        more.put(variable, coefficient);
        return more;
    }
}
