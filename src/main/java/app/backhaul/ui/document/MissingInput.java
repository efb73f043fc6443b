package app.backhaul.ui.document;

import app.backhaul.editing.Field;
import app.backhaul.editing.Lots;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Lot;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Uncertainty;
import app.backhaul.ranking.Flaw;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Something that a project in the making still lacks, and where to supply it. */
public record MissingInput(String sentence, Place place) {
    private MissingInput(String sentence, Page page, String control) {
        this(sentence, new Place.Control(page, control));
    }

    /** In a tender, the ranking is that of the lot whose quotes are to be completed first. */
    public static List<MissingInput> of(Project project, Ranking ranking) {
        List<MissingInput> needs = new ArrayList<>();
        if (ranking.scored().isEmpty()) {
            needs.add(new MissingInput("Add a criterion to judge providers by", Page.CRITERIA, "add-criterion"));
        }
        if (project.providers().isEmpty()) {
            needs.add(new MissingInput("Add your providers", Page.PROVIDERS.start()));
        }
        boolean several = project.lots().size() > 1;
        List<Lot> weightless = weightless(project);
        List<Standing> incomplete = ranking.standings().stream()
                .filter(s -> s.status() == Standing.Status.INCOMPLETE && !s.isExcluded())
                .filter(s -> !weightless.contains(s.lot()) || !gaps(s).isEmpty())
                .toList();
        if (project.unitCost().isBlank()) {
            needs.add(new MissingInput("Say what one return costs", Page.PRODUCT, "unit-cost"));
        } else if (!incomplete.isEmpty()) {
            needs.add(new MissingInput(
                    several
                            ? "Complete " + Numbers.count(incomplete.size(), "quote") + " for "
                                    + ranking.lot().name()
                            : "Complete the values of " + Numbers.count(incomplete.size(), "provider"),
                    firstGap(project, incomplete.get(0))));
        } else if (!ranking.standings().isEmpty()
                && ranking.standings().stream().allMatch(s -> s.status() == Standing.Status.UNACCEPTABLE)) {
            needs.add(new MissingInput("Widen the limits: nobody is acceptable", Page.CRITERIA, "criteria-list"));
        }
        // A table without prices makes a project in which every return costs 0.
        if (project.unitCost().equals("0")) {
            needs.add(new MissingInput("Say what one return costs", Page.PRODUCT, "unit-cost"));
        }
        needs.addAll(ofWeights(project, weightless));
        if (several) {
            needs.addAll(ofLots(
                    "returns",
                    project.lots().stream().filter(lot -> lot.returns() == 0).toList(),
                    lot -> new Place.LotCell(lot.id(), Place.LotCell.Figure.RETURNS)));
        } else if (project.returns() == 0) {
            needs.add(new MissingInput("Enter the number of returns", Page.PLAN, "returns"));
        }
        // No stretch is a sound answer, so this is asked only until there are returns to plan.
        if (project.returns() == 0 && project.uncertainty().equals(Uncertainty.NONE)) {
            needs.add(new MissingInput("Choose any stretch above stated limits", Page.PLAN, "capacity-uncertainty"));
        }
        needs.addAll(ofBids(project));
        return needs;
    }

    /** Whether a formula uses a product's weight that has not been given, and so counts it as 0. */
    public static boolean lacksWeight(Project project) {
        return project.product() != null && !weightless(project).isEmpty();
    }

    /** The lots for which a formula has no weight. */
    private static List<Lot> weightless(Project project) {
        Product product = project.product();
        return (product == null || product.weight() == 0) && Lots.usesWeight(project)
                ? project.lots().stream().filter(lot -> lot.weight() == null).toList()
                : List.of();
    }

    private static List<MissingInput> ofWeights(Project project, List<Lot> weightless) {
        return weightless.size() == project.lots().size()
                ? List.of(new MissingInput("Enter the product's weight", Page.PRODUCT, "product-weight"))
                : ofLots("weight", weightless, lot -> new Place.LotCell(lot.id(), Place.LotCell.Figure.WEIGHT));
    }

    private static List<MissingInput> ofBids(Project project) {
        List<Provider> providers = project.providers();
        List<Lot> unbid = project.lots().stream()
                .filter(lot -> !providers.isEmpty() && providers.stream().allMatch(p -> p.quote(lot.id()) == null))
                .toList();
        return ofLots(
                "quotes",
                unbid,
                lot -> new Place.Cell(
                        providers.get(0).id(),
                        lot.id(),
                        new Formulas(project).unitCostIds().stream().findFirst().orElse(Field.NAME.key())));
    }

    /** One for all of them, which leads to the first. */
    private static List<MissingInput> ofLots(String what, List<Lot> lots, Function<Lot, Place> place) {
        return lots.stream()
                .limit(1)
                .map(lot -> new MissingInput(
                        "Enter the " + what + " for "
                                + (lots.size() == 1 ? lot.name() : Numbers.count(lots.size(), "lot")),
                        place.apply(lot)))
                .toList();
    }

    /** The leftmost cell that keeps it from a rank; its name, where a formula is at fault. */
    private static Place firstGap(Project project, Standing standing) {
        Set<String> gaps = gaps(standing);
        String field = Field.all(project).stream()
                .map(Field::key)
                .filter(gaps::contains)
                .findFirst()
                .orElse(Field.NAME.key());
        return new Place.Cell(
                standing.provider().id(),
                isOfQuote(project, standing, field) ? standing.lot().id() : Lot.SOLE,
                field);
    }

    /** A bad entry is mended where it stands, and a blank is filled where the others have that figure. */
    private static boolean isOfQuote(Project project, Standing standing, String field) {
        if (standing.quote().unreadable().containsKey(field)) {
            return true;
        }
        if (standing.provider().unreadable().containsKey(field)
                || project.lots().size() == 1) {
            return false;
        }
        Predicate<Provider> quotesIt = p ->
                p.quotes().values().stream().anyMatch(quote -> quote.values().containsKey(field));
        if (field.equals(Field.NAME.key()) || quotesIt.test(standing.provider())) {
            return true;
        }
        return project.providers().stream().noneMatch(p -> p.values().containsKey(field))
                && (project.providers().stream().anyMatch(quotesIt) || new Formulas(project).isPartOfUnitCost(field));
    }

    private static Set<String> gaps(Standing standing) {
        Set<String> gaps = new HashSet<>();
        for (Flaw flaw : standing.flaws()) {
            if (flaw instanceof Flaw.Blank blank) {
                gaps.addAll(blank.names().keySet());
            } else if (flaw instanceof Flaw.Unreadable unreadable) {
                gaps.add(unreadable.key());
            }
        }
        return gaps;
    }
}
