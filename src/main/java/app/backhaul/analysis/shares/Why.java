package app.backhaul.analysis.shares;

/** The one reason for which a quote, or a provider over all lots, gets its share. */
public enum Why {
    EXCLUDED,
    UNACCEPTABLE,
    INCOMPLETE,
    /** A provider that quotes for no lot. */
    NO_BID,
    /** It is ranked, but there is nothing to explain. */
    NO_PLAN,
    LOCKED,
    /** It has the whole lot. */
    TAKES_ALL,
    AT_CAPACITY,
    AT_BUDGET,
    AT_LARGEST_SHARE,
    /** It gets what it was promised, and no more. */
    AT_COMMITMENT,
    /** It gets its own minimum order. */
    AT_MINIMUM,
    AT_SMALLEST_AWARD,
    /** It gets one return, without which there would be fewer providers than the rules ask for. */
    MAKES_UP_COUNT,
    /** It gets just enough for a price break or a rebate. */
    AT_BREAK,
    REMAINDER,
    /** Several in one lot are short of their limits: more for one would cost more, and for another lose quality. */
    SHARES_REMAINDER,
    HELD_OUT_BY_MINIMUM,
    HELD_OUT_BY_COUNT,
    HELD_OUT_BY_FIXED_COST,
    /** Locks, exclusions or commitments settle the split, and none had to go to it. */
    UNMOVED,
    TOO_DEAR
}
