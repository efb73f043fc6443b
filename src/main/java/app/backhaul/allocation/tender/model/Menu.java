package app.backhaul.allocation.tender.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * All that there is to choose from at a level: for each bidder one tier or none, and in that tier for each offer one piece
 * or none. Once those are chosen, what is left is a linear program.
 *
 * @param tiers by bidder
 * @param possible false where a promise to someone cannot be kept whatever the others get
 */
public record Menu(List<List<Tier>> tiers, boolean possible) {
    public static Menu of(Tender tender, Question question) {
        List<List<Tier>> tiers = new ArrayList<>();
        boolean possible = true;
        for (int b = 0; b < tender.bidders.size(); b++) {
            BidderMenu own = new BidderMenu(tender, b, question);
            tiers.add(own.tiers());
            possible &= !(own.isRequired() && tiers.get(b).isEmpty());
        }
        return new Menu(tiers, possible);
    }

    public boolean hasChoices() {
        return tiers.stream().anyMatch(own -> own.size() > 1 || own.stream().anyMatch(Tier::hasChoices));
    }

    /** With the choices that come closest to these quantities, which may be fractional or break a rule. */
    public Menu chosenFor(Tender tender, double[] quantities) {
        List<List<Tier>> chosen = new ArrayList<>();
        for (int b = 0; b < tiers.size(); b++) {
            double total = Arrays.stream(quantities, tender.firstOffer[b], tender.firstOffer[b + 1])
                    .sum();
            List<Tier> own = tiers.get(b);
            Tier tier = own.isEmpty()
                    ? null
                    : closest(
                            own,
                            t -> distance(total, t.least(), t.most()),
                            own.get(0).required() || own.get(0).isFree(),
                            total);
            chosen.add(tier == null ? List.of() : List.of(tier.taken(closestPieces(tier, quantities)::contains)));
        }
        return new Menu(chosen, possible);
    }

    public Menu chosenFor(Tender tender, long[] quantities) {
        return chosenFor(tender, Arrays.stream(quantities).asDoubleStream().toArray());
    }

    /** Of a menu with no choices left: without the offers that get none of these quantities. */
    public Menu withoutIdle(long[] quantities) {
        return new Menu(
                tiers.stream()
                        .map(own -> own.stream()
                                .map(tier -> tier.keeping(piece -> !piece.isFree() || quantities[piece.offer()] > 0))
                                .toList())
                        .toList(),
                possible);
    }

    private static Set<Piece> closestPieces(Tier tier, double[] quantities) {
        Set<Piece> pieces = Collections.newSetFromMap(new IdentityHashMap<>());
        for (List<Piece> own : tier.byOffer()) {
            double quantity = quantities[own.get(0).offer()];
            Piece piece = closest(
                    own,
                    p -> distance(quantity, p.least(), p.most()),
                    own.get(0).required(),
                    quantity);
            if (piece != null) {
                pieces.add(piece);
            }
        }
        return pieces;
    }

    /** Null where having none is allowed, and closer. */
    private static <T> @Nullable T closest(
            List<T> options, ToDoubleFunction<T> distance, boolean required, double amount) {
        T closest = Collections.min(options, Comparator.comparingDouble(distance));
        return required || distance.applyAsDouble(closest) < amount ? closest : null;
    }

    private static double distance(double amount, long least, long most) {
        return Math.max(0, Math.max(least - amount, amount - most));
    }
}
