package app.backhaul.model;

import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.LotLimits;
import app.backhaul.model.method.Adjustment;
import app.backhaul.model.method.Method;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything the user has said, half-finished work included.
 *
 * @param lots never empty: without lots of the user's making, it holds {@link Lot#sole}
 * @param unitCost a formula, or empty while there is none yet
 */
public record Project(
        String name,
        String currency,
        List<Lot> lots,
        Uncertainty uncertainty,
        Method method,
        @Nullable Product product,
        List<Criterion> criteria,
        String unitCost,
        List<Provider> providers,
        Rules rules,
        List<Snapshot> snapshots) {
    public Project {
        lots = List.copyOf(lots);
        criteria = List.copyOf(criteria);
        providers = List.copyOf(providers);
        snapshots = List.copyOf(snapshots);
    }

    /** It allows no stretch until some is chosen. */
    public static Project blank() {
        return new Project(
                "Untitled project",
                "USD",
                List.of(Lot.sole(0)),
                Uncertainty.NONE,
                Method.DEFAULT.withAdjustment(Adjustment.FEWEST_MOVES),
                null,
                List.of(),
                "",
                List.of(),
                Rules.NONE,
                List.of());
    }

    /** Whether it has lots of the user's making, for which providers quote one by one. */
    public boolean isTender() {
        return !lots.get(0).isSole();
    }

    /** Of all lots. */
    public long returns() {
        long total = 0;
        for (Lot lot : lots) {
            total += lot.returns();
        }
        return total;
    }

    public boolean hasLockOrExclusion() {
        return providers.stream()
                .anyMatch(p -> p.excluded()
                        || p.term(Term.LOCKED) != null
                        || p.quotes().values().stream()
                                .anyMatch(quote -> quote.excluded() || quote.term(QuoteTerm.LOCKED) != null));
    }

    /** The returns that locks hold: a provider's total where it is locked, and else its quotes'. */
    public long lockedReturns() {
        return (long) providers.stream()
                .filter(p -> !p.excluded())
                .mapToDouble(p -> p.termOr(
                        Term.LOCKED,
                        p.quotes().values().stream()
                                .filter(quote -> !quote.excluded())
                                .mapToDouble(quote -> quote.termOr(QuoteTerm.LOCKED, 0))
                                .sum()))
                .sum();
    }

    public List<Product.Step> steps() {
        return product == null ? List.of() : product.steps();
    }

    /** The unit of the steps' times: that of the criterion which is their sum, if there is one. */
    public String stepUnit() {
        return criteria.stream()
                .filter(c -> Product.STEP_TOTAL.equals(c.formula()))
                .map(Criterion::unit)
                .findFirst()
                .orElse("");
    }

    public Optional<Criterion> criterion(String id) {
        return criteria.stream().filter(c -> c.id().equals(id)).findFirst();
    }

    public Optional<Lot> lot(String id) {
        return lots.stream().filter(lot -> lot.id().equals(id)).findFirst();
    }

    public Optional<Provider> provider(ProviderId id) {
        return providers.stream().filter(p -> p.id().equals(id)).findFirst();
    }

    /** With the limits that are in force in a lot. */
    public List<Criterion> criteriaIn(Lot lot) {
        return lot.limits().isEmpty()
                ? criteria
                : criteria.stream().map(lot::inForce).toList();
    }

    /** Replaces the criterion that has the same id. Lots' own limits do not outlive the preference they were set under. */
    public Project withCriterion(Criterion changed) {
        Project project = withCriteria(criteria.stream()
                .map(c -> c.id().equals(changed.id()) ? changed : c)
                .toList());
        return criterion(changed.id())
                        .filter(old -> old.preference() != changed.preference())
                        .isPresent()
                ? project.withEachLot(lot -> lot.withLimits(changed.id(), null))
                : project;
    }

    /** Puts a criterion's limits in force in one lot. */
    public Project withLimitsIn(String lot, Criterion changed) {
        return lot.equals(Lot.SOLE)
                ? withCriterion(changed)
                : withLot(lot, old -> old.withLimits(changed.id(), LotLimits.of(changed)));
    }

    /** For a project of one lot. */
    public Project withReturns(long returns) {
        if (lots.size() > 1) {
            throw new IllegalStateException("Each lot of a tender has its own returns.");
        }
        return withEachLot(lot -> lot.withReturns(returns));
    }

    public Project withLot(String id, UnaryOperator<Lot> change) {
        return withEachLot(lot -> lot.id().equals(id) ? change.apply(lot) : lot);
    }

    public Project withEachLot(UnaryOperator<Lot> change) {
        return withLots(lots.stream().map(change).toList());
    }

    public Project withProvider(ProviderId id, UnaryOperator<Provider> change) {
        return withEachProvider(provider -> provider.id().equals(id) ? change.apply(provider) : provider);
    }

    public Project withQuote(QuoteId id, UnaryOperator<Quote> change) {
        return withProvider(id.provider(), provider -> provider.withChangedQuote(id.lot(), change));
    }

    public Project withEachProvider(UnaryOperator<Provider> change) {
        return withProviders(providers.stream().map(change).toList());
    }

    /** A newcomer, or a copy of one earlier in the list, gets an id that no provider here has or has just had. */
    public Project withProviders(List<Provider> wanted) {
        int last = Stream.concat(providers.stream(), wanted.stream())
                .mapToInt(p -> p.id().number())
                .max()
                .orElse(-1);
        BitSet taken = new BitSet();
        List<Provider> identified = new ArrayList<>(wanted.size());
        for (Provider provider : wanted) {
            boolean isNew = provider.id().equals(ProviderId.NONE)
                    || taken.get(provider.id().number());
            Provider known = isNew ? provider.withId(new ProviderId(++last)) : provider;
            taken.set(known.id().number());
            identified.add(known);
        }
        return with(draft -> draft.providers = identified);
    }

    public Project withName(String name) {
        return with(draft -> draft.name = name);
    }

    public Project withCurrency(String currency) {
        return with(draft -> draft.currency = currency);
    }

    public Project withLots(List<Lot> lots) {
        return with(draft -> draft.lots = lots);
    }

    public Project withUncertainty(Uncertainty uncertainty) {
        return with(draft -> draft.uncertainty = uncertainty);
    }

    public Project withMethod(Method method) {
        return with(draft -> draft.method = method);
    }

    public Project withProduct(@Nullable Product product) {
        return with(draft -> draft.product = product);
    }

    public Project withCriteria(List<Criterion> criteria) {
        return with(draft -> draft.criteria = criteria);
    }

    public Project withUnitCost(String unitCost) {
        return with(draft -> draft.unitCost = unitCost);
    }

    public Project withRules(Rules rules) {
        return with(draft -> draft.rules = rules);
    }

    public Project withSnapshots(List<Snapshot> snapshots) {
        return with(draft -> draft.snapshots = snapshots);
    }

    private Project with(Consumer<Draft> change) {
        Draft draft = new Draft();
        change.accept(draft);
        return draft.build();
    }

    /** A copy to change, so that the fields are listed here and in no method. */
    private final class Draft {
        String name = Project.this.name;
        String currency = Project.this.currency;
        List<Lot> lots = Project.this.lots;
        Uncertainty uncertainty = Project.this.uncertainty;
        Method method = Project.this.method;

        @Nullable
        Product product = Project.this.product;

        List<Criterion> criteria = Project.this.criteria;
        String unitCost = Project.this.unitCost;
        List<Provider> providers = Project.this.providers;
        Rules rules = Project.this.rules;
        List<Snapshot> snapshots = Project.this.snapshots;

        Project build() {
            return new Project(
                    name,
                    currency,
                    lots,
                    uncertainty,
                    method,
                    product,
                    criteria,
                    unitCost,
                    providers,
                    rules,
                    snapshots);
        }
    }
}
