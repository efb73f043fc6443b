package app.backhaul.editing;

import app.backhaul.formula.Formulas;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import java.util.List;

/** Takes things out of a project, with all that hangs on them. */
public final class Deletion {
    private Deletion() {}

    /** Deletes a criterion or step, and every value of it. Throws, saying what uses it, if a formula does. */
    public static Project ofValue(Project project, String id, String itsName) {
        List<String> users = new Formulas(project).usersOf(id);
        if (!users.isEmpty()) {
            throw new BadInputException(
                    itsName + " is used in the formula of " + String.join(" and ", users) + ". Change that first.");
        }
        Product product = project.product();
        return project.withCriteria(project.criteria().stream()
                        .filter(c -> !c.id().equals(id))
                        .toList())
                .withProduct(
                        product == null
                                ? null
                                : product.withSteps(product.steps().stream()
                                        .filter(s -> !s.id().equals(id))
                                        .toList()))
                .withEachLot(lot -> lot.withLimits(id, null))
                .withEachProvider(
                        provider -> provider.withValue(id, null).withEachQuote(quote -> quote.withValue(id, null)));
    }
}
