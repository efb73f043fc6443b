package app.backhaul.report.wording;

import app.backhaul.model.Lot;
import app.backhaul.text.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns of phrase that several answers share. */
public final class Phrases {
    private static final int MOST_LISTED = 4;

    private Phrases() {}

    /** "$310 less", "the same". */
    public static String moreOrLess(double difference, String currency) {
        return Math.abs(difference) < 0.005
                ? "the same"
                : Numbers.money(Math.abs(difference), currency) + (difference > 0 ? " more" : " less");
    }

    /** "A, B and C"; a long list ends in "and 12 more". */
    public static String list(List<String> items) {
        if (items.size() > MOST_LISTED) {
            return String.join(", ", items.subList(0, MOST_LISTED - 1)) + " and "
                    + Numbers.whole(items.size() - MOST_LISTED + 1L) + " more";
        }
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** " in Fridges", or nothing where there are no lots to tell apart. */
    public static String inLot(@Nullable Lot lot) {
        return lot == null || lot.isSole() ? "" : " in " + lot.name();
    }
}
