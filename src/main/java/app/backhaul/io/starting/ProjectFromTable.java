package app.backhaul.io.starting;

import app.backhaul.editing.Field;
import app.backhaul.editing.LimitSuggestion;
import app.backhaul.io.importing.ColumnChoice;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.Match;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Names;
import app.backhaul.model.Project;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Preference;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a whole project from a table: its columns become criteria, with limits suggested from the values. */
public final class ProjectFromTable {
    private ProjectFromTable() {}

    public static ProviderImport of(
            SourceTable table, List<ColumnChoice<Role>> columns, ImportOptions options, FirstPlan plan) {
        List<Role> roles = columns.stream().map(ColumnChoice::target).toList();
        long criteria = roles.stream().filter(Role::isCriterion).count();
        if (criteria > Ceilings.CRITERIA) {
            return refusal("That would make " + Numbers.whole(criteria) + " criteria, and the limit is "
                    + Ceilings.CRITERIA + ". Leave some out, or check which way the providers run.");
        }
        if (roles.stream().allMatch(role -> role == Role.NAME || role == Role.LEFT_OUT)) {
            return refusal("No column has figures to compare the providers by, such as a price or a lead time.");
        }
        List<Finding> findings = new ArrayList<>(Doubts.of(table, columns));
        Project project = Project.blank()
                .withName(table.book().name().replaceFirst("(?<=.)\\.\\w+$", ""))
                .withCurrency(ProjectCurrency.of(table, roles, findings));
        Map<Integer, Match> matches = new TreeMap<>();
        Map<String, Role> roleOf = new HashMap<>();
        for (int column = 0; column < roles.size(); column++) {
            Role role = roles.get(column);
            Field field = role.field();
            if (role.isCriterion()) {
                Criterion criterion = criterion(project, table, column, role);
                project = project.withCriteria(Stream.concat(project.criteria().stream(), Stream.of(criterion))
                        .toList());
                roleOf.put(criterion.id(), role);
                field = Field.of(criterion);
            }
            if (field != null) {
                matches.put(
                        column,
                        new Match(
                                field,
                                columns.get(column).scale(),
                                columns.get(column).words()));
            }
        }
        String cost = project.criteria().stream()
                .map(Criterion::id)
                .filter(id -> roleOf.get(id) == Role.COST)
                .collect(Collectors.joining(" + "));
        ProviderImport read =
                ProviderImport.of(project.withUnitCost(cost.isEmpty() ? "0" : cost), table, matches, options);
        findings.addAll(read.findings());
        Project filled = read.project();
        if (filled.providers().isEmpty() && findings.stream().noneMatch(Finding::blocks)) {
            findings.add(new Finding(Finding.Kind.LAYOUT, "The table has headings, but no providers under them."));
        }
        Project judged = filled.withCriteria(filled.criteria().stream()
                .map(c -> judged(filled, c, Objects.requireNonNull(roleOf.get(c.id()))))
                .toList());
        noteIncomplete(judged, findings);
        Project made = plan.applyTo(judged, findings);
        findings.sort(Comparator.comparing(Finding::kind));
        return new ProviderImport(
                made,
                Numbers.count(made.providers().size(), "provider") + ", with " + Numbers.whole(criteria)
                        + (criteria == 1 ? " criterion." : " criteria."),
                List.copyOf(findings));
    }

    private static ProviderImport refusal(String reason) {
        return new ProviderImport(Project.blank(), "", List.of(new Finding(Finding.Kind.LAYOUT, reason)));
    }

    private static Criterion criterion(Project project, SourceTable table, int column, Role role) {
        String heading = table.title(column);
        String name = Names.freshName(
                Headings.name(heading),
                project.criteria().stream().map(Criterion::name).collect(Collectors.toSet()));
        Content content = Content.of(table, column);
        String unit = Stream.of(
                        role.isYesNo() ? Criterion.YES_NO : "",
                        content.isPercent() ? "%" : "",
                        Headings.unit(heading),
                        content.unit(),
                        content.currency())
                .filter(candidate -> !candidate.isEmpty())
                .findFirst()
                .orElse("");
        return Criterion.unscored(Names.freshId(project, name), name, unit);
    }

    private static Criterion judged(Project project, Criterion criterion, Role role) {
        return LimitSuggestion.suggest(
                criterion,
                role.preference(),
                project.providers().stream()
                        .mapToDouble(provider -> provider.values().getOrDefault(criterion.id(), Double.NaN))
                        .toArray());
    }

    private static void noteIncomplete(Project project, List<Finding> findings) {
        List<Criterion> needed = project.criteria().stream()
                .filter(c -> c.preference() != Preference.NONE)
                .toList();
        List<String> gaps = project.providers().stream()
                .flatMap(provider -> needed.stream()
                        .filter(c -> !provider.values().containsKey(c.id()))
                        .limit(1)
                        .map(c -> provider.name() + " (" + c.name() + ")"))
                .toList();
        if (!gaps.isEmpty()) {
            findings.add(new Finding(
                    Finding.Kind.CHECK, Finding.listing("No work until a missing value is filled in: ", gaps)));
        }
    }
}
