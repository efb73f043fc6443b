package app.backhaul.allocation.tender.model;

import app.backhaul.allocation.AwardTerms;
import app.backhaul.allocation.Bidder;
import app.backhaul.allocation.Offer;
import app.backhaul.allocation.PriceList;
import app.backhaul.model.Lot;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Rebate;
import app.backhaul.model.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out one bidder's tiers and pieces, each as narrow as its own terms and limits allow: that keeps the model tight. */
final class BidderMenu {
    private final Tender tender;
    private final int index;
    private final Bidder bidder;
    private final Question question;
    private final Rules rules;
    private final boolean required;

    /** What its offers may cost together; infinite where one may be a credit, which makes room for the others. */
    private final double spendable;

    BidderMenu(Tender tender, int index, Question question) {
        this.tender = tender;
        this.index = index;
        this.question = question;
        bidder = tender.bidders.get(index);
        rules = tender.problem.rules();
        required = bidder.terms().promised() > 0 || offers().anyMatch(offer -> promised(offer) > 0);
        spendable = bidder.offers().stream().allMatch(offer -> offer.prices().earnsRebate())
                ? bidder.budget().at(question.level()) - bidder.terms().fixedCost()
                : Double.POSITIVE_INFINITY;
    }

    boolean isRequired() {
        return required;
    }

    List<Tier> tiers() {
        long least = bidder.terms().least(rules);
        long most = bidder.terms().most(rules, tender.problem.returns());
        List<Rebate> rebates = bidder.rebates();
        boolean free = !required && rebates.isEmpty() && isFree(bidder.terms(), rules);
        List<Tier> tiers = new ArrayList<>();
        for (int t = 0; t <= rebates.size(); t++) {
            long from = t == 0 ? least : Math.max(least, rebates.get(t - 1).from());
            long to = t == rebates.size() ? most : Math.min(most, rebates.get(t).from() - 1);
            Tier tier =
                    tier(free ? 0 : from, to, t == 0 ? 0 : rebates.get(t - 1).discount());
            if (tier != null) {
                tiers.add(tier);
            }
        }
        return tiers;
    }

    private @Nullable Tier tier(long least, long most, double discount) {
        List<Piece> pieces = new ArrayList<>();
        long room = 0;
        double lightest = Double.POSITIVE_INFINITY;
        for (int offer = tender.firstOffer[index]; offer < tender.firstOffer[index + 1]; offer++) {
            List<Piece> own = pieces(offer, bidder.offers().size() == 1 ? least : 0, most, discount);
            if (own.isEmpty() && promised(offer) > 0) {
                return null;
            }
            if (!own.isEmpty()) {
                room += own.get(own.size() - 1).most();
                lightest = Math.min(lightest, tender.offers.get(offer).load());
            }
            pieces.addAll(own);
        }
        long reach = Math.min(Math.min(most, room), fitting(bidder.capacity().at(question.level()), lightest));
        return pieces.isEmpty() || reach < least ? null : new Tier(index, least, reach, pieces, required);
    }

    /** {@code needed} is what the tier needs of this very offer. */
    private List<Piece> pieces(int number, long needed, long tierMost, double discount) {
        Offer offer = tender.offers.get(number);
        Lot lot = tender.lot(number);
        PriceList prices = offer.prices();
        long least = Math.max(Math.max(needed, promised(number)), offer.terms().least(lot.rules()));
        long most = Math.min(
                Math.min(
                        Math.min(tierMost, question.held().getOrDefault(number, tierMost)),
                        offer.terms().most(lot.rules(), lot.returns())),
                Math.min(
                        fitting(offer.capacity().at(question.level()), 1),
                        fitting(bidder.capacity().at(question.level()), offer.load())));
        boolean isRequired = needed > 0 || promised(number) > 0;
        List<PriceBreak> breaks = prices.breaks();
        boolean free = !isRequired && breaks.isEmpty() && isFree(offer.terms(), lot.rules());
        double share = prices.earnsRebate() ? 1 - discount : 1;
        List<Piece> pieces = new ArrayList<>(1);
        for (int k = 0; k <= breaks.size(); k++) {
            long from = k == 0 ? least : Math.max(least, breaks.get(k - 1).from());
            long to = k == breaks.size() ? most : Math.min(most, breaks.get(k).from() - 1);
            double listed = k == 0 ? prices.unitCost() : breaks.get(k - 1).unitCost();
            double fixed = offer.terms().fixedCost()
                    + (k > 0 && prices.incremental() ? share * (prices.charge(from) - listed * from) : 0);
            to = Math.min(to, fitting(spendable - fixed, share * listed));
            if (from <= to) {
                pieces.add(new Piece(number, free ? 0 : from, to, share * listed, fixed, isRequired));
            }
        }
        return pieces;
    }

    private IntStream offers() {
        return IntStream.range(tender.firstOffer[index], tender.firstOffer[index + 1]);
    }

    private long promised(int offer) {
        return Math.max(
                tender.offers.get(offer).terms().promised(), question.held().getOrDefault(offer, 0L));
    }

    /** Whether nothing hangs on its being used or not. */
    private static boolean isFree(AwardTerms terms, Rules rules) {
        return terms.fixedCost() == 0
                && terms.least(rules) == 1
                && rules.maxProviders() == null
                && Objects.requireNonNullElse(rules.minProviders(), 0) == 0;
    }

    private static long fitting(double room, double each) {
        return each <= 0 ? Long.MAX_VALUE : (long) Math.floor(room / each);
    }
}
