package app.backhaul.ui.importing;

import app.backhaul.editing.Field;
import app.backhaul.io.bids.BidMatches;
import app.backhaul.io.bids.layout.Part;
import app.backhaul.io.importing.ColumnChoice;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.starting.FirstPlan;
import app.backhaul.io.starting.Role;
import app.backhaul.model.Project;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table's columns become fields of the open project's providers, or nothing. */
record OpenProject(Project project) implements Destination<Optional<Field>> {
    @Override
    public List<Optional<Field>> targets() {
        return Stream.concat(
                        Stream.of(leftOut()),
                        BidMatches.fields(project).stream().map(Optional::of))
                .toList();
    }

    @Override
    public String label(Optional<Field> target) {
        return target.map(Field::heading).orElse(Role.LEFT_OUT.label());
    }

    @Override
    public boolean takesNumbers(Optional<Field> target) {
        return target.filter(field -> !field.isName() && !field.isYesNo() && Part.of(field) == null)
                .isPresent();
    }

    /** Words get no numbers: the project has its own scale, to which made-up ones would not be true. */
    @Override
    public List<ColumnChoice<Optional<Field>>> guess(SourceTable table) {
        return BidMatches.guess(table, project);
    }

    @Override
    public ImportOptions.Repeats repeats(SourceTable table, List<ColumnChoice<Optional<Field>>> columns) {
        return ImportOptions.Repeats.REFUSE;
    }

    @Override
    public List<ColumnChoice<Optional<Field>>> with(
            List<ColumnChoice<Optional<Field>>> columns, int column, Optional<Field> target) {
        return IntStream.range(0, columns.size())
                .mapToObj(each -> each == column ? columns.get(each).withTarget(target) : columns.get(each))
                .toList();
    }

    @Override
    public List<Answer<Optional<Field>>> answers(
            Finding finding, SourceTable table, List<ColumnChoice<Optional<Field>>> columns) {
        return switch (finding.kind()) {
            case WHICH_COST ->
                Stream.concat(BidMatches.costs(project).stream().map(Optional::of), Stream.of(leftOut()))
                        .map(cost -> new Answer<Optional<Field>>(label(cost), all -> with(all, finding.column(), cost)))
                        .toList();
            case LOTS ->
                table.isRearranged()
                        ? List.of()
                        : List.of(new Answer<>(
                                "These are not lots",
                                all -> all.stream()
                                        .map(column ->
                                                column.target().map(Part::of).isPresent()
                                                        ? column.withTarget(leftOut())
                                                        : column)
                                        .toList()));
            default -> List.of();
        };
    }

    @Override
    public Optional<Field> leftOut() {
        return Optional.empty();
    }

    @Override
    public ProviderImport preview(
            SourceTable table, List<ColumnChoice<Optional<Field>>> columns, ImportOptions options, FirstPlan plan) {
        return BidMatches.preview(project, table, columns, options);
    }
}
