package app.backhaul.editing;

import app.backhaul.formula.Formulas;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The rules that every project obeys, whether it comes from a file or from an edit. */
public final class ProjectCheck {
    private static final int MOST_SCORE_DECIMALS = 15;

    private ProjectCheck() {}

    /** Returns the project, or throws {@link BadInputException} on its first fault. */
    public static Project check(Project project) {
        checkSettings(project);
        checkRules(project.rules());
        Ceilings.atMost(project.criteria().size(), Ceilings.CRITERIA, "criteria");
        Ceilings.atMost(project.providers().size(), Ceilings.PROVIDERS, "providers");
        checkIds(project);
        project.criteria().forEach(CriterionCheck::check);
        TenderCheck.checkLots(project);
        var unused = new Formulas(project);
        checkProviders(project.providers());
        TenderCheck.checkQuotes(project);
        return project;
    }

    private static void checkSettings(Project project) {
        try {
            Currency.getInstance(project.currency());
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "The currency \"" + project.currency() + "\" is not an ISO code such as USD or EUR.", e);
        }
        Ceilings.atMost(project.returns(), Ceilings.RETURNS, "returns");
        Ceilings.notNegative("The number of returns", (double) project.returns());
        Term.CAPACITY_UNCERTAINTY.check(project.uncertainty().capacity());
        Term.BUDGET_UNCERTAINTY.check(project.uncertainty().budget());
        Integer decimals = project.method().scoreDecimals();
        if (decimals != null && (decimals < 0 || decimals > MOST_SCORE_DECIMALS)) {
            throw new BadInputException(
                    "Scores can be rounded to between 0 and 15 decimals (scoreDecimals), not " + decimals + ".");
        }
        double priority = project.method().priority();
        if (!(priority >= 0 && priority <= 1)) {
            throw new BadInputException(
                    "The priority must be from 0 (cheapest) to 1 (best quality), not " + Numbers.plain(priority) + ".");
        }
        if (project.product() != null) {
            Ceilings.notNegative("The product's weight", project.product().weight());
        }
    }

    static void checkRules(Rules rules) {
        Double share = rules.maxShare();
        if (share != null && !(share > 0 && share <= 1)) {
            throw new BadInputException("The largest share (maxShare) must be above 0 % and at most 100 %, not "
                    + Numbers.percent(share) + ".");
        }
        if (rules.minProviders() != null) {
            Ceilings.notNegative("The least number of providers (minProviders)", rules.minProviders());
        }
        if (rules.maxProviders() != null) {
            Ceilings.notNegative("The greatest number of providers (maxProviders)", rules.maxProviders());
        }
        if (rules.minAward() != null) {
            Ceilings.notNegative(
                    "The smallest award (minAward)", rules.minAward().doubleValue());
        }
        if (rules.maxTotalCost() != null) {
            Ceilings.usable("The total budget (maxTotalCost)", rules.maxTotalCost());
        }
    }

    private static void checkIds(Project project) {
        Set<String> seen = new HashSet<>();
        Stream.concat(
                        project.criteria().stream().map(Criterion::id),
                        project.steps().stream().map(Product.Step::id))
                .forEach(id -> {
                    if (id.isBlank() || id.startsWith(Term.SLOT_PREFIX)) {
                        throw new BadInputException(
                                "The id \"" + id + "\" cannot be used: an id is not empty and does not start with @.");
                    }
                    if (project.product() != null && (id.equals(Product.WEIGHT) || id.equals(Product.STEP_TOTAL))) {
                        throw new BadInputException(
                                "The id \"" + id + "\" cannot be used: in formulas it belongs to the product.");
                    }
                    if (!seen.add(id)) {
                        throw new BadInputException(
                                "The id \"" + id + "\" is used twice among the criteria and steps.");
                    }
                });
    }

    private static void checkProviders(List<Provider> providers) {
        Map<String, Integer> rows = new HashMap<>();
        for (Provider provider : providers) {
            int row = rows.size() + 1;
            if (provider.name().isBlank()) {
                throw new BadInputException("Provider " + row + " has no name.");
            }
            Integer earlier = rows.put(provider.name(), row);
            if (earlier != null) {
                throw new BadInputException(
                        "Providers " + earlier + " and " + row + " are both named \"" + provider.name() + "\".");
            }
            try {
                provider.terms().forEach(Term::check);
                provider.values().forEach(Ceilings::usable);
            } catch (BadInputException e) {
                throw e.at("Provider \"" + provider.name() + "\"");
            }
        }
    }
}
