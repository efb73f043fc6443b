package app.backhaul.editing;

import app.backhaul.formula.Formulas;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Lot;
import app.backhaul.model.Names;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Snapshot;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds, copies, moves and deletes lots. The first to be added makes a tender, and the last but one to go unmakes it. */
public final class Lots {
    private static final Pattern STAND_IN = Pattern.compile("Lot \\d+");

    /** What is true of one lot alone, and so is not copied with it. */
    private static final List<QuoteTerm> NOT_COPIED =
            List.of(QuoteTerm.LOCKED, QuoteTerm.COMMITTED, QuoteTerm.CURRENT, QuoteTerm.CURRENT_UNIT_COST);

    private Lots() {}

    /** The same project with its returns as a lot, for which everyone bids. A tender stays as it is. */
    public static Project asTender(Project project) {
        if (project.isTender()) {
            return project;
        }
        Product product = project.product();
        String name = product == null || product.name().isBlank() ? "Lot 1" : product.name();
        Lot lot = Lot.of(freshId(project), name, project.returns());
        return project.withLots(List.of(lot))
                .withEachProvider(provider -> provider.withQuotes(Map.of(lot.id(), provider.soleQuote())));
    }

    /** With a name that stands in until the user gives one. */
    public static Project add(Project project) {
        Project tender = asTender(project);
        Set<String> taken = identities(tender);
        int number = tender.lots().size() + 1;
        while (taken.contains(Words.identity("Lot " + number))) {
            number++;
        }
        return add(tender, "Lot " + number);
    }

    /** It comes last, with no returns. Nobody bids for it yet: a price for one product says nothing of another. */
    public static Project add(Project project, String name) {
        Project tender = asTender(project);
        Ceilings.atMost(tender.lots().size() + 1L, Ceilings.LOTS, "lots");
        return inserted(tender, tender.lots().size(), Lot.of(freshId(tender), name, 0));
    }

    /** "Laptops, North" and so on, product by product. Either list may be empty. */
    public static List<String> crossed(List<String> products, List<String> regions) {
        Ceilings.atMost((long) Math.max(1, products.size()) * Math.max(1, regions.size()), Ceilings.LOTS, "lots");
        Stream<String> names = products.isEmpty() || regions.isEmpty()
                ? Stream.concat(products.stream(), regions.stream())
                : products.stream().flatMap(product -> regions.stream().map(region -> product + ", " + region));
        Set<String> seen = new HashSet<>();
        return names.filter(name -> seen.add(Words.identity(name))).toList();
    }

    /**
     * Adds those that are not there yet. A project without lots becomes the first of them, and lots that were added and
     * never touched make way.
     */
    public static Project addAll(Project project, List<String> names) {
        if (names.isEmpty()) {
            return project;
        }
        Project tender =
                project.isTender() ? project : asTender(project).withEachLot(lot -> lot.withName(names.get(0)));
        Set<String> taken = identities(tender);
        for (String name : names) {
            tender = taken.add(Words.identity(name)) ? add(tender, name) : tender;
        }
        return tender.withLots(tender.lots().stream()
                .filter(lot -> names.contains(lot.name()) || !isUntouched(project, lot))
                .toList());
    }

    /** The copy follows it, with the same bids, but without their locks, commitments and today's figures. */
    public static Project duplicate(Project project, String id) {
        Lot original = project.lot(id).orElseThrow();
        Lot copy = original.withId(freshId(project))
                .withName(Names.freshName(
                        original.name(), project.lots().stream().map(Lot::name).collect(Collectors.toSet())));
        return inserted(project, project.lots().indexOf(original) + 1, copy).withEachProvider(provider -> {
            Quote quote = provider.quote(id);
            if (quote == null) {
                return provider;
            }
            for (QuoteTerm term : NOT_COPIED) {
                quote = quote.withTerm(term, null);
            }
            return provider.withQuote(copy.id(), quote);
        });
    }

    /** Moves these past their neighbour: the one above for -1, and the one below for 1. They stop at the ends. */
    public static Project move(Project project, Set<String> ids, int direction) {
        List<Lot> lots = new ArrayList<>(project.lots());
        for (int step = 1; step < lots.size(); step++) {
            int from = direction < 0 ? step : lots.size() - 1 - step;
            if (ids.contains(lots.get(from).id())
                    && !ids.contains(lots.get(from + direction).id())) {
                Collections.swap(lots, from, from + direction);
            }
        }
        return project.withLots(lots);
    }

    /** Deletes them with their quotes. A lot that is left alone is {@link LastLot#folded folded} into the project. */
    public static Project delete(Project project, Set<String> ids) {
        List<Lot> left =
                project.lots().stream().filter(lot -> !ids.contains(lot.id())).toList();
        if (left.isEmpty()) {
            throw new BadInputException("One lot must stay, to hold the returns and the bids.");
        }
        if (left.size() == project.lots().size()) {
            return project;
        }
        Project smaller = keepingWeight(project, project.withLots(left)).withEachProvider(provider -> {
            Map<String, Quote> quotes = new HashMap<>(provider.quotes());
            return quotes.keySet().removeAll(ids) ? provider.withQuotes(quotes) : provider;
        });
        return left.size() == 1 ? LastLot.folded(smaller) : smaller;
    }

    /** Where an edit takes away the last weight that a formula could use, a product stands ready to be given one. */
    public static Project keepingWeight(Project before, Project after) {
        boolean hasNone = after.product() == null && after.lots().stream().allMatch(lot -> lot.weight() == null);
        return hasNone && usesWeight(before) ? after.withProduct(LastLot.NO_PRODUCT) : after;
    }

    /** Whether a formula uses the weight of the product or lot, and not a criterion that has its id. */
    public static boolean usesWeight(Project project) {
        return project.criterion(Product.WEIGHT).isEmpty()
                && !new Formulas(project).usersOf(Product.WEIGHT).isEmpty();
    }

    /** A provider that is new to a tender bids for every lot, as it would in a project without lots. */
    public static Provider biddingForAll(Project project, Provider provider) {
        Map<String, Quote> quotes = new HashMap<>(provider.quotes());
        project.lots().forEach(lot -> quotes.putIfAbsent(lot.id(), Quote.EMPTY));
        return project.isTender() ? provider.withQuotes(quotes) : provider;
    }

    static boolean hasStandInName(Lot lot) {
        return STAND_IN.matcher(lot.name()).matches();
    }

    private static boolean isUntouched(Project project, Lot lot) {
        return hasStandInName(lot)
                && project.lots().contains(Lot.of(lot.id(), lot.name(), 0))
                && project.providers().stream().allMatch(provider -> provider.quote(lot.id()) == null);
    }

    /** Snapshots are compared lot by lot, so an id that one of them has must keep its meaning. */
    private static String freshId(Project project) {
        Set<String> taken = Stream.concat(
                        Stream.of(project), project.snapshots().stream().map(Snapshot::project))
                .flatMap(version -> version.lots().stream())
                .map(Lot::id)
                .collect(Collectors.toSet());
        int number = 1;
        while (taken.contains("lot" + number)) {
            number++;
        }
        return "lot" + number;
    }

    private static Set<String> identities(Project project) {
        return project.lots().stream()
                .map(lot -> Words.identity(lot.name()))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static Project inserted(Project project, int place, Lot lot) {
        List<Lot> lots = new ArrayList<>(project.lots());
        lots.add(place, lot);
        return project.withLots(lots);
    }
}
