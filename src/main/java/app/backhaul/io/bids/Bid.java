package app.backhaul.io.bids;

import app.backhaul.model.Lot;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a table says of one provider in one lot.
 *
 * @param lot {@link Lot#SOLE} for what holds in all lots
 * @param figures by their field's key
 */
record Bid(
        String provider,
        String lot,
        String place,
        Answer answer,
        Map<String, Figure> figures,
        List<Tier> tiers,
        @Nullable Boolean incremental) {
    enum Answer {
        YES,
        NO,
        UNSAID
    }

    /** A price break: its whole unit cost, or else the figures from which the project's formula makes one. */
    record Tier(long from, @Nullable Double unitCost, Collection<Figure> figures) {}

    boolean isOwn() {
        return lot.equals(Lot.SOLE);
    }

    Bid with(Map<String, Figure> otherFigures, List<Tier> otherTiers) {
        return new Bid(provider, lot, place, answer, otherFigures, otherTiers, incremental);
    }

    Bid with(Answer other) {
        return new Bid(provider, lot, place, other, figures, tiers, incremental);
    }
}
