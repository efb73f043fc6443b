package app.backhaul.io.bids;

import app.backhaul.editing.Field;
import app.backhaul.formula.Formulas;
import app.backhaul.io.bids.layout.Part;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Findings;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.Reading;
import app.backhaul.model.Lot;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Gives a quote the price breaks of its bid. */
final class BreakMerge {
    private static final MathContext WITHOUT_NOISE = new MathContext(14);

    private final BidRows rows;
    private final ImportOptions options;
    private final Findings findings;
    private final Formulas formulas;
    private final List<Field> prices;

    private final List<String> staleBreaks = new ArrayList<>();
    private final List<String> dearerBreaks = new ArrayList<>();
    private boolean assumedBreaks;

    BreakMerge(Project project, BidRows rows, ImportOptions options, Findings findings) {
        this.rows = rows;
        this.options = options;
        this.findings = findings;
        this.formulas = new Formulas(project);
        this.prices = rows.prices();
    }

    /** {@code repriced} is whether the bid has just changed the price below the first break. */
    Quote apply(Provider provider, Quote quote, Bid bid, Lot lot, boolean repriced) {
        boolean hasPrice = prices.stream().anyMatch(field -> bid.figures().containsKey(field.key()));
        // A row for each break lists them all, but a blank beside a price keeps what was there.
        if (bid.tiers().isEmpty() && !(hasPrice && (rows.has(Part.FROM) || rows.has(Part.UP_TO)))) {
            if (repriced && !quote.breaks().isEmpty()) {
                String whose = provider.name() + (bid.isOwn() ? "" : " for " + lot.name());
                staleBreaks.add(whose);
                if (options.says(Reading.OLD_BREAKS_REMOVED)) {
                    return quote.withBreaks(List.of()).withIncremental(false);
                }
                double price = formulas.evaluate(provider.withQuotes(Map.of(bid.lot(), quote)), lot)
                        .unitCost();
                if (quote.breaks().stream().anyMatch(step -> step.unitCost() > price)) {
                    dearerBreaks.add(whose);
                }
            }
            return bid.incremental() == null ? quote : quote.withIncremental(bid.incremental());
        }
        List<PriceBreak> breaks = new ArrayList<>();
        for (Bid.Tier tier : bid.tiers()) {
            Quote at = quote;
            for (Figure figure : tier.figures()) {
                at = figure.putOn(at);
            }
            double cost = tier.unitCost() != null
                    ? tier.unitCost()
                    : formulas.evaluate(provider.withQuotes(Map.of(bid.lot(), at)), lot)
                            .unitCost();
            if (Double.isNaN(cost)) {
                findings.add(
                        Finding.Kind.UNREADABLE,
                        bid.place() + ": the break from " + Numbers.whole(tier.from())
                                + " is left out, as a part of its unit cost is missing.");
            } else {
                breaks.add(new PriceBreak(
                        tier.from(),
                        tier.unitCost() != null
                                ? cost
                                : BigDecimal.valueOf(cost).round(WITHOUT_NOISE).doubleValue()));
            }
        }
        breaks.sort(Comparator.comparingLong(PriceBreak::from));
        boolean isSaid = bid.incremental() != null || rows.has(Part.INCREMENTAL) || rows.isOurs();
        assumedBreaks |= !isSaid && !breaks.isEmpty();
        boolean incremental = bid.incremental() != null
                ? bid.incremental()
                : options.says(Reading.BREAKS_INCREMENTAL)
                        || (quote.incremental()
                                && quote.breaks().equals(breaks)
                                && !options.says(Reading.BREAKS_FOR_ALL));
        return quote.withBreaks(breaks)
                .withIncremental(incremental && (!breaks.isEmpty() || bid.incremental() != null));
    }

    void report() {
        if (!staleBreaks.isEmpty()) {
            boolean removed = options.says(Reading.OLD_BREAKS_REMOVED);
            findings.offer(
                    Finding.Kind.CHECK,
                    Finding.listing(
                            removed
                                    ? "The price changes, and its earlier breaks are removed: "
                                    : "The price changes, but its earlier breaks stay: ",
                            staleBreaks),
                    removed ? Reading.OLD_BREAKS_KEPT : Reading.OLD_BREAKS_REMOVED);
        }
        if (!dearerBreaks.isEmpty()) {
            findings.add(
                    Finding.Kind.CHECK,
                    Finding.listing("An earlier break is dearer than the new price: ", dearerBreaks));
        }
        if (assumedBreaks) {
            boolean incremental = options.says(Reading.BREAKS_INCREMENTAL);
            findings.offer(
                    Finding.Kind.ASSUMED,
                    "Once a quantity reaches a price break, that price is for "
                            + (incremental ? "the returns from the break upwards." : "all of its returns."),
                    incremental ? Reading.BREAKS_FOR_ALL : Reading.BREAKS_INCREMENTAL);
            findings.add(Finding.Kind.NOTE, "Breaks change the cost, but not the ranking.");
        }
    }
}
