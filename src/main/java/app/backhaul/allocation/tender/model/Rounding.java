package app.backhaul.allocation.tender.model;

import app.backhaul.allocation.Deadline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns fractional quantities into whole ones under the same choices. It rounds down, and then places each return that
 * is left along the cheapest chain: a full provider takes it and hands on some of another lot, until one has room. Only
 * where no chain runs through the quotes in use is another quote brought in.
 */
public final class Rounding {
    private static final double NOISE = 1e-6;
    private static final int LONGEST_CHAIN = 12;
    private static final int MOST_HANDED_ON = 4;
    private static final int CHAINS_FOR_EACH_LOT = 10;
    private static final Duration LAST_MOMENT = Duration.ofMillis(40);

    /** Where a rise ends at the limits, whole quantities may fit only a little below it. */
    private static final double[] RETREATS = {0, 2e-4, 8e-4, 3e-3, 2e-2};

    /** An offer takes a return, and its bidder gives up {@code count} of another, which the next link must place. */
    private record Link(
            int taken,
            int given,
            int count,
            double price,
            @Nullable Link next) {}

    private final Tender tender;
    private final Ledger ledger;
    private final Aim aim;
    private final long[] before;
    private final boolean[] inUse;

    private Rounding(Tender tender, Ledger ledger, Aim aim, long[] before) {
        this.tender = tender;
        this.ledger = ledger;
        this.aim = aim;
        this.before = before;
        inUse = new boolean[tender.size()];
    }

    /** Null where it finds none. The limits hold, and the question's caps may not. */
    public static @Nullable Split of(Tender tender, Menu chosen, Question question, Point point, Deadline deadline) {
        // What a stopped solver had found is still worth a moment.
        Deadline limit = deadline.isUp() ? Deadline.after(LAST_MOMENT, () -> false) : deadline;
        for (double retreat : question.limitsRise() ? RETREATS : new double[] {0}) {
            Ledger ledger = new Ledger(tender, chosen, Math.max(0, point.level() - retreat));
            Rounding rounding = new Rounding(tender, ledger, guide(tender, question), question.before());
            rounding.roundDown(point.quantities());
            rounding.fillShortfalls(point.quantities());
            Split split = rounding.placeTheRest(limit) ? tender.split(ledger.quantities) : null;
            if (split != null) {
                return split;
            }
        }
        return null;
    }

    /** What makes one chain better than another. */
    private static Aim guide(Tender tender, Question question) {
        Question.Rise rise = question.rise();
        Aim guide = rise == null || rise.goals() == null
                ? question.aim()
                : question.aim().plus(Aim.ties(rise.goals(), rise.priority()), 1);
        return question.before().length == 0 ? guide : guide.plus(Aim.moved(100.0 / tender.problem.returns()), 1);
    }

    private void roundDown(double[] fractional) {
        for (int offer = 0; offer < inUse.length; offer++) {
            if (ledger.isOpen(offer)) {
                long wanted = (long) (fractional[offer] + NOISE) - ledger.quantities[offer];
                ledger.add(offer, Math.max(0, Math.min(wanted, ledger.roomInPiece(offer))));
                inUse[offer] = ledger.quantities[offer] > 0;
            }
        }
        for (int offer = 0; offer < inUse.length; offer++) {
            if (inUse[offer]) {
                ledger.add(offer, -Math.min(ledger.spare(offer), Math.max(0, -ledger.missing(tender.lotOf[offer]))));
                for (int i = 0;
                        i < MOST_HANDED_ON && ledger.isOverdrawn(tender.bidderOf[offer]) && ledger.spare(offer) > 0;
                        i++) {
                    ledger.add(offer, -1);
                }
            }
        }
    }

    /** Rounding down can leave a bidder just below its minimum order or its rebate. */
    private void fillShortfalls(double[] fractional) {
        for (int offer = 0; offer < inUse.length; offer++) {
            if (ledger.isOpen(offer) && fractional[offer] > ledger.quantities[offer] + NOISE) {
                long wanted = Math.min(ledger.shortfall(tender.bidderOf[offer]), ledger.missing(tender.lotOf[offer]));
                ledger.add(offer, Math.max(0, Math.min(wanted, ledger.room(offer))));
                inUse[offer] = ledger.quantities[offer] > 0;
            }
        }
    }

    private boolean placeTheRest(Deadline deadline) {
        int lots = tender.lots.size();
        for (int chains = 0; chains < CHAINS_FOR_EACH_LOT * lots && !deadline.isUp(); chains++) {
            // The heaviest first, as the light ones fit the gaps that they leave.
            int lot = IntStream.range(0, lots)
                    .filter(l -> ledger.missing(l) > 0)
                    .boxed()
                    .max(Comparator.comparingDouble(l -> tender.lots.get(l).load()))
                    .orElse(-1);
            if (lot < 0) {
                return true;
            }
            Link chain = cheapestChain(lot, false);
            chain = chain != null ? chain : cheapestChain(lot, true);
            if (chain == null) {
                return false;
            }
            follow(chain);
        }
        return false;
    }

    private void follow(Link chain) {
        for (Link link = chain; link != null && ledger.missing(tender.lotOf[link.taken]) > 0; link = link.next) {
            inUse[link.taken] = true;
            if (link.next == null) {
                ledger.add(link.taken, Math.min(ledger.room(link.taken), ledger.missing(tender.lotOf[link.taken])));
            } else {
                ledger.add(link.taken, 1);
                ledger.add(link.given, -link.count);
            }
        }
    }

    /** Bellman and Ford's shortest paths, over chains that meet no bidder twice. */
    private @Nullable Link cheapestChain(int lot, boolean withNewcomers) {
        @Nullable Link[] best = new Link[tender.lots.size()];
        List<Link> swaps = new ArrayList<>();
        for (int offer = 0; offer < inUse.length; offer++) {
            if ((inUse[offer] || (withNewcomers && ledger.isOpen(offer))) && ledger.roomInPiece(offer) > 0) {
                if (ledger.room(offer) > 0) {
                    improve(best, new Link(offer, offer, 0, gain(offer), null));
                } else {
                    addSwaps(offer, swaps);
                }
            }
        }
        boolean improved = true;
        for (int length = 1; length < LONGEST_CHAIN && improved; length++) {
            improved = false;
            for (Link swap : swaps) {
                Link rest = best[tender.lotOf[swap.given]];
                if (rest != null && !meets(rest, swap.taken)) {
                    improved |= improve(
                            best,
                            new Link(swap.taken, swap.given, swap.count, swap.price + swap.count * rest.price, rest));
                }
            }
        }
        return best[lot];
    }

    private void addSwaps(int taken, List<Link> swaps) {
        int bidder = tender.bidderOf[taken];
        for (int given = tender.firstOffer[bidder]; given < tender.firstOffer[bidder + 1]; given++) {
            for (int count = 1; given != taken && inUse[given] && count <= MOST_HANDED_ON; count++) {
                if (ledger.canSwap(taken, given, count)) {
                    swaps.add(new Link(taken, given, count, gain(taken) - count * loss(given), null));
                    break;
                }
            }
        }
    }

    private boolean improve(@Nullable Link[] best, Link chain) {
        Link known = best[tender.lotOf[chain.taken]];
        boolean better = known == null || chain.price < known.price - 1e-12 * Math.abs(known.price);
        best[tender.lotOf[chain.taken]] = better ? chain : known;
        return better;
    }

    private boolean meets(Link chain, int offer) {
        for (Link link = chain; link != null; link = link.next) {
            if (tender.bidderOf[link.taken] == tender.bidderOf[offer]
                    || tender.lotOf[link.taken] == tender.lotOf[offer]) {
                return true;
            }
        }
        return false;
    }

    /** What one more return adds to the aim. */
    private double gain(int offer) {
        return each(offer) - (before.length > 0 && ledger.quantities[offer] < before[offer] ? aim.moved() : 0);
    }

    /** What one fewer takes off it. */
    private double loss(int offer) {
        return each(offer) - (before.length > 0 && ledger.quantities[offer] <= before[offer] ? aim.moved() : 0);
    }

    private double each(int offer) {
        return aim.ofTotals(tender.offers.get(offer).score(), ledger.price(offer))
                + (offer == aim.offer() ? aim.quantity() : 0);
    }
}
