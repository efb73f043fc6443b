package app.backhaul.allocation.tender.model;

import app.backhaul.allocation.Bidder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** In a tender too large to search by name: favours the earlier name wherever two are plainly as good as each other. */
public final class Twins {
    private record Rates(int lot, double score, double price) {}

    private Twins() {}

    public static Split byName(Tender tender, Question asGood, Split known) {
        Split swapped = ifAsGood(tender, asGood, swapBidders(tender, known.numbered()), known);
        return ifAsGood(tender, asGood, shiftOffers(tender, asGood, swapped.numbered()), swapped);
    }

    private static Split ifAsGood(Tender tender, Question asGood, long[] quantities, Split otherwise) {
        Split split = Arrays.equals(quantities, otherwise.numbered()) ? null : tender.split(quantities);
        return split != null && asGood.admits(split) ? split : otherwise;
    }

    /** Bidders that differ only in name can trade all that they have. */
    private static long[] swapBidders(Tender tender, long[] quantities) {
        long[] swapped = quantities.clone();
        Map<List<Object>, List<Integer>> alike = IntStream.range(0, tender.bidders.size())
                .boxed()
                .collect(Collectors.groupingBy(b -> terms(tender.bidders.get(b))));
        for (List<Integer> twins : alike.values()) {
            Iterator<long[]> awards = twins.stream()
                    .map(b -> Arrays.copyOfRange(quantities, tender.firstOffer[b], tender.firstOffer[b + 1]))
                    .sorted((a, b) -> Arrays.compare(b, a))
                    .iterator();
            for (int b : twins) {
                long[] award = awards.next();
                System.arraycopy(award, 0, swapped, tender.firstOffer[b], award.length);
            }
        }
        return swapped;
    }

    private static List<Object> terms(Bidder bidder) {
        return List.of(
                bidder.capacity(),
                bidder.budget(),
                bidder.terms(),
                bidder.rebates(),
                bidder.offers().stream()
                        .map(o -> List.of(o.id().lot(), o.score(), o.prices(), o.capacity(), o.terms()))
                        .toList());
    }

    /** Offers of one lot with the same score and price can trade returns. */
    private static long[] shiftOffers(Tender tender, Question question, long[] quantities) {
        Ledger ledger = new Ledger(tender, Menu.of(tender, question).chosenFor(tender, quantities), question.level());
        Map<Rates, Deque<Integer>> alike = new LinkedHashMap<>();
        for (int offer = 0; offer < quantities.length; offer++) {
            if (ledger.isOpen(offer)) {
                ledger.add(offer, quantities[offer] - ledger.quantities[offer]);
                alike.computeIfAbsent(
                                new Rates(
                                        tender.lotOf[offer],
                                        tender.offers.get(offer).score(),
                                        ledger.price(offer)),
                                rates -> new ArrayDeque<>())
                        .add(offer);
            }
        }
        for (Deque<Integer> twins : alike.values()) {
            while (twins.size() > 1) {
                long amount = Math.min(ledger.room(twins.getFirst()), ledger.spare(twins.getLast()));
                ledger.add(twins.getFirst(), amount);
                ledger.add(twins.getLast(), -amount);
                if (ledger.room(twins.getFirst()) == 0) {
                    twins.removeFirst();
                } else {
                    twins.removeLast();
                }
            }
        }
        return ledger.quantities;
    }
}
