package app.backhaul.ui.importing;

import app.backhaul.editing.Field;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.Match;
import app.backhaul.io.importing.ProjectFromTable;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.Role;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.model.Project;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a table is going: into the open project, or into a new one. {@code T} is what a column can become. */
interface Destination<T> {
    /** Null for a new project. */
    @Nullable
    Project project();

    List<T> targets();

    String label(T target);

    /** Whether a column with this target is read as numbers. */
    boolean takesNumbers(T target);

    /** One for each column. */
    List<T> guess(SourceTable table);

    ProviderImport preview(SourceTable table, List<ColumnChoice<T>> columns, ImportOptions options);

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

        @Override
        public List<Optional<Field>> guess(SourceTable table) {
            Map<Integer, Match> matches = Match.guess(table, project);
            return IntStream.range(0, table.columns())
                    .mapToObj(column -> Optional.ofNullable(matches.get(column)).map(Match::field))
                    .toList();
        }

        @Override
        public ProviderImport preview(
                SourceTable table, List<ColumnChoice<Optional<Field>>> columns, ImportOptions options) {
            Map<Integer, Match> matches = new TreeMap<>();
            IntStream.range(0, columns.size())
                    .forEach(c -> columns.get(c)
                            .target()
                            .ifPresent(field -> matches.put(
                                    c,
                                    new Match(
                                            field,
                                            columns.get(c).scale(),
                                            columns.get(c).words()))));
            return ProviderImport.of(project, table, matches, options);
        }
    }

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
            return target != Role.NAME && target != Role.LEFT_OUT && target != Role.REQUIRED;
        }

        @Override
        public List<Role> guess(SourceTable table) {
            return Role.guess(table);
        }

        @Override
        public ProviderImport preview(SourceTable table, List<ColumnChoice<Role>> columns, ImportOptions options) {
            return ProjectFromTable.of(
                    table,
                    columns.stream().map(ColumnChoice::target).toList(),
                    IntStream.range(0, columns.size())
                            .boxed()
                            .collect(
                                    Collectors.toMap(c -> c, c -> columns.get(c).words())),
                    options);
        }
    }
}
