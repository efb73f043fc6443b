package app.backhaul.allocation.tender;

import app.backhaul.allocation.Priority;
import app.backhaul.allocation.tender.model.Aim;
import app.backhaul.allocation.tender.model.Menu;
import app.backhaul.allocation.tender.model.Question;
import app.backhaul.allocation.tender.model.Split;
import app.backhaul.allocation.tender.model.Tender;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Takes back awards of a handful of returns, wherever the satisfaction that this costs is within what is proven anyway. */
final class Handfuls {
    private static final long HANDFUL = 5;

    /** In a smaller lot, five returns are a real share. */
    private static final long SMALLEST_LOT = 100;

    private static final int MOST_TRIES = 12;

    private Handfuls() {}

    /** {@code bound} is what has been proven of {@code rising}. */
    static Split without(Searches searches, Question rising, Split known, double bound) {
        Tender tender = searches.tender;
        double gap = rising.value(known) - bound;
        double worst =
                gap <= Searches.LEVEL_GAP ? bound + Searches.LEVEL_GAP : rising.value(known) + Searches.LEVEL_GAP / 4;
        Set<Integer> needed = new HashSet<>();
        Split best = known;
        for (int tries = 0; tries < MOST_TRIES && !searches.deadline.isUp(); tries++) {
            long[] quantities = best.numbered().clone();
            List<Integer> handfuls = IntStream.range(0, quantities.length)
                    .filter(offer -> quantities[offer] > 0
                            && quantities[offer] <= HANDFUL
                            && tender.lot(offer).returns() >= SMALLEST_LOT
                            && !needed.contains(offer))
                    .boxed()
                    .toList();
            if (handfuls.isEmpty()) {
                return best;
            }
            // All at once, and if that fails, one by one.
            List<Integer> dropped = tries == 0 ? handfuls : handfuls.subList(0, 1);
            dropped.forEach(offer -> quantities[offer] = 0);
            Menu chosen = Menu.of(tender, rising).chosenFor(tender, quantities).withoutIdle(quantities);
            Split tidier = searches.under(chosen, rising, Searches.LEVEL_GAP);
            if (tidier != null && rising.value(tidier) <= worst && keepsTies(rising, tidier, known)) {
                best = tidier;
            } else if (dropped.size() == 1) {
                needed.addAll(dropped);
            }
        }
        if (searches.deadline.isUp()) {
            searches.doubt();
        }
        return best;
    }

    /** A goal that does not hold the level down is not to be given away. */
    private static boolean keepsTies(Question rising, Split split, Split known) {
        Question.Rise rise = Objects.requireNonNull(rising.rise());
        Aim ties = Aim.ties(Objects.requireNonNull(rise.goals()), Priority.of(0.5));
        return ties.ofTotals(split) <= ties.ofTotals(known) + 2 * Searches.LEVEL_GAP;
    }
}
