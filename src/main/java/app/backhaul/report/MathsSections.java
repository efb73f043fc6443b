package app.backhaul.report;

import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Plan;
import app.backhaul.analysis.Evaluation;
import app.backhaul.model.Project;
import app.backhaul.model.criteria.Side;
import app.backhaul.model.method.WeightMethod;
import app.backhaul.ranking.ClassFunction;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** The working behind the scores, laid out as in the paper's Tables 5 to 9. */
public final class MathsSections {
    private record Row(int index, ClassFunction function, Side side) {}

    private MathsSections() {}

    public static Section weights(Project project, Ranking ranking) {
        boolean published = project.method().weights() == WeightMethod.ILGIN_2022;
        Table.Builder<Row> table = rows(ranking)
                .text("Class", row -> switch (row.function().criterion().preference()) {
                    case SMALLER -> "1S";
                    case LARGER -> "2S";
                    case VALUE -> "3S";
                    default -> "4S";
                })
                .column("r", row -> Cell.of(Cell.Format.SCORE, row.function().ratio()));
        if (published) {
            table.column("beta", row -> {
                long group = project.criteria().stream()
                        .filter(c ->
                                c.preference() == row.function().criterion().preference())
                        .count();
                return Cell.of(Cell.Format.SCORE, row.function().ratio() / Math.max(1, group - 1));
            });
        }
        IntStream.range(0, ClassFunction.RANGES)
                .forEach(s -> table.column(
                        "w" + (s + 2),
                        row -> Cell.of(Cell.Format.SCORE, row.function().weight(row.side(), s))));
        return Section.of(
                "Weights",
                "Each range rises r times as much as the one before, and w2 to w5 are the slopes that it adds per unit"
                        + (published ? ", scaled to sum to 1." : "."),
                table.build());
    }

    public static Section deviations(Ranking ranking, Standing standing) {
        ToDoubleBiFunction<Row, Integer> deviation = (row, s) -> row.function()
                .criterion()
                .limits(row.side())
                .deviation(row.side(), s, standing.figures().value(row.index()));
        Table.Builder<Row> table = rows(ranking)
                .column(
                        "Value",
                        row -> Cell.value(
                                row.function().criterion(), standing.figures().value(row.index())));
        IntStream.range(0, ClassFunction.RANGES)
                .forEach(s -> table.column(
                        "d" + (s + 2), row -> Cell.of(Cell.Format.PLAIN, deviation.applyAsDouble(row, s))));
        table.column(
                "Sum of w × d",
                row -> Cell.of(
                        Cell.Format.SCORE,
                        deviation.applyAsDouble(row, 0) > 0 ? ranking.contribution(standing, row.index()) : 0));
        return Section.of(
                "Deviations",
                "d2 to d5 are how far the values of " + standing.name()
                        + " lie past the first four limits; times the weights, they add up to its score of "
                        + Numbers.score(standing.score()) + ".",
                table.build());
    }

    public static Section scores(Ranking ranking) {
        return Section.of(
                "Scores",
                "A normalized score is the score over the sum of all scores; the plan's total score is the sum of normalized score × quantity.",
                Table.of(ranking.ranked())
                        .column("Provider", Cell::name)
                        .column("Score", s -> Cell.of(Cell.Format.SCORE, s.score()))
                        .column("Normalized score", s -> Cell.of(Cell.Format.SCORE, s.normalizedScore()))
                        .column("Rank", RankingSections::rank)
                        .build());
    }

    public static Section goals(Evaluation evaluation) {
        GoalBounds goals = evaluation.allocation().goalBounds();
        Plan plan = evaluation.plan();
        if (goals == null || plan == null) {
            return Section.note("Goals", PlanSections.headline(evaluation));
        }
        Function<Double, Cell> score = value -> Cell.of(Cell.Format.SCORE, value);
        Function<Double, Cell> cost =
                value -> Cell.money(value, evaluation.project().currency());
        return Section.of(
                "Goals",
                "Satisfaction (lambda) is the least membership of any goal or limit: "
                        + Numbers.fixed(plan.satisfaction(), 4) + " here, and no plan can pass "
                        + Numbers.fixed(plan.satisfactionBound(), 4) + ".",
                new Table(
                        List.of("Goal", "Best at full stretch", "This plan", "Worst", "Membership"),
                        List.of(
                                List.of(
                                        Cell.text("Total score"),
                                        score.apply(goals.score().best()),
                                        score.apply(plan.totalScore()),
                                        score.apply(goals.score().worst()),
                                        score.apply(plan.scoreMembership())),
                                List.of(
                                        Cell.text("Total cost"),
                                        cost.apply(goals.cost().best()),
                                        cost.apply(plan.totalCost()),
                                        cost.apply(goals.cost().worst()),
                                        score.apply(plan.costMembership())))));
    }

    private static Table.Builder<Row> rows(Ranking ranking) {
        List<Row> rows = ranking.scored().stream()
                .flatMap(c -> ranking.functions().get(c).criterion().preference().sides().stream()
                        .map(side -> new Row(c, ranking.functions().get(c), side)))
                .toList();
        return Table.of(rows)
                .text(
                        "Criterion",
                        row -> InputSections.nameOfSide(row.function().criterion(), row.side()));
    }
}
