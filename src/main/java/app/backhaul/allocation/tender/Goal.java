package app.backhaul.allocation.tender;

import app.backhaul.allocation.Bidder;
import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Offer;
import app.backhaul.allocation.tender.model.Aim;
import app.backhaul.allocation.tender.model.Split;
import app.backhaul.allocation.tender.model.Tender;
import app.backhaul.arithmetic.Tolerance;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Rebate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Total score or total cost. */
enum Goal {
    SCORE,
    COST;

    Goal other() {
        return this == SCORE ? COST : SCORE;
    }

    double of(Split split) {
        return this == SCORE ? split.score() : split.cost();
    }

    GoalBounds.Span of(GoalBounds bounds) {
        return this == SCORE ? bounds.score() : bounds.cost();
    }

    Aim times(double weight) {
        return this == SCORE ? Aim.of(weight, 0) : Aim.of(0, weight);
    }

    /**
     * What can be told of its total without solving anything.
     *
     * @param usual about how far a good split and a poor one differ, however wild a few quotes are; 0 where none can differ
     */
    record Range(double least, double most, double usual) {}

    Range range(Tender tender) {
        List<List<Double>> rates = Stream.<List<Double>>generate(ArrayList::new)
                .limit(tender.lots.size())
                .toList();
        double fixed = 0;
        for (int i = 0; i < tender.size(); i++) {
            Offer offer = tender.offers.get(i);
            List<Double> own = rates.get(tender.lotOf[i]);
            if (this == SCORE) {
                own.add(offer.score());
                continue;
            }
            Bidder bidder = tender.bidders.get(tender.bidderOf[i]);
            double discount = offer.prices().earnsRebate()
                    ? bidder.rebates().stream()
                            .mapToDouble(Rebate::discount)
                            .max()
                            .orElse(0)
                    : 0;
            Stream.concat(
                            Stream.of(offer.prices().unitCost()),
                            offer.prices().breaks().stream().map(PriceBreak::unitCost))
                    .forEach(price -> Collections.addAll(own, price, price * (1 - discount)));
            fixed += offer.terms().fixedCost()
                    + (i == tender.firstOffer[tender.bidderOf[i]]
                            ? bidder.terms().fixedCost()
                            : 0);
        }
        double least = 0;
        double most = fixed;
        double usual = 0;
        for (int l = 0; l < rates.size(); l++) {
            List<Double> own = rates.get(l);
            if (!own.isEmpty()) {
                Collections.sort(own);
                long returns = tender.lots.get(l).returns();
                least += returns * own.get(0);
                most += returns * own.get(own.size() - 1);
                usual += returns * (own.get((own.size() - 1) / 2) - own.get(0));
            }
        }
        return new Range(
                least, most, usual > 1e-3 * fixed && !Tolerance.same(least, least + usual) ? usual : most - least);
    }
}
