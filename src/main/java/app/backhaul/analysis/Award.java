package app.backhaul.analysis;

import app.backhaul.ranking.Standing;

/**
 * What one quote gets.
 *
 * @param spend after breaks and rebates, with the quote's fixed cost; where there is only one lot, with its provider's too
 */
public record Award(Standing standing, long quantity, double spend) {
    public String name() {
        return standing.name();
    }
}
