package app.backhaul.allocation.tender.model;

import app.backhaul.allocation.Bidder;
import app.backhaul.model.Lot;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whole quantities under a menu with no choices left, and how much room each bidder has for more or fewer. */
final class Ledger {
    final long[] quantities;

    /** By offer; null for one that gets nothing. */
    private final @Nullable Piece[] pieces;

    private final @Nullable Tier[] tiers;
    private final Tender tender;
    private final long[] totals;
    private final double[] spareLoad;
    private final double[] spareBudget;
    private final long[] most;
    private final long[] missing;

    /** Starts with the least that each piece must have. */
    Ledger(Tender tender, Menu chosen, double level) {
        this.tender = tender;
        int bidders = tender.bidders.size();
        quantities = new long[tender.size()];
        pieces = new Piece[tender.size()];
        most = new long[tender.size()];
        tiers = new Tier[bidders];
        totals = new long[bidders];
        spareLoad = new double[bidders];
        spareBudget = new double[bidders];
        missing = tender.lots.stream().mapToLong(Lot::returns).toArray();
        for (List<Tier> own : chosen.tiers()) {
            for (Tier tier : own) {
                Bidder bidder = tender.bidders.get(tier.bidder());
                tiers[tier.bidder()] = tier;
                spareLoad[tier.bidder()] = bidder.capacity().at(level);
                spareBudget[tier.bidder()] =
                        bidder.budget().at(level) - bidder.terms().fixedCost();
                for (Piece piece : tier.pieces()) {
                    pieces[piece.offer()] = piece;
                    most[piece.offer()] = Math.min(piece.most(), (long)
                            tender.offers.get(piece.offer()).capacity().at(level));
                    spareBudget[tier.bidder()] -= piece.fixed();
                    add(piece.offer(), piece.least());
                }
            }
        }
    }

    boolean isOpen(int offer) {
        return pieces[offer] != null;
    }

    double price(int offer) {
        return piece(offer).price();
    }

    /** The returns of a lot that nobody has; negative where too many are handed out. */
    long missing(int lot) {
        return missing[lot];
    }

    /** How far a bidder's total is below its tier. */
    long shortfall(int bidder) {
        Tier tier = tiers[bidder];
        return tier == null ? 0 : tier.least() - totals[bidder];
    }

    void add(int offer, long amount) {
        int bidder = tender.bidderOf[offer];
        quantities[offer] += amount;
        totals[bidder] += amount;
        missing[tender.lotOf[offer]] -= amount;
        spareLoad[bidder] -= amount * tender.offers.get(offer).load();
        spareBudget[bidder] -= amount * price(offer);
    }

    /** What its piece has room for, whatever its bidder's limits say. */
    long roomInPiece(int offer) {
        return most[offer] - quantities[offer];
    }

    long spareInPiece(int offer) {
        return quantities[offer] - piece(offer).least();
    }

    /** How many more it can take. */
    long room(int offer) {
        int bidder = tender.bidderOf[offer];
        double room = (double) Math.min(roomInPiece(offer), tier(bidder).most() - totals[bidder]);
        double load = tender.offers.get(offer).load();
        room = load > 0 ? Math.min(room, spareLoad[bidder] / load) : room;
        room = price(offer) > 0 ? Math.min(room, spareBudget[bidder] / price(offer)) : room;
        return (long) Math.max(0, room);
    }

    /** How many it can give up. */
    long spare(int offer) {
        int bidder = tender.bidderOf[offer];
        double spare = (double) Math.min(spareInPiece(offer), -shortfall(bidder));
        return (long) Math.max(0, price(offer) < 0 ? Math.min(spare, spareBudget[bidder] / -price(offer)) : spare);
    }

    /** Whether a bidder could take one more of an offer by giving up so many of another of its own. */
    boolean canSwap(int taken, int given, long count) {
        int bidder = tender.bidderOf[taken];
        long total = totals[bidder] + 1 - count;
        return count <= spareInPiece(given)
                && total >= tier(bidder).least()
                && total <= tier(bidder).most()
                && tender.offers.get(taken).load()
                                - count * tender.offers.get(given).load()
                        <= spareLoad[bidder]
                && price(taken) - count * price(given) <= spareBudget[bidder];
    }

    boolean isOverdrawn(int bidder) {
        return spareLoad[bidder] < 0
                || spareBudget[bidder] < 0
                || totals[bidder] > tier(bidder).most();
    }

    private Piece piece(int offer) {
        return Objects.requireNonNull(pieces[offer]);
    }

    private Tier tier(int bidder) {
        return Objects.requireNonNull(tiers[bidder]);
    }
}
