package app.backhaul.io.export;

import app.backhaul.allocation.Candidate;
import app.backhaul.allocation.GoalBounds;
import app.backhaul.analysis.Evaluation;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import app.backhaul.text.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The max-min model as the paper writes it, with the award rules added: maximise lambda over quantities x1, x2, ... and,
 * where a rule needs them, on-or-off choices y1, y2, ... Providers' names appear only in the notes.
 */
public record TextbookModel(List<String> notes, List<Row> rows, List<String> integers, List<String> binaries) {
    public static final String LAMBDA = "lambda";

    /** The relation is {@code <=}, {@code >=} or {@code =}. */
    public record Row(String name, Map<String, Double> terms, String relation, double bound) {}

    public static TextbookModel of(Evaluation evaluation) {
        Project project = evaluation.project();
        List<Candidate> candidates = Candidate.of(project, evaluation.ranking()).stream()
                .sorted(Comparator.comparingInt(c -> c.standing().index()))
                .toList();
        if (candidates.isEmpty()) {
            throw new BadInputException("There is no model to export, as no provider can be given work. "
                    + evaluation.allocation().reason());
        }
        TextbookModel model = new TextbookModel(
                new ArrayList<>(List.of("Backhaul: " + project.name())),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
        boolean counted =
                project.rules().minProviders() != null || project.rules().maxProviders() != null;
        GoalBounds goals = evaluation.allocation().goalBounds();
        Map<String, Double> score =
                terms(LAMBDA, goals == null ? 0 : goals.score().width());
        Map<String, Double> cost =
                terms(LAMBDA, goals == null ? 0 : goals.cost().width());
        Map<String, Double> placed = new LinkedHashMap<>();
        Map<String, Double> used = new LinkedHashMap<>();
        if (goals == null) {
            model.notes.add("The limits and rules leave no plan, so the goals have no bounds and no rows.");
        } else {
            model.add("score", score, "<=", goals.score().worst());
            model.add("cost", cost, "<=", goals.cost().worst());
        }
        model.add("returns", placed, "=", (double) project.returns());
        for (Candidate candidate : candidates) {
            int number = candidate.standing().index() + 1;
            Map<String, Double> spend = terms("x" + number, candidate.unitCost());
            model.notes.add("x" + number + " is the quantity for " + candidate.name());
            model.integers.add("x" + number);
            if (counted || candidate.fixedCost() > 0 || candidate.provider().termOr(Term.MIN_ORDER, 0) > 1) {
                model.addChoice(project, candidate, number);
                spend.put("y" + number, candidate.fixedCost());
                used.put("y" + number, 1.0);
            }
            score.put("x" + number, candidate.score());
            cost.putAll(spend);
            placed.put("x" + number, 1.0);
            model.addSoft("capacity" + number, terms("x" + number, 1), candidate.capacity());
            model.addSoft("budget" + number, spend, candidate.budget());
            model.addHard(project, candidate, number);
        }
        Optional.ofNullable(project.rules().minProviders()).ifPresent(least -> model.add("fewest", used, ">=", least));
        Optional.ofNullable(project.rules().maxProviders()).ifPresent(most -> model.add("most", used, "<=", most));
        return model;
    }

    private void addChoice(Project project, Candidate candidate, int number) {
        binaries.add("y" + number);
        double most = Math.min(
                (double) project.returns(),
                Math.ceil(candidate.capacity().stated() + candidate.capacity().stretch()));
        Map<String, Double> off = terms("x" + number, 1);
        off.put("y" + number, -most);
        add("unused" + number, off, "<=", 0);
        Map<String, Double> on = terms("x" + number, 1);
        on.put("y" + number, -Math.max(1, candidate.provider().termOr(Term.MIN_ORDER, 0)));
        add("minorder" + number, on, ">=", 0);
    }

    private void addSoft(String name, Map<String, Double> use, Candidate.SoftLimit limit) {
        if (limit.exists()) {
            Map<String, Double> terms = terms(LAMBDA, limit.stretch());
            terms.putAll(use);
            add(name, terms, "<=", limit.stated() + limit.stretch());
        }
    }

    private void addHard(Project project, Candidate candidate, int number) {
        Map<String, Double> quantity = terms("x" + number, 1);
        Optional.ofNullable(candidate.provider().term(Term.COMMITTED))
                .ifPresent(least -> add("committed" + number, quantity, ">=", least));
        Optional.ofNullable(candidate.provider().term(Term.LOCKED))
                .ifPresent(exactly -> add("locked" + number, quantity, "=", exactly));
        if (project.rules().maxShare() != null) {
            add("share" + number, quantity, "<=", (double) project.rules().shareCap(project.returns()));
        }
    }

    private void add(String name, Map<String, Double> terms, String relation, double bound) {
        rows.add(new Row(name, terms, relation, bound));
    }

    private static Map<String, Double> terms(String variable, double coefficient) {
        return new LinkedHashMap<>(Map.of(variable, coefficient));
    }
}
