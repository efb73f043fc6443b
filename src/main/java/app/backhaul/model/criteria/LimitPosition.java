package app.backhaul.model.criteria;

/** Which of a criterion's limits is meant. Index 0 ends the ideal range, and 4 is the last acceptable value. */
public record LimitPosition(Side side, int index) {}
