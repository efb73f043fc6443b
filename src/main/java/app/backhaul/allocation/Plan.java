package app.backhaul.allocation;

/**
 * A split of the returns that has passed the independent check.
 *
 * @param satisfaction the least of every limit's membership, and of each goal's over its priority
 * @param satisfactionBound proven: no plan has a higher satisfaction
 * @param level the least membership of any capacity or budget
 */
public record Plan(
        Quantities quantities,
        double satisfaction,
        double satisfactionBound,
        double totalScore,
        double totalCost,
        double scoreMembership,
        double costMembership,
        double level) {}
