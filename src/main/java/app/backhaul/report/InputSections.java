package app.backhaul.report;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Workload;
import app.backhaul.editing.Field;
import app.backhaul.formula.FormulaText;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.criteria.Side;
import app.backhaul.ranking.Standing;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the decision was made from. */
final class InputSections {
    private record Row(Criterion criterion, @Nullable Side side) {}

    private InputSections() {}

    static Section settings(Project project) {
        return Section.of(
                "Settings",
                "What holds for the whole project.",
                Table.of(Stream.concat(
                                        Inputs.settings(project).entrySet().stream(),
                                        project.criteria().stream()
                                                .filter(Criterion::isDerived)
                                                .map(c -> Map.entry(
                                                        c.name(),
                                                        FormulaText.show(
                                                                project, Objects.requireNonNull(c.formula())))))
                                .toList())
                        .text("Setting", Map.Entry::getKey)
                        .text("Value", Map.Entry::getValue)
                        .build());
    }

    static Section criteria(Project project) {
        List<Row> rows = project.criteria().stream()
                .flatMap(c -> c.preference().isScored()
                        ? c.preference().sides().stream().map(side -> new Row(c, side))
                        : Stream.of(new Row(c, null)))
                .toList();
        Table.Builder<Row> table = Table.of(rows)
                .text(
                        "Criterion",
                        row -> row.side() == null ? row.criterion().name() : nameOfSide(row.criterion(), row.side()))
                .ifAny("Unit", row -> Cell.text(row.criterion().unit()))
                .text(
                        "Preference",
                        row -> row.criterion().preference() == Preference.REQUIREMENT
                                ? Inputs.requirement(row.criterion())
                                : row.criterion().preference().label());
        IntStream.range(0, Limits.COUNT)
                .forEach(i -> table.column(
                        Grade.past(i).label(),
                        row -> row.side() == null
                                ? Cell.BLANK
                                : Cell.of(
                                                Cell.Format.PLAIN,
                                                row.criterion()
                                                        .limits(row.side())
                                                        .get(i))
                                        .tinted(Grade.past(i))));
        return Section.of(
                "Criteria",
                "Each range ends at the value shown. Past the last one, a provider is unacceptable.",
                table.build());
    }

    static Section providers(Evaluation evaluation) {
        Project project = evaluation.project();
        Table.Builder<Workload> table =
                Table.of(evaluation.workloads()).column("Provider", w -> Cell.name(w.provider()));
        for (Field field : Field.all(project)) {
            if (!field.isName()) {
                // In a tender, a value's range and a formula's result depend on the lot.
                table.ifAny(
                        field.heading(),
                        w -> cell(
                                project,
                                field,
                                project.isTender() ? null : w.awards().get(0).standing(),
                                field.get(w.provider()),
                                field.unreadable(w.provider())));
            }
        }
        return Section.of(
                "Providers",
                "What each provider offers."
                        + (project.isTender() ? "" : " The tints are those of the ranges under Criteria."),
                table.build());
    }

    /** An entered figure; with a standing, a criterion's value there, tinted by its range. */
    static Cell cell(
            Project project,
            Field field,
            @Nullable Standing standing,
            @Nullable Double entered,
            @Nullable String typed) {
        Criterion criterion = field.criterion();
        if (typed != null) {
            return Cell.text(typed);
        }
        if (criterion != null && standing != null) {
            return Cell.value(
                    standing.lot().inForce(criterion),
                    standing.figures().value(project.criteria().indexOf(criterion)));
        }
        if (entered == null || field.isDerived()) {
            return Cell.BLANK;
        }
        if (field.isYesNo()) {
            return Cell.text(entered == 1 ? "yes" : criterion == null ? "" : "no");
        }
        return field.kind() == Term.Kind.MONEY
                ? Cell.money(entered, project.currency())
                : field.kind() == Term.Kind.PRICE
                        ? Cell.price(entered, project.currency())
                        : Cell.of(field.isFraction() ? Cell.Format.PERCENT : Cell.Format.PLAIN, entered);
    }

    static String nameOfSide(Criterion criterion, Side side) {
        return criterion.name()
                + (criterion.preference().sides().size() == 1 ? "" : side == Side.UPPER ? ", above" : ", below");
    }
}
