package app.backhaul.allocation;

import static app.backhaul.allocation.TextbookModel.LAMBDA;
import static app.backhaul.allocation.TextbookModel.terms;
import static app.backhaul.allocation.TextbookModel.with;

import app.backhaul.model.ProviderId;
import app.backhaul.model.Rules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Writes the rows of a {@link TextbookModel}, straight from the terms and with no part in any solver. */
final class TextbookRows {
    /** Quantities among which one set of rules holds: a lot's, or the providers' totals. */
    private record Group(
            String number, Rules rules, long returns, Map<String, Double> placed, Map<String, Double> used) {
        Group(String number, Rules rules, long returns) {
            this(number, rules, returns, new LinkedHashMap<>(), new LinkedHashMap<>());
        }
    }

    private final AllocationProblem problem;
    private final TextbookModel model =
            new TextbookModel(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    private final Map<String, Group> lots = new LinkedHashMap<>();
    private final Group totals;
    private final Map<String, Double> score = new LinkedHashMap<>();
    private final Map<String, Double> spent = new LinkedHashMap<>();

    TextbookRows(AllocationProblem problem) {
        this.problem = problem;
        totals = new Group("", problem.rules(), problem.returns());
        problem.lots()
                .forEach(lot -> lots.put(
                        lot.id(), new Group(lot.isSole() ? "" : "_" + (lots.size() + 1), lot.rules(), lot.returns())));
    }

    TextbookModel model(@Nullable GoalBounds goals, ToIntFunction<ProviderId> position) {
        Map<String, Double> cost = new LinkedHashMap<>();
        if (goals != null) {
            score.put(LAMBDA, goals.score().width() * problem.priority().score());
            cost.put(LAMBDA, goals.cost().width() * problem.priority().cost());
            model.add("score", score, "<=", goals.score().worst());
            model.add("cost", cost, "<=", goals.cost().worst());
        }
        lots.values().forEach(lot -> model.add("returns" + lot.number, lot.placed, "=", (double) lot.returns));
        problem.bidders().stream()
                .filter(bidder -> !bidder.openOffers().isEmpty())
                .sorted(Comparator.comparingInt(bidder -> position.applyAsInt(bidder.id())))
                .forEach(bidder -> addBidder(bidder, String.valueOf(position.applyAsInt(bidder.id()))));
        cost.putAll(spent);
        lots.values().forEach(this::addCount);
        addCount(totals);
        Optional.ofNullable(problem.rules().maxTotalCost())
                .ifPresent(most -> model.add("totalbudget", spent, "<=", most));
        return model;
    }

    private void addBidder(Bidder bidder, String number) {
        TextbookPrices prices = new TextbookPrices(model, bidder, number);
        Map<String, Double> total = new LinkedHashMap<>();
        Map<String, Double> load = new LinkedHashMap<>();
        Map<String, Double> fixed = new LinkedHashMap<>();
        double room = 0;
        double lightest = Double.POSITIVE_INFINITY;
        for (Offer offer : bidder.openOffers()) {
            Group lot = Objects.requireNonNull(lots.get(offer.id().lot()));
            String quote = number + lot.number;
            String quantity = "x" + quote;
            double most = Math.min(
                    (double) lot.returns,
                    Math.min(fitting(offer.capacity(), 1), fitting(bidder.capacity(), offer.load())));
            model.quantities().put(quantity, offer.id());
            model.integers().add(quantity);
            score.put(quantity, offer.score());
            lot.placed.put(quantity, 1.0);
            total.put(quantity, 1.0);
            load.put(quantity, offer.load());
            room += most;
            lightest = Math.min(lightest, offer.load());
            prices.add(offer.prices(), quote, most);
            String own = lot.number.isEmpty() ? quote + "_1" : quote;
            addChoice(own, terms(quantity, 1), most, offer.terms(), lot, fixed);
            addSoft("capacity" + own, terms(quantity, 1), offer.capacity());
            addHard(own, terms(quantity, 1), offer.terms(), lot);
        }
        room = Math.min(room, fitting(bidder.capacity(), lightest));
        addChoice(number, total, room, bidder.terms(), totals, fixed);
        Map<String, Double> spend = prices.afterRebates(total, room);
        spend.putAll(fixed);
        spent.putAll(spend);
        addSoft("capacity" + number, load, bidder.capacity());
        addSoft("budget" + number, spend, bidder.budget());
        addHard(number, total, bidder.terms(), totals);
    }

    /** Only where something hangs on whether it is used. */
    private void addChoice(
            String number,
            Map<String, Double> quantity,
            double most,
            AwardTerms terms,
            Group group,
            Map<String, Double> fixed) {
        Rules rules = group.rules;
        if (rules.minProviders() == null
                && rules.maxProviders() == null
                && rules.minAward() == null
                && terms.fixedCost() <= 0
                && terms.minOrder() <= 1) {
            return;
        }
        String choice = "y" + number;
        long award = terms.locked() == null ? Objects.requireNonNullElse(rules.minAward(), 0L) : 0;
        model.binaries().add(choice);
        model.add("unused" + number, with(quantity, choice, -most), "<=", 0);
        model.add(
                "minorder" + number,
                with(quantity, choice, (double) -Math.max(1, Math.max(terms.minOrder(), award))),
                ">=",
                0);
        fixed.put(choice, terms.fixedCost());
        group.used.put(choice, 1.0);
    }

    private void addSoft(String name, Map<String, Double> use, SoftLimit limit) {
        if (limit.exists()) {
            Map<String, Double> terms = terms(LAMBDA, limit.stretch());
            terms.putAll(use);
            model.add(name, terms, "<=", limit.stated() + limit.stretch());
        }
    }

    private void addHard(String number, Map<String, Double> quantity, AwardTerms terms, Group group) {
        if (terms.committed() > 0) {
            model.add("committed" + number, quantity, ">=", (double) terms.committed());
        }
        Optional.ofNullable(terms.locked())
                .ifPresent(exactly -> model.add("locked" + number, quantity, "=", exactly.doubleValue()));
        if (group.rules.maxShare() != null) {
            model.add("share" + number, quantity, "<=", (double) group.rules.shareCap(group.returns));
        }
    }

    private void addCount(Group group) {
        Optional.ofNullable(group.rules.minProviders())
                .ifPresent(least -> model.add("fewest" + group.number, group.used, ">=", least));
        Optional.ofNullable(group.rules.maxProviders())
                .ifPresent(most -> model.add("most" + group.number, group.used, "<=", most));
    }

    /** No more returns of this load fit in the limit. */
    private static double fitting(SoftLimit limit, double load) {
        return load == 0 ? Double.POSITIVE_INFINITY : Math.ceil((limit.stated() + limit.stretch()) / load);
    }
}
