package app.backhaul.model;

import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.method.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Everything the user has said. {@link ProjectCheck} tells whether it holds together; half-finished work does.
 *
 * @param unitCost a formula, or empty while there is none yet
 */
public record Project(
        String name,
        String currency,
        long returns,
        Uncertainty uncertainty,
        Method method,
        @Nullable Product product,
        List<Criterion> criteria,
        String unitCost,
        List<Provider> providers,
        Rules rules,
        List<Snapshot> snapshots) {

    public Project {
        criteria = List.copyOf(criteria);
        providers = List.copyOf(providers);
        snapshots = List.copyOf(snapshots);
    }

    public static Project blank() {
        return new Project(
                "Untitled project",
                "USD",
                0,
                new Uncertainty(0.1, 0.1),
                Method.DEFAULT,
                null,
                List.of(),
                "",
                List.of(),
                Rules.NONE,
                List.of());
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

    /** Replaces the criterion that has the same id. */
    public Project withCriterion(Criterion changed) {
        return withCriteria(criteria.stream()
                .map(c -> c.id().equals(changed.id()) ? changed : c)
                .toList());
    }

    public Project withProvider(int index, UnaryOperator<Provider> change) {
        List<Provider> changed = new ArrayList<>(providers);
        changed.set(index, change.apply(providers.get(index)));
        return withProviders(changed);
    }

    public Project withEachProvider(UnaryOperator<Provider> change) {
        return withProviders(providers.stream().map(change).toList());
    }

    public Project withName(String name) {
        return new Project(
                name, currency, returns, uncertainty, method, product, criteria, unitCost, providers, rules, snapshots);
    }

    public Project withCurrency(String currency) {
        return new Project(
                name, currency, returns, uncertainty, method, product, criteria, unitCost, providers, rules, snapshots);
    }

    public Project withReturns(long returns) {
        return new Project(
                name, currency, returns, uncertainty, method, product, criteria, unitCost, providers, rules, snapshots);
    }

    public Project withUncertainty(Uncertainty uncertainty) {
        return new Project(
                name, currency, returns, uncertainty, method, product, criteria, unitCost, providers, rules, snapshots);
    }

    public Project withMethod(Method method) {
        return new Project(
                name, currency, returns, uncertainty, method, product, criteria, unitCost, providers, rules, snapshots);
    }

    public Project withProduct(@Nullable Product product) {
        return new Project(
                name, currency, returns, uncertainty, method, product, criteria, unitCost, providers, rules, snapshots);
    }

    public Project withCriteria(List<Criterion> criteria) {
        return new Project(
                name, currency, returns, uncertainty, method, product, criteria, unitCost, providers, rules, snapshots);
    }

    public Project withUnitCost(String unitCost) {
        return new Project(
                name, currency, returns, uncertainty, method, product, criteria, unitCost, providers, rules, snapshots);
    }

    public Project withProviders(List<Provider> providers) {
        return new Project(
                name, currency, returns, uncertainty, method, product, criteria, unitCost, providers, rules, snapshots);
    }

    public Project withRules(Rules rules) {
        return new Project(
                name, currency, returns, uncertainty, method, product, criteria, unitCost, providers, rules, snapshots);
    }

    public Project withSnapshots(List<Snapshot> snapshots) {
        return new Project(
                name, currency, returns, uncertainty, method, product, criteria, unitCost, providers, rules, snapshots);
    }
}
