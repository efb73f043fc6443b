package app.backhaul.io.bids.layout;

import app.backhaul.editing.Field;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a column of bids can be, besides a provider's or a quote's figure. Each has a field, to be matched like any other. */
public enum Part {
    /** Several of these together name a lot. */
    LOT("Lot, or part of its name", ""),
    VOLUME("Lot's volume", "returns"),
    LOAD("Lot's load", ""),
    WEIGHT("Lot's weight", ""),
    INCUMBENT("Lot's provider today", ""),
    BID("Whether it bids", ""),
    /** Where each row is a price break: its start, or its range. */
    FROM("Row's price holds from", ""),
    UP_TO("Row's price holds up to", ""),
    DISCOUNT("Discount off the row's price", "%"),
    /** Where breaks stand side by side: the start of the next {@link #BREAK_COST}. */
    BREAK_FROM("Price break: from", "returns"),
    /** With no start before it, its heading has one. */
    BREAK_COST("Price break: unit cost", ""),
    INCREMENTAL("Breaks are incremental", Criterion.YES_NO),
    REBATE_FROM("Rebate: from", "returns"),
    REBATE("Rebate", "%");

    private final String label;
    private final String unit;

    Part(String label, String unit) {
        this.label = label;
        this.unit = unit;
    }

    /** Null for a provider's or a quote's field. */
    public static @Nullable Part of(Field field) {
        return Stream.of(values())
                .filter(part -> field.key().equals(part.key()))
                .findFirst()
                .orElse(null);
    }

    public Field field() {
        return new Field(
                key(), label, unit, null, null, this == INCREMENTAL ? Criterion.unscored(key(), label, unit) : null);
    }

    /** Whether several columns can be it. */
    public boolean mayRepeat() {
        return this == LOT || this == BREAK_FROM || this == BREAK_COST || this == REBATE_FROM || this == REBATE;
    }

    /** Whether its cells are read as numbers are, and not as words or ranges. */
    public boolean isNumeric() {
        return this != LOT && this != INCUMBENT && this != BID && this != FROM && this != UP_TO;
    }

    private String key() {
        return Term.SLOT_PREFIX + name();
    }
}
