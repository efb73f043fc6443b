package app.backhaul.report;

import app.backhaul.formula.FormulaText;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Side;
import app.backhaul.ranking.Ranking;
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
                Table.of(List.copyOf(Inputs.settings(project).entrySet()))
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
                .text("Preference", row -> row.criterion().preference().label());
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
        table.ifAny(
                        "At least",
                        row -> Cell.of(Cell.Format.PLAIN, row.criterion().min()))
                .ifAny(
                        "At most",
                        row -> Cell.of(Cell.Format.PLAIN, row.criterion().max()))
                .ifAny(
                        "Formula",
                        row -> Cell.text(FormulaText.show(
                                project,
                                Objects.requireNonNullElse(row.criterion().formula(), ""))));
        return Section.of(
                "Criteria",
                "Each range ends at the value shown. Past the last one, a provider is unacceptable.",
                table.build());
    }

    static Section providers(Project project, Ranking ranking) {
        Table.Builder<Standing> table = Table.of(ranking.standings()).column("Provider", Cell::name);
        for (Term term : Term.values()) {
            table.ifAny(
                    term.label(),
                    s -> orTyped(
                            s,
                            term.slot(),
                            switch (term.kind()) {
                                case MONEY, PRICE -> Cell.money(s.provider().term(term), project.currency());
                                case FRACTION ->
                                    Cell.of(Cell.Format.PERCENT, s.provider().term(term));
                                case QUANTITY, WHOLE ->
                                    Cell.of(Cell.Format.PLAIN, s.provider().term(term));
                            }));
        }
        table.ifAny("Excluded", s -> Cell.text(s.provider().excluded() ? "yes" : ""));
        project.steps()
                .forEach(step -> table.column(
                        step.name(),
                        s -> orTyped(
                                s,
                                step.id(),
                                Cell.of(Cell.Format.PLAIN, s.provider().values().get(step.id())))));
        IntStream.range(0, project.criteria().size()).forEach(c -> {
            Criterion criterion = project.criteria().get(c);
            table.column(
                    criterion.heading(),
                    s -> orTyped(
                            s, criterion.id(), Cell.value(criterion, s.figures().value(c))));
        });
        return Section.of(
                "Providers",
                "What each provider offers. The tints are those of the ranges under Criteria.",
                table.build());
    }

    static String nameOfSide(Criterion criterion, Side side) {
        return criterion.name()
                + (criterion.preference().sides().size() == 1 ? "" : side == Side.UPPER ? ", above" : ", below");
    }

    private static Cell orTyped(Standing standing, String slot, Cell cell) {
        String typed = standing.provider().unreadable().get(slot);
        return typed == null ? cell : Cell.text(typed);
    }
}
