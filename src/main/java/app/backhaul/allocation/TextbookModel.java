package app.backhaul.allocation;

import app.backhaul.model.ProviderId;
import app.backhaul.model.QuoteId;
import app.backhaul.model.Rules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The max-min model as the paper writes it, with the award rules added: maximise lambda over quantities x1, x2, ... and,
 * where a rule needs them, on-or-off choices y1, y2, ...
 *
 * @param quantities whose quantity each x is
 */
public record TextbookModel(
        Map<String, QuoteId> quantities, List<Row> rows, List<String> integers, List<String> binaries) {
    public static final String LAMBDA = "lambda";

    /** The relation is {@code <=}, {@code >=} or {@code =}. */
    public record Row(String name, Map<String, Double> terms, String relation, double bound) {}

    /** Of one lot at flat prices. {@code position} gives the number in a provider's variables. */
    public static TextbookModel of(
            AllocationProblem problem, @Nullable GoalBounds goals, ToIntFunction<ProviderId> position) {
        TextbookModel model =
                new TextbookModel(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Rules rules = problem.rules();
        boolean counted = rules.minProviders() != null || rules.maxProviders() != null;
        Map<String, Double> score = terms(
                LAMBDA,
                goals == null ? 0 : goals.score().width() * problem.priority().score());
        Map<String, Double> cost = terms(
                LAMBDA,
                goals == null ? 0 : goals.cost().width() * problem.priority().cost());
        Map<String, Double> spent = new LinkedHashMap<>();
        Map<String, Double> placed = new LinkedHashMap<>();
        Map<String, Double> used = new LinkedHashMap<>();
        if (goals != null) {
            model.add("score", score, "<=", goals.score().worst());
            model.add("cost", cost, "<=", goals.cost().worst());
        }
        model.add("returns", placed, "=", (double) problem.returns());
        List<Bidder> bidders = problem.bidders().stream()
                .filter(bidder -> !bidder.openOffers().isEmpty())
                .sorted(Comparator.comparingInt(bidder -> position.applyAsInt(bidder.id())))
                .toList();
        for (Bidder bidder : bidders) {
            Offer offer = bidder.offers().get(0);
            int number = position.applyAsInt(bidder.id());
            Map<String, Double> spend = terms("x" + number, offer.prices().unitCost());
            model.quantities.put("x" + number, offer.id());
            model.integers.add("x" + number);
            if (counted
                    || bidder.terms().fixedCost() > 0
                    || bidder.terms().minOrder() > 1
                    || rules.minAward() != null) {
                model.addChoice(problem, bidder, number);
                spend.put("y" + number, bidder.terms().fixedCost());
                used.put("y" + number, 1.0);
            }
            score.put("x" + number, offer.score());
            spent.putAll(spend);
            placed.put("x" + number, 1.0);
            model.addSoft("capacity" + number, terms("x" + number, 1), bidder.capacity());
            model.addSoft("budget" + number, spend, bidder.budget());
            model.addHard(problem, bidder.terms(), number);
        }
        cost.putAll(spent);
        Optional.ofNullable(rules.minProviders()).ifPresent(least -> model.add("fewest", used, ">=", least));
        Optional.ofNullable(rules.maxProviders()).ifPresent(most -> model.add("most", used, "<=", most));
        Optional.ofNullable(rules.maxTotalCost()).ifPresent(most -> model.add("totalbudget", spent, "<=", most));
        return model;
    }

    private void addChoice(AllocationProblem problem, Bidder bidder, int number) {
        binaries.add("y" + number);
        double most = Math.min(
                (double) problem.returns(),
                Math.ceil(bidder.capacity().stated() + bidder.capacity().stretch()));
        Map<String, Double> off = terms("x" + number, 1);
        off.put("y" + number, -most);
        add("unused" + number, off, "<=", 0);
        Map<String, Double> on = terms("x" + number, 1);
        on.put("y" + number, (double) -Math.max(
                1,
                Math.max(
                        bidder.terms().minOrder(),
                        bidder.terms().locked() == null
                                ? Objects.requireNonNullElse(problem.rules().minAward(), 0L)
                                : 0)));
        add("minorder" + number, on, ">=", 0);
    }

    private void addSoft(String name, Map<String, Double> use, SoftLimit limit) {
        if (limit.exists()) {
            Map<String, Double> terms = terms(LAMBDA, limit.stretch());
            terms.putAll(use);
            add(name, terms, "<=", limit.stated() + limit.stretch());
        }
    }

    private void addHard(AllocationProblem problem, AwardTerms terms, int number) {
        Map<String, Double> quantity = terms("x" + number, 1);
        if (terms.committed() > 0) {
            add("committed" + number, quantity, ">=", (double) terms.committed());
        }
        Optional.ofNullable(terms.locked())
                .ifPresent(exactly -> add("locked" + number, quantity, "=", exactly.doubleValue()));
        if (problem.rules().maxShare() != null) {
            add("share" + number, quantity, "<=", (double) problem.rules().shareCap(problem.returns()));
        }
    }

    private void add(String name, Map<String, Double> terms, String relation, double bound) {
        rows.add(new Row(name, terms, relation, bound));
    }

    private static Map<String, Double> terms(String variable, double coefficient) {
        return new LinkedHashMap<>(Map.of(variable, coefficient));
    }
}
