package app.backhaul.ui.prices;

import app.backhaul.allocation.Quantities;
import app.backhaul.analysis.shares.NearBreak;
import app.backhaul.charts.CostChart;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Lot;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteId;
import app.backhaul.report.wording.ShareWords;
import app.backhaul.text.Numbers;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.ChosenLot;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** One provider's rebates and the price breaks of one of its quotes: the edits, the plot, and what the plan makes of them. */
final class PricesController {
    private final Workbench bench;
    private final ObjectProperty<QuoteId> chosen;

    /** A lot that it does not bid for gives way to the first that it does. */
    PricesController(Workbench bench, QuoteId wanted) {
        this.bench = bench;
        chosen = new SimpleObjectProperty<>(wanted);
        if (quote().isEmpty()) {
            lots().stream().findFirst().ifPresent(this::choose);
        }
    }

    /** The sentences for those who are just short of a break or rebate in the chosen lots, by the quote that each is about. */
    static Map<String, QuoteId> nearBreaks(Workbench bench) {
        Map<String, QuoteId> near = new LinkedHashMap<>();
        if (!bench.results().isStale()) {
            for (NearBreak found : NearBreak.of(bench.evaluation())) {
                Lot lot = Objects.requireNonNullElse(found.lot(), bench.lotOrFirst());
                if (bench.lot().isEmpty() || lot.equals(bench.lotOrFirst())) {
                    near.put(
                            ShareWords.nearBreak(found, bench.project().currency()),
                            new QuoteId(found.provider().id(), lot.id()));
                }
            }
        }
        return near;
    }

    ReadOnlyObjectProperty<QuoteId> chosen() {
        return chosen;
    }

    /** Empty once an undo has taken it away. */
    Optional<Provider> provider() {
        return bench.project().provider(chosen.get().provider());
    }

    Optional<Quote> quote() {
        return provider().map(provider -> provider.quote(chosen.get().lot()));
    }

    String currency() {
        return bench.project().currency();
    }

    /** Those that it bids for. */
    List<Lot> lots() {
        return provider().stream()
                .flatMap(p -> bench.project().lots().stream().filter(lot -> p.quote(lot.id()) != null))
                .toList();
    }

    Optional<Lot> lot() {
        return bench.project().lot(chosen.get().lot());
    }

    void choose(Lot lot) {
        chosen.set(new QuoteId(chosen.get().provider(), lot.id()));
    }

    List<Tiers.Tier> tiers(Tiers kind) {
        return kind.of(bench.project(), chosen.get());
    }

    /** Throws to refuse. */
    void setTiers(Tiers kind, List<Tiers.Tier> rising) {
        if (!rising.equals(tiers(kind))) {
            bench.document().edit("Change " + kind.noun() + "s", project -> kind.with(project, chosen.get(), rising));
        }
    }

    /** The unit cost or rebate that a quantity has as things are. */
    double holdingAt(Tiers kind, long quantity) {
        double below = kind == Tiers.REBATES || Double.isNaN(unitCost())
                ? 0
                : new BigDecimal(unitCost(), new MathContext(12)).doubleValue();
        return tiers(kind).stream()
                .filter(tier -> tier.from() <= quantity)
                .map(Tiers.Tier::figure)
                .reduce(below, (earlier, later) -> later);
    }

    boolean isIncremental() {
        return quote().filter(Quote::incremental).isPresent();
    }

    void setIncremental(boolean incremental) {
        if (quote().isPresent()) {
            bench.edit(
                    "Change kind of break",
                    project -> project.withQuote(chosen.get(), quote -> quote.withIncremental(incremental)));
        }
    }

    String introduction(Tiers kind) {
        if (kind == Tiers.REBATES) {
            return "Once its total" + (isOverLots(kind) ? " over all lots" : "")
                    + " reaches a quantity, the rebate comes off all its prices. Fixed costs, and quotes that pay you, get none.";
        }
        return quote().isEmpty()
                ? "It does not bid for this lot."
                : Double.isNaN(unitCost())
                        ? "Below the first break its unit cost holds, which is not known yet."
                        : "Below the first break, a return " + (unitCost() < 0 ? "earns a credit of " : "costs ")
                                + Numbers.money(Math.abs(unitCost()), currency(), 2) + ".";
    }

    /** Whether the plot is of its total over several lots. */
    boolean isOverLots(Tiers kind) {
        return kind == Tiers.REBATES && lots().size() > 1;
    }

    /** Empty while its unit cost is unknown. */
    Optional<CostChart.Curve> curve(Tiers kind) {
        Quantities plan =
                bench.evaluation().plan() == null ? null : bench.evaluation().quantities();
        return provider()
                .map(provider -> new Costs(bench.project(), provider, plan))
                .flatMap(costs -> isOverLots(kind)
                        ? costs.overAllLots()
                        : costs.inLot(chosen.get().lot()));
    }

    String outcome(Tiers kind) {
        CostChart.Curve curve = curve(kind).orElse(null);
        if (curve == null) {
            return "The plot shows once it has a bid with a unit cost.";
        }
        if (bench.results().isStale()) {
            return "Working out the plan…";
        }
        if (curve.planned() <= 0) {
            return curve.planned() < 0
                    ? "There is no plan yet."
                    : "The plan gives it no returns"
                            + (isOverLots(kind) || !ChosenLot.hasSeveral(bench.project()) ? "." : " of this lot.");
        }
        double cost = curve.cost().applyAsDouble(curve.planned());
        return (bench.results().isFinal() ? "The plan" : "The best plan so far") + " gives it "
                + Numbers.count(curve.planned(), "return") + " for "
                + (cost < 0 ? "a credit of " : "") + Numbers.money(Math.abs(cost), currency()) + ", which is "
                + Numbers.money(Math.abs(cost) / curve.planned(), currency(), 2) + " each, without fixed costs.";
    }

    /** Empty unless it is just short of one of this quote's breaks, or of a rebate. */
    String nearBreak(Tiers kind) {
        return bench.results().isStale()
                ? ""
                : NearBreak.of(bench.evaluation()).stream()
                        .filter(near -> near.provider().id().equals(chosen.get().provider())
                                && (near.lot() == null
                                        || (!isOverLots(kind)
                                                && near.lot()
                                                        .id()
                                                        .equals(chosen.get().lot()))))
                        .map(near -> ShareWords.nearBreak(near, currency()))
                        .collect(Collectors.joining(" "));
    }

    private double unitCost() {
        return provider()
                .flatMap(provider -> lot().map(lot ->
                        new Formulas(bench.project()).evaluate(provider, lot).unitCost()))
                .orElse(Double.NaN);
    }
}
