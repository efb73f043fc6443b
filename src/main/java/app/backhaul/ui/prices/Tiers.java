package app.backhaul.ui.prices;

import app.backhaul.editing.Typed;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Project;
import app.backhaul.model.QuoteId;
import app.backhaul.model.Rebate;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Entries;
import java.util.List;
import java.util.stream.Stream;

/** The two kinds of list in which a price depends on quantity, read and written alike. */
enum Tiers {
    BREAKS("price break"),
    REBATES("rebate");

    /** @param figure a unit cost, or a discount as a fraction */
    record Tier(long from, double figure) {}

    private final String noun;

    Tiers(String noun) {
        this.noun = noun;
    }

    String noun() {
        return noun;
    }

    List<Tier> of(Project project, QuoteId id) {
        return project.provider(id.provider()).stream()
                .flatMap(provider -> this == REBATES
                        ? provider.rebates().stream().map(rebate -> new Tier(rebate.from(), rebate.discount()))
                        : Stream.ofNullable(provider.quote(id.lot()))
                                .flatMap(quote -> quote.breaks().stream())
                                .map(step -> new Tier(step.from(), step.unitCost())))
                .toList();
    }

    Project with(Project project, QuoteId id, List<Tier> rising) {
        return this == REBATES
                ? project.withProvider(
                        id.provider(),
                        provider -> provider.withRebates(rising.stream()
                                .map(tier -> new Rebate(tier.from(), tier.figure()))
                                .toList()))
                : project.withQuote(
                        id,
                        quote -> quote.withBreaks(rising.stream()
                                .map(tier -> new PriceBreak(tier.from(), tier.figure()))
                                .toList()));
    }

    String text(double figure) {
        return this == REBATES ? Entries.percent(figure) + "%" : Numbers.plain(figure);
    }

    /** Throws to refuse. */
    double figure(String text) {
        double figure = this == REBATES ? Typed.percentage(text) : Typed.number(text);
        if (this == REBATES && (figure < 0 || figure > 1)) {
            throw new BadInputException("A rebate is from 0 % to 100 %.");
        }
        return figure;
    }

    /** Throws to refuse. */
    long from(String text) {
        long from = Entries.whole(text);
        if (this == BREAKS && from < 2) {
            throw new BadInputException("A break starts at 2 returns or more. Below the first, the unit cost holds.");
        }
        return from;
    }
}
