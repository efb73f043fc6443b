package app.backhaul.analysis;

import app.backhaul.allocation.PriceList;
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

    /** What one return costs after breaks and this rebate, without fixed costs; with no work, the unit cost. */
    public double averagePrice(double discount) {
        return quantity == 0 ? standing.unitCost() : PriceList.of(standing).charge(quantity, discount) / quantity;
    }
}
