package app.backhaul.allocation;

import static app.backhaul.allocation.TextbookModel.terms;
import static app.backhaul.allocation.TextbookModel.with;

import app.backhaul.model.PriceBreak;
import app.backhaul.model.Rebate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What one provider charges, in a {@link TextbookModel}. A quote with breaks has a quantity q and a choice b for each of its
 * prices; a provider with rebates has a charge c and a choice r for each of its discounts.
 */
final class TextbookPrices {
    private final TextbookModel model;
    private final Bidder bidder;
    private final String number;
    private final Map<String, Double> undiscounted = new LinkedHashMap<>();
    private final Map<String, Double> discounted = new LinkedHashMap<>();
    private double dearest;

    TextbookPrices(TextbookModel model, Bidder bidder, String number) {
        this.model = model;
        this.bidder = bidder;
        this.number = number;
    }

    void add(PriceList prices, String quote, double most) {
        Map<String, Double> charge = bidder.rebates().isEmpty() || !prices.earnsRebate() ? undiscounted : discounted;
        dearest = prices.breaks().stream()
                .mapToDouble(PriceBreak::unitCost)
                .reduce(Math.max(dearest, prices.unitCost()), Math::max);
        if (prices.breaks().isEmpty()) {
            charge.put("x" + quote, prices.unitCost());
            return;
        }
        List<PriceBreak> steps = Stream.concat(
                        Stream.of(new PriceBreak(1, prices.unitCost())), prices.breaks().stream())
                .toList();
        Map<String, Double> parts = terms("x" + quote, -1);
        Map<String, Double> choices = new LinkedHashMap<>();
        for (int k = 0; k < steps.size(); k++) {
            PriceBreak step = steps.get(k);
            String piece = quote + "_" + k;
            double to = k + 1 == steps.size()
                    ? most
                    : Math.min(most, (double) steps.get(k + 1).from() - 1);
            model.binaries().add("b" + piece);
            model.add("from" + piece, with(terms("q" + piece, 1), "b" + piece, (double) -step.from()), ">=", 0);
            model.add("upto" + piece, with(terms("q" + piece, 1), "b" + piece, -to), "<=", 0);
            parts.put("q" + piece, 1.0);
            choices.put("b" + piece, 1.0);
            charge.put("q" + piece, step.unitCost());
            if (prices.incremental()) {
                charge.put("b" + piece, prices.charge(step.from()) - step.unitCost() * step.from());
            }
        }
        model.add("priced" + quote, parts, "=", 0);
        model.add("oneprice" + quote, choices, "<=", 1);
    }

    /** All that it charges for returns, once every quote has been added. */
    Map<String, Double> afterRebates(Map<String, Double> total, double most) {
        Map<String, Double> charge = new LinkedHashMap<>(undiscounted);
        if (discounted.isEmpty()) {
            return charge;
        }
        List<Rebate> tiers = Stream.concat(Stream.of(new Rebate(0, 0)), bidder.rebates().stream())
                .toList();
        Map<String, Double> parts = new LinkedHashMap<>(discounted);
        Map<String, Double> choices = new LinkedHashMap<>();
        Map<String, Double> above = new LinkedHashMap<>(total);
        Map<String, Double> below = new LinkedHashMap<>(total);
        for (int t = 0; t < tiers.size(); t++) {
            String tier = number + "_" + t;
            double to = t + 1 == tiers.size()
                    ? most
                    : Math.min(most, (double) tiers.get(t + 1).from() - 1);
            model.binaries().add("r" + tier);
            model.add("rebate" + tier, with(terms("c" + tier, 1), "r" + tier, -dearest * to), "<=", 0);
            parts.put("c" + tier, -1.0);
            choices.put("r" + tier, 1.0);
            above.put("r" + tier, (double) -tiers.get(t).from());
            below.put("r" + tier, -to);
            charge.put("c" + tier, 1 - tiers.get(t).discount());
        }
        model.add("charged" + number, parts, "=", 0);
        model.add("onerebate" + number, choices, "=", 1);
        model.add("rebatefrom" + number, above, ">=", 0);
        model.add("rebateupto" + number, below, "<=", 0);
        return charge;
    }
}
