package app.backhaul.report;

import app.backhaul.formula.FormulaText;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything entered in a project as labelled text, so that two projects can be compared line by line. */
final class Inputs {
    /** One input, with its text in each of the projects compared; empty where a project lacks it. */
    public record Change(String label, List<String> values) {}

    private record Key(String owner, String part) {}

    private record Entry(String label, String value) {}

    private final Map<Key, Entry> entries = new LinkedHashMap<>();

    private Inputs(Project project) {
        settings(project).forEach((label, value) -> entries.put(new Key("", label), new Entry(label, value)));
        for (Criterion criterion : project.criteria()) {
            entries.put(
                    new Key("criterion", criterion.id()), new Entry(criterion.name(), describe(project, criterion)));
        }
        for (Provider provider : project.providers()) {
            put(provider, "", "", provider.excluded() ? "excluded" : "listed");
            new TreeMap<>(provider.terms())
                    .forEach((term, value) -> put(
                            provider,
                            term.slot(),
                            term.label(),
                            term.kind() == Term.Kind.FRACTION ? Numbers.percent(value) : Numbers.plain(value)));
            BiConsumer<String, String> value =
                    (id, name) -> Optional.ofNullable(provider.values().get(id))
                            .ifPresent(v -> put(provider, id, name, Numbers.plain(v)));
            project.steps().forEach(step -> value.accept(step.id(), step.name()));
            project.criteria().forEach(criterion -> value.accept(criterion.id(), criterion.name()));
        }
    }

    public static List<Change> changed(List<Project> projects) {
        List<Inputs> all = projects.stream().map(Inputs::new).toList();
        Map<Key, String> labels = new LinkedHashMap<>();
        all.forEach(inputs -> inputs.entries.forEach((key, entry) -> labels.put(key, entry.label())));
        List<Change> changes = new ArrayList<>();
        labels.forEach((key, label) -> {
            List<String> values = all.stream()
                    .map(inputs -> inputs.entries
                            .getOrDefault(key, new Entry(label, ""))
                            .value())
                    .toList();
            if (values.stream().distinct().count() > 1) {
                changes.add(new Change(label, values));
            }
        });
        return changes;
    }

    /** What holds for the whole project, by label. */
    public static Map<String, String> settings(Project project) {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("Returns", Numbers.whole(project.returns()));
        settings.put("Currency", project.currency());
        settings.put(
                "Capacity uncertainty", Numbers.percent(project.uncertainty().capacity()));
        settings.put("Budget uncertainty", Numbers.percent(project.uncertainty().budget()));
        settings.put("Unit cost", FormulaText.show(project, project.unitCost()));
        Optional.ofNullable(project.product())
                .ifPresent(p ->
                        settings.put("Product", p.name() + ", " + Numbers.plain(p.weight()) + " " + p.weightUnit()));
        Optional.ofNullable(project.rules().maxShare())
                .ifPresent(share -> settings.put("Largest share", Numbers.percent(share)));
        Optional.ofNullable(project.rules().minProviders())
                .ifPresent(count -> settings.put("Fewest providers", Numbers.whole(count)));
        Optional.ofNullable(project.rules().maxProviders())
                .ifPresent(count -> settings.put("Most providers", Numbers.whole(count)));
        settings.put("Weights", project.method().weights().label());
        settings.put("Goals", project.method().goalBounds().label());
        Optional.ofNullable(project.method().scoreDecimals())
                .ifPresent(decimals -> settings.put("Scores rounded to", Numbers.count(decimals, "decimal")));
        return settings;
    }

    private static String describe(Project project, Criterion criterion) {
        String limits = criterion.positions().stream()
                .map(position -> Numbers.plain(criterion.limit(position)))
                .collect(Collectors.joining(" / "));
        return Stream.of(
                        criterion.preference().label(),
                        limits,
                        criterion.min() == null ? "" : "at least " + Numbers.plain(criterion.min()),
                        criterion.max() == null ? "" : "at most " + Numbers.plain(criterion.max()),
                        criterion.formula() == null ? "" : FormulaText.show(project, criterion.formula()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private void put(Provider provider, String part, String label, String value) {
        entries.put(
                new Key("provider " + provider.name(), part),
                new Entry(provider.name() + (label.isEmpty() ? "" : ": " + label), value));
    }
}
