package app.backhaul.report;

import app.backhaul.editing.Field;
import app.backhaul.formula.FormulaText;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.Rules;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.method.Adjustment;
import app.backhaul.model.method.Method;
import app.backhaul.report.wording.DeliveryWords;
import app.backhaul.report.wording.Phrases;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything entered in a project as labelled text, so that two projects can be compared line by line. */
final class Inputs {
    /** One input, with its text in each of the projects compared; empty where a project lacks it. */
    record Change(String label, List<String> values) {}

    private enum Kind {
        SETTING,
        CRITERION,
        LOT,
        FIGURE,
        TIERS
    }

    /** Providers go by name, as snapshots share no ids. What a kind has no use for is empty. */
    private record Key(Kind kind, String provider, String lot, String part) {}

    private record Entry(String label, String value) {}

    private final Map<Key, Entry> entries = new LinkedHashMap<>();

    private Inputs(Project project) {
        settings(project).forEach((label, value) -> put(new Key(Kind.SETTING, "", "", label), label, value));
        project.criteria()
                .forEach(c -> put(
                        new Key(Kind.CRITERION, "", "", c.id()),
                        c.name(),
                        join(
                                c.preference().label(),
                                limits(c),
                                c.formula() == null ? "" : FormulaText.show(project, c.formula()))));
        if (project.isTender()) {
            project.lots()
                    .forEach(lot -> put(
                            new Key(Kind.LOT, "", lot.id(), ""),
                            lot.name(),
                            join(
                                    Numbers.count(lot.returns(), "return"),
                                    lot.load() == 1 ? "" : "load " + Numbers.plain(lot.load()),
                                    lot.weight() == null ? "" : "weight " + Numbers.plain(lot.weight()),
                                    describe(project, lot.rules()),
                                    ownLimits(project, lot))));
        }
        List<Field> ofProviders = Field.entered(project).stream()
                .filter(field -> !field.equals(Field.EXCLUDED))
                .toList();
        List<Field> ofQuotes = project.isTender()
                ? Field.ofQuote(project).stream()
                        .filter(field -> !field.equals(Field.EXCLUDED))
                        .toList()
                : List.of();
        for (Provider provider : project.providers()) {
            String name = provider.name();
            put(new Key(Kind.FIGURE, name, "", ""), name, provider.excluded() ? "excluded" : "listed");
            ofProviders.forEach(field -> put(
                    new Key(Kind.FIGURE, name, "", field.key()),
                    name + ": " + field.name(),
                    figure(field, field.get(provider))));
            put(
                    new Key(Kind.TIERS, name, "", "rebates"),
                    name + ": Rebates",
                    provider.rebates().stream()
                            .map(r -> Numbers.percent(r.discount()) + " from " + Numbers.whole(r.from()))
                            .collect(Collectors.joining("; ")));
            for (Lot lot : project.lots()) {
                Quote quote = provider.quote(lot.id());
                if (quote != null) {
                    String owner = name + Phrases.inLot(lot);
                    put(
                            new Key(Kind.FIGURE, name, lot.id(), ""),
                            owner,
                            lot.isSole() ? "" : quote.excluded() ? "excluded" : "bids");
                    ofQuotes.forEach(field -> put(
                            new Key(Kind.FIGURE, name, lot.id(), field.key()),
                            owner + ": " + field.name(),
                            figure(field, field.get(quote))));
                    put(
                            new Key(Kind.TIERS, name, lot.id(), "breaks"),
                            owner + ": Price breaks",
                            quote.breaks().stream()
                                    .map(step -> Numbers.plain(step.unitCost())
                                            + (quote.incremental() ? " for those from " : " from ")
                                            + Numbers.whole(step.from()))
                                    .collect(Collectors.joining("; ")));
                }
            }
        }
    }

    static List<Change> changed(List<Project> projects) {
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
    static Map<String, String> settings(Project project) {
        Method method = project.method();
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("Returns", Numbers.whole(project.returns()));
        settings.put("Currency", project.currency());
        settings.put(
                "Capacities may stretch by",
                Numbers.percent(project.uncertainty().capacity()));
        settings.put(
                "Budgets may stretch by", Numbers.percent(project.uncertainty().budget()));
        settings.put(
                "Priority",
                DeliveryWords.priority(method.priority())
                        + (method.priority() % Method.EVEN_PRIORITY == 0
                                ? ""
                                : " (" + Numbers.percent(method.priority()) + " of the way to best quality)"));
        settings.putAll(rules(project, project.rules()));
        if (project.hasLockOrExclusion()) {
            settings.put(
                    "Locks and exclusions",
                    method.adjustment() == Adjustment.FEWEST_MOVES
                            ? "Move as little as possible"
                            : "Rebalance everything");
        }
        Optional.ofNullable(project.product())
                .ifPresent(p ->
                        settings.put("Product", p.name() + ", " + Numbers.plain(p.weight()) + " " + p.weightUnit()));
        settings.put("Weights", method.weights().label());
        settings.put("Goals", method.goalBounds().label());
        Optional.ofNullable(method.scoreDecimals())
                .ifPresent(decimals -> settings.put("Scores rounded to", Numbers.count(decimals, "decimal")));
        settings.put("Unit cost", FormulaText.show(project, project.unitCost()));
        return settings;
    }

    static String describe(Project project, Rules rules) {
        return rules(project, rules).entrySet().stream()
                .map(rule -> rule.getKey() + " " + rule.getValue())
                .collect(Collectors.joining("; "));
    }

    static String ownLimits(Project project, Lot lot) {
        return project.criteria().stream()
                .filter(c -> lot.limits().containsKey(c.id()))
                .map(c -> c.name() + " " + limits(lot.inForce(c)))
                .collect(Collectors.joining("; "));
    }

    static String requirement(Criterion criterion) {
        return "Must be " + (criterion.isYesNo() && Objects.equals(criterion.min(), 1.0) ? "yes" : limits(criterion));
    }

    private static Map<String, String> rules(Project project, Rules rules) {
        Map<String, String> named = new LinkedHashMap<>();
        Optional.ofNullable(rules.maxTotalCost())
                .ifPresent(budget -> named.put("Total budget", Numbers.money(budget, project.currency())));
        Optional.ofNullable(rules.minAward()).ifPresent(award -> named.put("Smallest award", Numbers.whole(award)));
        Optional.ofNullable(rules.maxShare()).ifPresent(share -> named.put("Largest share", Numbers.percent(share)));
        Optional.ofNullable(rules.minProviders())
                .ifPresent(count -> named.put("Fewest providers", Numbers.whole(count)));
        Optional.ofNullable(rules.maxProviders()).ifPresent(count -> named.put("Most providers", Numbers.whole(count)));
        return named;
    }

    private static String limits(Criterion criterion) {
        return join(
                criterion.positions().stream()
                        .map(position -> Numbers.plain(criterion.limit(position)))
                        .collect(Collectors.joining(" / ")),
                criterion.min() == null ? "" : "at least " + Numbers.plain(criterion.min()),
                criterion.max() == null ? "" : "at most " + Numbers.plain(criterion.max()));
    }

    private static String figure(Field field, @Nullable Double value) {
        return value == null ? "" : field.isFraction() ? Numbers.percent(value) : Numbers.plain(value);
    }

    private static String join(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
    }

    private void put(Key key, String label, String value) {
        if (!value.isEmpty()) {
            entries.put(key, new Entry(label, value));
        }
    }
}
