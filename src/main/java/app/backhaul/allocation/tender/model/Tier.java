package app.backhaul.allocation.tender.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A range of one bidder's total over which one rebate holds. With a least of 0 it is the bidder's only tier, and needs no
 * on/off choice.
 *
 * @param pieces by offer, and then by quantity
 * @param required whether the bidder must have one of its tiers
 */
record Tier(int bidder, long least, long most, List<Piece> pieces, boolean required) {
    boolean isFree() {
        return least == 0;
    }

    /** Chosen, with these of its pieces and no choice left. */
    Tier taken(Predicate<Piece> chosen) {
        return new Tier(
                bidder,
                least,
                most,
                pieces.stream()
                        .filter(piece -> piece.isFree() || chosen.test(piece))
                        .map(Piece::taken)
                        .toList(),
                !isFree());
    }

    Tier keeping(Predicate<Piece> kept) {
        return new Tier(bidder, least, most, pieces.stream().filter(kept).toList(), required);
    }

    /** Each offer's pieces. */
    List<List<Piece>> byOffer() {
        List<List<Piece>> groups = new ArrayList<>();
        for (int from = 0, to = 0; from < pieces.size(); from = to) {
            while (to < pieces.size()
                    && pieces.get(to).offer() == pieces.get(from).offer()) {
                to++;
            }
            groups.add(pieces.subList(from, to));
        }
        return groups;
    }

    boolean hasChoices() {
        return !(isFree() || required)
                || byOffer().stream()
                        .anyMatch(own -> own.size() > 1
                                || !(own.get(0).isFree() || own.get(0).required()));
    }
}
