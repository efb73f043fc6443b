package app.backhaul.ui.document;

import app.backhaul.editing.Field;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.model.Uncertainty;
import app.backhaul.ranking.Flaw;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Something that a project in the making still lacks, and where to supply it. */
public record MissingInput(String sentence, Place place) {
    private MissingInput(String sentence, Page page, String control) {
        this(sentence, new Place.Control(page, control));
    }

    public static List<MissingInput> of(Project project, Ranking ranking) {
        List<MissingInput> needs = new ArrayList<>();
        if (ranking.scored().isEmpty()) {
            needs.add(new MissingInput("Add a criterion to judge providers by", Page.CRITERIA, "add-criterion"));
        }
        if (project.providers().isEmpty()) {
            needs.add(new MissingInput("Add your providers", Page.PROVIDERS.start()));
        }
        List<Standing> incomplete = ranking.standings().stream()
                .filter(s -> s.status() == Standing.Status.INCOMPLETE)
                .toList();
        if (project.unitCost().isBlank()) {
            needs.add(new MissingInput("Say what one return costs", Page.PRODUCT, "unit-cost"));
        } else if (!incomplete.isEmpty()) {
            needs.add(new MissingInput(
                    "Complete the values of " + Numbers.count(incomplete.size(), "provider"),
                    firstGap(project, incomplete.get(0))));
        } else if (!project.providers().isEmpty() && ranking.ranked().isEmpty()) {
            needs.add(new MissingInput("Widen the limits: nobody is acceptable", Page.CRITERIA, "criteria-list"));
        }
        if (lacksWeight(project)) {
            needs.add(new MissingInput("Enter the product's weight", Page.PRODUCT, "product-weight"));
        }
        if (project.returns() == 0) {
            needs.add(new MissingInput("Enter the number of returns", Page.PLAN, "returns"));
            // No stretch is a sound answer, so this is asked only until there are returns to plan.
            if (project.uncertainty().equals(Uncertainty.NONE)) {
                needs.add(
                        new MissingInput("Choose any stretch above stated limits", Page.PLAN, "capacity-uncertainty"));
            }
        }
        return needs;
    }

    /** Whether a formula uses a weight that has not been given, and so counts it as 0. */
    public static boolean lacksWeight(Project project) {
        Product product = project.product();
        return product != null
                && product.weight() == 0
                && project.lots().stream().anyMatch(lot -> lot.weight() == null)
                && !new Formulas(project).usersOf(Product.WEIGHT).isEmpty();
    }

    /** The leftmost cell that keeps it from a rank; its name, where a formula is at fault. */
    private static Place firstGap(Project project, Standing standing) {
        Set<String> gaps = new HashSet<>();
        for (Flaw flaw : standing.flaws()) {
            if (flaw instanceof Flaw.Blank blank) {
                gaps.addAll(blank.names().keySet());
            } else if (flaw instanceof Flaw.Unreadable unreadable) {
                gaps.add(unreadable.key());
            }
        }
        String field = Field.all(project).stream()
                .map(Field::key)
                .filter(gaps::contains)
                .findFirst()
                .orElse(Field.NAME.key());
        return new Place.Cell(standing.provider().id(), standing.lot().id(), field);
    }
}
