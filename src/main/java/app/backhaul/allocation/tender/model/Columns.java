package app.backhaul.allocation.tender.model;

import app.backhaul.allocation.tender.engine.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Which columns of a program stand for which tier and piece, to read a solution by and to write one. */
final class Columns {
    /** The columns of a piece's quantity and of its switch. */
    record Taken(Piece piece, int quantity, int on) {}

    /** The switches of a tier and of its bidder. */
    record Chosen(Tier tier, int on, int used, List<Taken> pieces) {}

    private final Tender tender;
    private final List<Chosen> tiers = new ArrayList<>();

    Columns(Tender tender) {
        this.tender = tender;
    }

    void add(Chosen tier) {
        tiers.add(tier);
    }

    /** By offer. */
    double[] quantities(double[] values) {
        double[] totals = new double[tender.size()];
        tiers.forEach(tier -> tier.pieces.forEach(taken -> totals[taken.piece.offer()] += values[taken.quantity]));
        return totals;
    }

    Menu chosen(double[] values) {
        List<List<Tier>> byBidder = new ArrayList<>(Collections.nCopies(tender.bidders.size(), List.of()));
        for (Chosen chosen : tiers) {
            if (isOn(chosen.on, values)) {
                Set<Piece> on = chosen.pieces.stream()
                        .filter(taken -> isOn(taken.on, values))
                        .map(Taken::piece)
                        .collect(Collectors.toSet());
                byBidder.set(chosen.tier.bidder(), List.of(chosen.tier.taken(on::contains)));
            }
        }
        return new Menu(byBidder, true);
    }

    void fill(double[] values, long[] given) {
        for (Chosen chosen : tiers) {
            int bidder = chosen.tier.bidder();
            long total = Arrays.stream(given, tender.firstOffer[bidder], tender.firstOffer[bidder + 1])
                    .sum();
            if (total >= chosen.tier.least() && total <= chosen.tier.most()) {
                turnOn(chosen.on, values);
                turnOn(chosen.used, values);
                for (Taken taken : chosen.pieces) {
                    long quantity = given[taken.piece.offer()];
                    if (quantity >= taken.piece.least() && quantity <= taken.piece.most()) {
                        turnOn(taken.on, values);
                        values[taken.quantity] = (double) quantity;
                    }
                }
            }
        }
    }

    private static boolean isOn(int column, double[] values) {
        return column == Program.ONE || values[column] > 0.5;
    }

    private static void turnOn(int column, double[] values) {
        if (column != Program.ONE) {
            values[column] = 1;
        }
    }
}
