package app.backhaul.ui.prices;

import app.backhaul.allocation.PriceList;
import app.backhaul.allocation.Quantities;
import app.backhaul.charts.CostChart;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Lot;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteId;
import app.backhaul.model.Rebate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one provider would charge at other quantities than the plan's, without fixed costs. */
final class Costs {
    private static final double PAST_THE_LAST_STEP = 1.25;

    /** @param planned its returns in the plan */
    private record Bid(Lot lot, PriceList prices, long planned) {}

    private final Provider provider;
    private final List<Bid> bids = new ArrayList<>();
    private final boolean hasPlan;

    /** The plan may be a moment older than the project. */
    Costs(Project project, Provider provider, @Nullable Quantities plan) {
        this.provider = provider;
        hasPlan = plan != null;
        Formulas formulas = new Formulas(project);
        for (Lot lot : project.lots()) {
            Quote quote = provider.quote(lot.id());
            double unitCost = quote == null
                    ? Double.NaN
                    : formulas.evaluate(provider, lot).unitCost();
            if (quote != null && !Double.isNaN(unitCost)) {
                bids.add(new Bid(
                        lot,
                        new PriceList(unitCost, quote.breaks(), quote.incremental()),
                        plan == null ? 0 : plan.of(new QuoteId(provider.id(), lot.id()))));
            }
        }
    }

    /** With its other lots as planned, which count towards a rebate. Empty while the unit cost is unknown. */
    Optional<CostChart.Curve> inLot(String lot) {
        return bids.stream()
                .filter(bid -> bid.lot().id().equals(lot))
                .findFirst()
                .map(bid -> {
                    long elsewhere = total() - bid.planned();
                    Stream<Long> rebates = provider.rebates().stream()
                            .map(rebate -> rebate.from() - elsewhere)
                            .filter(from -> from > 0
                                    && bid.prices().earnsRebate()
                                    && (bids.size() == 1 || from <= bid.lot().returns()));
                    return curve(
                            quantity -> bid.prices()
                                    .charge(quantity, Rebate.reached(provider.rebates(), elsewhere + quantity)),
                            Stream.concat(bid.prices().breaks().stream().map(PriceBreak::from), rebates)
                                    .toList(),
                            bid.lot().returns(),
                            bid.planned(),
                            bid.prices().unitCost());
                });
    }

    /** At the mix of lots and the prices that it has in the plan; with no work, as if it had all that it bids for. */
    Optional<CostChart.Curve> overAllLots() {
        ToLongFunction<Bid> mix =
                total() > 0 ? Bid::planned : bid -> Math.max(1, bid.lot().returns());
        long count = bids.stream().mapToLong(mix).sum();
        DoubleUnaryOperator price = discount -> bids.stream()
                        .mapToDouble(bid -> bid.prices().charge(mix.applyAsLong(bid), discount))
                        .sum()
                / count;
        return bids.isEmpty()
                ? Optional.empty()
                : Optional.of(curve(
                        quantity -> quantity * price.applyAsDouble(Rebate.reached(provider.rebates(), quantity)),
                        provider.rebates().stream().map(Rebate::from).toList(),
                        bids.stream().mapToLong(bid -> bid.lot().returns()).sum(),
                        total(),
                        price.applyAsDouble(0)));
    }

    private long total() {
        return bids.stream().mapToLong(Bid::planned).sum();
    }

    /** It reaches a little past the last step and the plan, so that neither is lost in a corner. */
    private CostChart.Curve curve(
            LongToDoubleFunction cost, List<Long> steps, long returns, long planned, double listPrice) {
        long lastStep = steps.stream().mapToLong(Long::longValue).max().orElse(returns);
        long most = Math.max(10, Math.round(PAST_THE_LAST_STEP * Math.max(lastStep, planned)));
        return new CostChart.Curve(
                cost,
                steps,
                lastStep <= returns && returns >= Math.max(1, planned) ? Math.min(most, returns) : most,
                hasPlan ? planned : -1,
                listPrice);
    }
}
