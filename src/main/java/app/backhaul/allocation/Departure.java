package app.backhaul.allocation;

/**
 * A plan from which as little as possible is to move.
 *
 * @param level the least membership of its limits
 * @param goals neither of them flat
 */
public record Departure(Quantities quantities, double level, GoalBounds goals) {}
