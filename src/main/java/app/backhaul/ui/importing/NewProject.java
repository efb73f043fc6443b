package app.backhaul.ui.importing;

import app.backhaul.io.importing.ColumnChoice;
import app.backhaul.io.importing.ColumnChoice.Doubt;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.starting.FirstPlan;
import app.backhaul.io.starting.ProjectFromTable;
import app.backhaul.io.starting.Role;
import app.backhaul.io.starting.Roles;
import app.backhaul.io.starting.TableShape;
import app.backhaul.model.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table's columns become the criteria and terms of a new project. */
record NewProject() implements Destination<Role> {
    @Override
    public @Nullable Project project() {
        return null;
    }

    @Override
    public List<Role> targets() {
        return List.of(Role.values());
    }

    @Override
    public String label(Role target) {
        return target.label();
    }

    @Override
    public boolean takesNumbers(Role target) {
        return target != Role.NAME && target != Role.LEFT_OUT && !target.isYesNo() && target.part() == null;
    }

    @Override
    public List<ColumnChoice<Role>> guess(SourceTable table) {
        return Roles.guess(table);
    }

    @Override
    public ImportOptions.Repeats repeats(SourceTable table, List<ColumnChoice<Role>> columns) {
        return TableShape.of(table, columns).repeats();
    }

    @Override
    public List<ColumnChoice<Role>> with(List<ColumnChoice<Role>> columns, int column, Role target) {
        return Roles.with(columns, column, target);
    }

    @Override
    public List<Answer<Role>> answers(Finding finding, SourceTable table, List<ColumnChoice<Role>> columns) {
        return switch (finding.kind()) {
            case WHICH_NAME -> oneOf(Doubt.NAME, Role.NAME, table, columns);
            case WHICH_COST -> costs(table, columns);
            case YES_NO -> List.of(new Answer<>("Make it a must", all -> with(all, finding.column(), Role.REQUIRED)));
            case LOTS ->
                table.isRearranged()
                        ? List.of()
                        : List.of(new Answer<>("These are not lots", all -> Roles.guessPlain(table)));
            default -> List.of();
        };
    }

    @Override
    public Role leftOut() {
        return Role.LEFT_OUT;
    }

    @Override
    public boolean needsReturns(List<ColumnChoice<Role>> columns) {
        return TableShape.lacksReturns(columns);
    }

    @Override
    public boolean canStretch(List<ColumnChoice<Role>> columns) {
        return columns.stream().anyMatch(column -> column.target() == Role.CAPACITY || column.target() == Role.BUDGET);
    }

    @Override
    public ProviderImport preview(
            SourceTable table, List<ColumnChoice<Role>> columns, ImportOptions options, FirstPlan plan) {
        return ProjectFromTable.of(table, columns, options, plan);
    }

    private List<Answer<Role>> costs(SourceTable table, List<ColumnChoice<Role>> columns) {
        List<Answer<Role>> answers = new ArrayList<>(oneOf(Doubt.COST, Role.COST, table, columns));
        if (answers.size() > 1) {
            answers.add(new Answer<>("Their sum", all -> eachCost(all, column -> column.withTarget(Role.COST))));
        }
        answers.add(new Answer<>("No column has it", all -> eachCost(all, column -> column.withDoubt(Doubt.NONE))));
        return answers;
    }

    private List<Answer<Role>> oneOf(Doubt doubt, Role role, SourceTable table, List<ColumnChoice<Role>> columns) {
        return IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).doubt() == doubt)
                .mapToObj(column -> new Answer<Role>(table.title(column), all -> with(all, column, role)))
                .toList();
    }

    private static List<ColumnChoice<Role>> eachCost(
            List<ColumnChoice<Role>> columns, UnaryOperator<ColumnChoice<Role>> change) {
        return columns.stream()
                .map(column -> column.doubt() == Doubt.COST ? change.apply(column) : column)
                .toList();
    }
}
