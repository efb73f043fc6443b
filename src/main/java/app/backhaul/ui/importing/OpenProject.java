package app.backhaul.ui.importing;

import app.backhaul.editing.Field;
import app.backhaul.io.importing.ColumnChoice;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.Match;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.starting.FirstPlan;
import app.backhaul.io.starting.Role;
import app.backhaul.model.Project;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table's columns become fields of the open project's providers, or nothing. */
record OpenProject(Project project) implements Destination<Optional<Field>> {
    @Override
    public List<Optional<Field>> targets() {
        return Stream.concat(
                        Stream.of(Optional.<Field>empty()),
                        Field.entered(project).stream().map(Optional::of))
                .toList();
    }

    @Override
    public String label(Optional<Field> target) {
        return target.map(Field::heading).orElse(Role.LEFT_OUT.label());
    }

    @Override
    public boolean takesNumbers(Optional<Field> target) {
        return target.filter(field -> !field.isName() && !field.isYesNo()).isPresent();
    }

    /** Words get no numbers: the project has its own scale, to which made-up ones would not be true. */
    @Override
    public List<ColumnChoice<Optional<Field>>> guess(SourceTable table) {
        Map<Integer, Match> matches = Match.guess(table, project);
        return IntStream.range(0, table.columns())
                .mapToObj(column ->
                        ColumnChoice.of(Optional.ofNullable(matches.get(column)).map(Match::field)))
                .toList();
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
        return List.of();
    }

    @Override
    public ProviderImport preview(
            SourceTable table, List<ColumnChoice<Optional<Field>>> columns, ImportOptions options, FirstPlan plan) {
        Map<Integer, Match> matches = new TreeMap<>();
        for (int column = 0; column < columns.size(); column++) {
            ColumnChoice<Optional<Field>> choice = columns.get(column);
            if (choice.target().isPresent()) {
                matches.put(column, new Match(choice.target().get(), choice.scale(), choice.words()));
            }
        }
        return ProviderImport.of(project, table, matches, options);
    }
}
