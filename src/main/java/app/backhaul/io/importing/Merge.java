package app.backhaul.io.importing;

import app.backhaul.editing.Field;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.text.Numbers;
import app.backhaul.text.Words;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Joins a table's providers to the project's, by name. */
final class Merge {
    private final Project project;
    private final ImportOptions options;
    private final Findings findings;
    private final Set<String> exactNames;
    private final List<String> repeated = new ArrayList<>();
    private int added;
    private int changed;
    private int unchanged;
    private int removed;

    Merge(Project project, ImportOptions options, Findings findings) {
        this.project = project;
        this.options = options;
        this.findings = findings;
        Map<String, Long> spellings = project.providers().stream()
                .collect(Collectors.groupingBy(p -> folded(p.name()), Collectors.counting()));
        // Names that differ only in case stay apart where the project already keeps them apart.
        exactNames = project.providers().stream()
                .map(Provider::name)
                .filter(name -> spellings.getOrDefault(folded(name), 0L) > 1)
                .collect(Collectors.toSet());
    }

    List<Provider> apply(List<TableReader.Row> rows) {
        Map<String, Provider> present = new LinkedHashMap<>();
        project.providers().forEach(provider -> present.put(key(provider), provider));
        Map<String, Provider> result =
                new LinkedHashMap<>(options.mode() == ImportOptions.Mode.REPLACE ? Map.of() : present);
        List<String> skipped = new ArrayList<>();
        List<String> updated = new ArrayList<>();
        rows.stream()
                .collect(Collectors.groupingBy(row -> key(row.provider()), LinkedHashMap::new, Collectors.toList()))
                .forEach((key, same) -> {
                    TableReader.Row row = single(same);
                    Provider old = present.get(key);
                    Provider now = old == null
                            ? row.provider()
                            : switch (options.mode()) {
                                case ADD -> old;
                                case UPDATE -> updated(old, row);
                                case REPLACE -> replaced(old, row.provider());
                            };
                    result.put(key, now);
                    if (old == null) {
                        added++;
                    } else if (options.mode() == ImportOptions.Mode.ADD) {
                        skipped.add(old.name());
                    } else if (!now.equals(old)) {
                        updated.add(old.name());
                    }
                });
        changed = updated.size();
        unchanged = result.size() - added - changed;
        removed = present.size() - changed - unchanged;
        findings.note(
                switch (options.repeats()) {
                    case AVERAGE -> "Averaged, as listed more than once: ";
                    case KEEP_LAST -> "Listed more than once, and the last is kept: ";
                    case KEEP_FIRST, REFUSE -> "Listed more than once, and the first is kept: ";
                },
                repeated);
        findings.note("Left out, as already in the project: ", skipped);
        if (options.mode() == ImportOptions.Mode.UPDATE) {
            findings.note("Changed: ", updated);
        }
        return List.copyOf(result.values());
    }

    String summary() {
        return Numbers.count(added, "provider") + " added"
                + (project.providers().isEmpty()
                        ? "."
                        : ", " + Numbers.whole(changed) + " changed, " + Numbers.whole(removed) + " removed, "
                                + Numbers.whole(unchanged) + " as before.");
    }

    /** A table without lots has no place for a tender's bids and rebates, so they stay. */
    private Provider replaced(Provider old, Provider read) {
        Provider provider =
                read.withId(old.id()).withName(Words.tidy(old.name()).equals(read.name()) ? old.name() : read.name());
        return project.isTender() ? provider.withQuotes(old.quotes()).withRebates(old.rebates()) : provider;
    }

    /** A blank cell leaves the value that the provider has. */
    private static Provider updated(Provider old, TableReader.Row row) {
        Provider provider = old;
        for (Field field : row.given()) {
            String typed = field.unreadable(row.provider());
            provider = typed == null
                    ? field.set(provider, field.get(row.provider()))
                    : field.setUnreadable(provider, typed);
        }
        return provider;
    }

    private TableReader.Row single(List<TableReader.Row> same) {
        TableReader.Row first = same.get(0);
        if (same.size() == 1) {
            return first;
        }
        String where = Findings.quoted(first.provider().name()) + " is in "
                + same.stream().limit(6).map(TableReader.Row::place).collect(Collectors.joining(" and "));
        if (same.stream()
                .allMatch(
                        row -> row.provider().withName(first.provider().name()).equals(first.provider()))) {
            findings.note(where + " with the same values, and is taken once.");
            return first;
        }
        if (options.repeats() == ImportOptions.Repeats.REFUSE) {
            findings.add(Finding.Kind.REPEATED_NAME, where + ", with different values" + differing(same) + ".");
        } else {
            repeated.add(first.provider().name() + " (" + Numbers.whole(same.size()) + " times)");
        }
        return switch (options.repeats()) {
            case REFUSE, KEEP_FIRST -> first;
            case KEEP_LAST -> same.get(same.size() - 1);
            case AVERAGE -> average(same);
        };
    }

    private static String differing(List<TableReader.Row> same) {
        String names = same.stream()
                .flatMap(row -> row.given().stream())
                .distinct()
                .filter(field -> same.stream()
                                .map(row -> Optional.ofNullable(field.get(row.provider())))
                                .distinct()
                                .count()
                        > 1)
                .map(Field::name)
                .sorted()
                .limit(4)
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "" : " for " + names;
    }

    private static TableReader.Row average(List<TableReader.Row> same) {
        Set<Field> given = same.stream().flatMap(row -> row.given().stream()).collect(Collectors.toSet());
        Provider provider = same.get(0).provider();
        for (Field field : given) {
            DoubleSummaryStatistics values = same.stream()
                    .map(row -> field.get(row.provider()))
                    .filter(Objects::nonNull)
                    .mapToDouble(Double::doubleValue)
                    .summaryStatistics();
            Optional<String> typed = same.stream()
                    .map(row -> field.unreadable(row.provider()))
                    .filter(Objects::nonNull)
                    .findFirst();

            provider = typed.isPresent()
                    ? field.setUnreadable(provider, typed.get())
                    : field.set(provider, ImportOptions.Repeats.average(field, values));
        }
        return new TableReader.Row(same.get(0).place(), provider, given);
    }

    private String key(Provider provider) {
        return exactNames.contains(provider.name()) ? "=" + provider.name() : "~" + folded(provider.name());
    }

    private static String folded(String name) {
        return Words.identity(name);
    }
}
