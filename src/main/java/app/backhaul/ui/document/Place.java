package app.backhaul.ui.document;

import app.backhaul.editing.Field;
import app.backhaul.model.Lot;
import app.backhaul.model.ProviderId;

/** Somewhere that a page can send the user, with {@link Workbench#goTo}. */
public sealed interface Place {
    Page page();

    /** The control that has this id gets the focus. */
    record Control(Page page, String id) implements Place {}

    /**
     * A cell of the provider sheet, or of a sheet of quotes.
     *
     * @param lot the id of the lot whose quote is meant, or {@link Lot#SOLE} for the provider's own row
     * @param field a {@link Field#key()}
     */
    record Cell(ProviderId provider, String lot, String field) implements Place {
        public static Cell of(ProviderId provider, Field field) {
            return new Cell(provider, Lot.SOLE, field.key());
        }

        @Override
        public Page page() {
            return lot.equals(Lot.SOLE) ? Page.PROVIDERS : Page.QUOTES;
        }
    }

    /** A cell of the sheet of lots. */
    record LotCell(String lot, Figure figure) implements Place {
        public enum Figure {
            NAME,
            RETURNS,
            WEIGHT
        }

        @Override
        public Page page() {
            return Page.LOTS;
        }
    }
}
