package app.backhaul.formula;

import org.jspecify.annotations.Nullable;

/** One provider's values with every formula worked out. What cannot be known is NaN. */
public final class Figures {
    private final double[] row;
    private final @Nullable String fault;

    Figures(double[] row, @Nullable String fault) {
        this.row = row;
        this.fault = fault;
    }

    /** The value of the criterion at this index in the project. */
    public double value(int criterion) {
        return row[criterion];
    }

    public double unitCost() {
        return row[row.length - 1];
    }

    /** A sentence on the formula that failed, if one did. */
    public @Nullable String fault() {
        return fault;
    }
}
