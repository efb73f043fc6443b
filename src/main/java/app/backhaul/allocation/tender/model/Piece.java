package app.backhaul.allocation.tender.model;

/**
 * A range of one offer's quantity over which it costs {@code price * quantity + fixed}. With a least of 0 it needs no
 * on/off choice, and has nothing fixed.
 *
 * @param required whether the offer must have one of its pieces whenever its tier is chosen
 */
record Piece(int offer, long least, long most, double price, double fixed, boolean required) {
    boolean isFree() {
        return least == 0;
    }

    Piece taken() {
        return new Piece(offer, least, most, price, fixed, !isFree());
    }
}
