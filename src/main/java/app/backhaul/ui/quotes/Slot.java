package app.backhaul.ui.quotes;

import app.backhaul.editing.Field;
import app.backhaul.model.Lot;

/** A column of a sheet of quotes: one figure in one lot. */
record Slot(Lot lot, Field field) {
    /** Shown beside the figures that it is worked out from. */
    static final Field UNIT_COST = new Field("@unitCost", "Unit cost", "", null, null, null);

    boolean isWorkedOut() {
        return field.isDerived() || field.equals(UNIT_COST);
    }
}
