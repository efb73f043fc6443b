package app.backhaul.io.importing;

/** A way to take a table of bids that its cells leave open. They come in pairs, of which one holds. */
public enum Reading {
    CAPACITY_SHARED("One capacity for all lots"),
    CAPACITY_BY_LOT("A capacity in each lot"),
    FIXED_COST_ONCE("Paid once"),
    FIXED_COST_BY_LOT("Paid for each lot"),
    MIN_ORDER_IN_ALL("For all lots together"),
    MIN_ORDER_BY_LOT("For each lot"),
    BREAKS_FOR_ALL("It prices all of them"),
    BREAKS_INCREMENTAL("It prices only those from the break up"),
    ZERO_IS_NO_BID("No bid"),
    ZERO_IS_FREE("Free of charge"),
    OLD_BREAKS_KEPT("Keep them"),
    OLD_BREAKS_REMOVED("Remove them"),
    UNLISTED_KEPT("Keep them"),
    UNLISTED_WITHDRAWN("Withdraw them"),
    NEW_LOTS_ADDED("Add them as lots"),
    NEW_LOTS_LEFT_OUT("Leave them out"),
    NEAR_NAMES_APART("They are new"),
    NEAR_NAMES_SAME("They are the same"),
    VOLUMES_NEEDED("Ask for them"),
    VOLUMES_LATER("I will enter them in the project");

    private final String label;

    Reading(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    @SuppressWarnings("EnumOrdinal")
    public Reading opposite() {
        return values()[ordinal() ^ 1];
    }
}
