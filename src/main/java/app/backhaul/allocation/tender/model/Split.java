package app.backhaul.allocation.tender.model;

import app.backhaul.allocation.Quantities;

/**
 * Whole quantities that keep every rule but the total budget, and every limit at full stretch.
 *
 * @param numbered by offer; never changed
 * @param level the least membership of its limits
 */
@SuppressWarnings("ArrayRecordComponent")
public record Split(long[] numbered, Quantities quantities, double score, double cost, double level) {
    public long movedFrom(long[] before) {
        long moved = 0;
        for (int i = 0; i < before.length; i++) {
            moved += Math.max(0, before[i] - numbered[i]);
        }
        return moved;
    }
}
