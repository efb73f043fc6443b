package app.backhaul.allocation;

import app.backhaul.model.PriceBreak;
import app.backhaul.model.Quote;
import app.backhaul.ranking.Standing;
import java.util.List;

/** What a quote charges: its unit cost below the first break, and then the breaks'. */
public record PriceList(double unitCost, List<PriceBreak> breaks, boolean incremental) {
    public static PriceList of(Standing standing) {
        Quote quote = standing.quote();
        return new PriceList(standing.unitCost(), quote.breaks(), quote.incremental());
    }

    /** Before any rebate, and without fixed costs. */
    public double charge(long quantity) {
        double price = unitCost;
        long priced = 0;
        double charged = 0;
        for (PriceBreak step : breaks) {
            if (quantity >= step.from()) {
                if (incremental) {
                    charged += price * (step.from() - 1 - priced);
                    priced = step.from() - 1;
                }
                price = step.unitCost();
            }
        }
        return quantity == 0 ? 0 : charged + price * (quantity - priced);
    }

    /** After its provider's rebate. */
    public double charge(long quantity, double discount) {
        return discount > 0 && earnsRebate() ? (1 - discount) * charge(quantity) : charge(quantity);
    }

    /** A rebate leaves alone any quote with a negative price. */
    public boolean earnsRebate() {
        return unitCost >= 0 && breaks.stream().allMatch(step -> step.unitCost() >= 0);
    }
}
