package app.backhaul.allocation.tender.model;

import java.util.Arrays;

/**
 * Quantities that may be fractional, as a solver left them.
 *
 * @param quantities by offer
 * @param level that of the limits
 * @param value what the question makes of them
 */
@SuppressWarnings("ArrayRecordComponent")
public record Point(double[] quantities, double level, double score, double cost, double value) {
    public long[] rounded() {
        return Arrays.stream(quantities).mapToLong(Math::round).toArray();
    }
}
