package app.backhaul.io.project;

import app.backhaul.io.Json;
import app.backhaul.model.Lot;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.LotLimits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.criteria.Side;
import app.backhaul.model.method.Adjustment;
import app.backhaul.model.method.Method;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** From a project to the file's records. What goes without saying is left out, and maps follow the project's own order. */
final class ProjectWriter {
    private final Project project;
    private final List<String> valueIds;
    private final Map<String, Integer> lotOrder = new HashMap<>();

    private ProjectWriter(Project project) {
        this.project = project;
        this.valueIds = Stream.concat(
                        project.steps().stream().map(Product.Step::id),
                        project.criteria().stream().map(Criterion::id))
                .toList();
        project.lots().forEach(lot -> lotOrder.put(lot.id(), lotOrder.size()));
    }

    static byte[] write(Project project) {
        return Json.bytes(new ProjectWriter(project).project(needsVersion2(project) ? 2.0 : 1.0));
    }

    /** An older Backhaul then says "update", where it would have dropped the keys that it does not know. */
    private static boolean needsVersion2(Project project) {
        return project.isTender()
                || project.method().priority() != Method.EVEN_PRIORITY
                || project.method().adjustment() != Adjustment.REBALANCE
                || project.rules().minAward() != null
                || project.rules().maxTotalCost() != null
                || project.providers().stream()
                        .anyMatch(p -> !p.rebates().isEmpty() || !p.soleQuote().equals(Quote.EMPTY))
                || project.snapshots().stream().anyMatch(snapshot -> needsVersion2(snapshot.project()));
    }

    private Stored.Project project(@Nullable Double version) {
        Product product = project.product();
        return new Stored.Project(
                version,
                project.name(),
                project.currency(),
                project.isTender() ? null : number(project.returns()),
                new Stored.Uncertainty(
                        project.uncertainty().capacity(), project.uncertainty().budget()),
                method(project.method()),
                product == null ? null : product(product),
                project.criteria().stream().map(ProjectWriter::criterion).toList(),
                project.unitCost(),
                project.isTender() ? each(project.lots(), this::lot) : null,
                project.providers().stream().map(this::provider).toList(),
                rules(project.rules()),
                each(
                        project.snapshots(),
                        snapshot -> new Stored.Snapshot(
                                snapshot.name(),
                                snapshot.date().toString(),
                                new ProjectWriter(snapshot.project()).project(null))));
    }

    private static Stored.Method method(Method method) {
        return new Stored.Method(
                method.weights().key(),
                method.goalBounds().key(),
                number(method.scoreDecimals()),
                method.priority() == Method.EVEN_PRIORITY ? null : method.priority(),
                method.adjustment() == Adjustment.REBALANCE
                        ? null
                        : method.adjustment().key());
    }

    private static Stored.Product product(Product product) {
        return new Stored.Product(
                product.name(),
                product.weight(),
                product.weightUnit(),
                product.steps().stream()
                        .map(step -> new Stored.Step(step.id(), step.name()))
                        .toList());
    }

    private static Stored.Criterion criterion(Criterion criterion) {
        Stored.Limits limits = limits(LotLimits.of(criterion), criterion.preference());
        return new Stored.Criterion(
                criterion.id(),
                criterion.name(),
                criterion.unit(),
                criterion.preference().key(),
                limits.lower(),
                limits.upper(),
                limits.min(),
                limits.max(),
                criterion.formula());
    }

    /** Those that count under the preference. */
    private static Stored.Limits limits(LotLimits limits, Preference preference) {
        boolean required = preference == Preference.REQUIREMENT;
        return new Stored.Limits(
                limits.lower() != null && preference.has(Side.LOWER)
                        ? limits.lower().values()
                        : null,
                limits.upper() != null && preference.has(Side.UPPER)
                        ? limits.upper().values()
                        : null,
                required ? limits.min() : null,
                required ? limits.max() : null);
    }

    private Stored.Lot lot(Lot lot) {
        Map<String, Stored.Limits> limits = new LinkedHashMap<>();
        for (Criterion criterion : project.criteria()) {
            LotLimits own = lot.limits().get(criterion.id());
            if (own != null) {
                limits.put(criterion.id(), limits(own, criterion.preference()));
            }
        }
        limits.values().removeIf(Stored.Limits.NONE::equals);
        return new Stored.Lot(
                lot.id(),
                lot.name(),
                number(lot.returns()),
                lot.load() == 1 ? null : lot.load(),
                lot.weight(),
                unlessEmpty(limits),
                rules(lot.rules()));
    }

    private static Stored.@Nullable Rules rules(Rules rules) {
        return rules.equals(Rules.NONE)
                ? null
                : new Stored.Rules(
                        rules.maxShare(),
                        number(rules.minProviders()),
                        number(rules.maxProviders()),
                        rules.maxTotalCost(),
                        number(rules.minAward()));
    }

    private Stored.Provider provider(Provider provider) {
        Double ofCapacity = provider.term(Term.CAPACITY_UNCERTAINTY);
        Double ofBudget = provider.term(Term.BUDGET_UNCERTAINTY);
        Stored.Quote sole = quote(provider.soleQuote());
        Map<String, String> unreadable = new TreeMap<>(provider.unreadable());
        unreadable.putAll(provider.soleQuote().unreadable());
        return new Stored.Provider(
                provider.name(),
                provider.term(Term.CAPACITY),
                provider.term(Term.BUDGET),
                provider.term(Term.COMMITTED),
                provider.term(Term.LOCKED),
                provider.term(Term.MIN_ORDER),
                provider.term(Term.FIXED_COST),
                ofCapacity == null && ofBudget == null ? null : new Stored.Uncertainty(ofCapacity, ofBudget),
                flag(provider.excluded()),
                values(provider.values()),
                sole.breaks(),
                sole.incremental(),
                sole.current(),
                sole.currentUnitCost(),
                unlessEmpty(unreadable),
                each(provider.rebates(), rebate -> new Stored.Rebate(number(rebate.from()), rebate.discount())),
                project.isTender() ? unlessEmpty(quotes(provider)) : null);
    }

    private Map<String, Stored.Quote> quotes(Provider provider) {
        Map<String, Stored.Quote> quotes = new LinkedHashMap<>();
        provider.quotes().entrySet().stream()
                .filter(entry -> lotOrder.containsKey(entry.getKey()))
                .sorted(Comparator.comparingInt(entry -> lotOrder.getOrDefault(entry.getKey(), 0)))
                .forEach(entry -> quotes.put(entry.getKey(), quote(entry.getValue())));
        return quotes;
    }

    private Stored.Quote quote(Quote quote) {
        return new Stored.Quote(
                quote.term(QuoteTerm.CAPACITY),
                quote.term(QuoteTerm.COMMITTED),
                quote.term(QuoteTerm.LOCKED),
                quote.term(QuoteTerm.MIN_ORDER),
                quote.term(QuoteTerm.FIXED_COST),
                flag(quote.excluded()),
                unlessEmpty(values(quote.values())),
                each(quote.breaks(), step -> new Stored.Break(number(step.from()), step.unitCost())),
                flag(quote.incremental()),
                quote.term(QuoteTerm.CURRENT),
                quote.term(QuoteTerm.CURRENT_UNIT_COST),
                unlessEmpty(new TreeMap<>(quote.unreadable())));
    }

    private Map<String, Object> values(Map<String, Double> values) {
        Map<String, Object> ordered = new LinkedHashMap<>();
        valueIds.forEach(id -> ordered.compute(id, (key, none) -> values.get(id)));
        return ordered;
    }

    private static <T, S> @Nullable List<S> each(List<T> items, Function<T, S> stored) {
        return items.isEmpty() ? null : items.stream().map(stored).toList();
    }

    private static <V> @Nullable Map<String, V> unlessEmpty(Map<String, V> map) {
        return map.isEmpty() ? null : map;
    }

    private static @Nullable Double number(@Nullable Number value) {
        return value == null ? null : value.doubleValue();
    }

    private static @Nullable Boolean flag(boolean value) {
        return value ? true : null;
    }
}
