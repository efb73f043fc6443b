package app.backhaul.editing;

import app.backhaul.model.Ceilings;
import app.backhaul.model.Lot;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rebate;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rules that lots, quotes, price breaks and rebates obey. */
final class TenderCheck {
    private TenderCheck() {}

    static void checkLots(Project project) {
        Ceilings.atMost(project.lots().size(), Ceilings.LOTS, "lots");
        if (!project.isTender() && project.lots().size() == 1) {
            Lot sole = project.lots().get(0);
            if (!sole.withName("").equals(Lot.sole(sole.returns()))) {
                throw new BadInputException(
                        "Only a lot has a load, a weight, limits or rules of its own. Add a lot first.");
            }
            return;
        }
        Set<String> ids = new HashSet<>();
        for (Lot lot : project.lots()) {
            if (lot.id().isBlank() || lot.name().isBlank()) {
                throw new BadInputException(
                        "Lot " + (ids.size() + 1) + " has no " + (lot.name().isBlank() ? "name." : "id."));
            }
            if (!ids.add(lot.id())) {
                throw new BadInputException("The id \"" + lot.id() + "\" is used twice among the lots.");
            }
            try {
                checkLot(project, lot);
            } catch (BadInputException e) {
                throw e.at("Lot \"" + lot.name() + "\"");
            }
        }
    }

    static void checkQuotes(Project project) {
        Ceilings.atMost(
                project.providers().stream()
                        .mapToLong(provider -> provider.quotes().size())
                        .sum(),
                Ceilings.QUOTES,
                "quotes");
        Map<String, Lot> lots = project.lots().stream().collect(Collectors.toMap(Lot::id, lot -> lot));
        for (Provider provider : project.providers()) {
            try {
                checkRebates(provider.rebates());
                new TreeMap<>(provider.quotes()).forEach((id, quote) -> checkQuote(quote, id, lots.get(id)));
            } catch (BadInputException e) {
                throw e.at("Provider \"" + provider.name() + "\"");
            }
        }
    }

    private static void checkLot(Project project, Lot lot) {
        Ceilings.atMost(lot.returns(), Ceilings.RETURNS, "returns");
        Ceilings.notNegative("The number of returns", (double) lot.returns());
        Ceilings.notNegative("The load", lot.load());
        if (lot.weight() != null) {
            Ceilings.notNegative("The weight", lot.weight());
        }
        ProjectCheck.checkRules(lot.rules());
        if (lot.rules().maxTotalCost() != null) {
            throw new BadInputException("a total budget (maxTotalCost) belongs in the project's rules, not a lot's.");
        }
        project.criteria().stream()
                .filter(c -> lot.limits().containsKey(c.id()))
                .map(lot::inForce)
                .forEach(CriterionCheck::check);
    }

    private static void checkQuote(Quote quote, String id, @Nullable Lot lot) {
        if (lot == null) {
            throw new BadInputException("it quotes for \"" + id + "\", and no lot has that id.");
        }
        if (lot.isSole() && needsALot(quote)) {
            throw new BadInputException("without lots, it cannot have a quote with values or terms of its own.");
        }
        try {
            quote.terms().forEach(QuoteTerm::check);
            new TreeMap<>(quote.values()).forEach(Ceilings::usable);
            checkRising(quote.breaks().stream().map(PriceBreak::from).toList(), 2, "price break");
            quote.breaks().forEach(step -> Ceilings.usable("A break's unit cost", step.unitCost()));
        } catch (BadInputException e) {
            throw lot.isSole() ? e : e.at("quote for \"" + lot.name() + "\"");
        }
    }

    /** Without lots these are the provider's own, and a file has no place for a second set. */
    private static boolean needsALot(Quote quote) {
        Quote rest = quote.withBreaks(List.of()).withIncremental(false);
        for (QuoteTerm term : QuoteTerm.TODAY) {
            rest = rest.withTerm(term, null);
        }
        return !rest.equals(Quote.EMPTY);
    }

    private static void checkRebates(List<Rebate> rebates) {
        checkRising(rebates.stream().map(Rebate::from).toList(), 0, "rebate");
        for (Rebate rebate : rebates) {
            if (!(rebate.discount() >= 0 && rebate.discount() <= 1)) {
                throw new BadInputException("a rebate must be from 0 % to 100 %, not "
                        + Numbers.percent(rebate.discount()) + ". In a file, 0.02 means 2 %.");
            }
        }
    }

    private static void checkRising(List<Long> starts, long least, String what) {
        Ceilings.atMost(starts.size(), Ceilings.TIERS, what + "s");
        for (int i = 0; i < starts.size(); i++) {
            Ceilings.usable("The start of a " + what, starts.get(i).doubleValue());
            if (starts.get(i) < least) {
                throw new BadInputException("a " + what + " must start from " + least + " returns or more, not "
                        + Numbers.whole(starts.get(i)) + ".");
            }
            if (i > 0 && starts.get(i) <= starts.get(i - 1)) {
                throw new BadInputException("each " + what + " must start above the one before, but "
                        + Numbers.whole(starts.get(i - 1)) + " is followed by " + Numbers.whole(starts.get(i)) + ".");
            }
        }
    }
}
