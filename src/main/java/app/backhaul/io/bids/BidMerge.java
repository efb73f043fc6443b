package app.backhaul.io.bids;

import app.backhaul.editing.Field;
import app.backhaul.io.bids.layout.Part;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Findings;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.Reading;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rebate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives one provider what a table says of it. */
final class BidMerge {

    private final Project project;
    private final BidRows rows;
    private final Scopes scopes;
    private final ImportOptions options;
    private final Findings findings;
    private final BreakMerge breaks;
    private final List<Field> prices;
    private final Map<String, Lot> lots;
    private final List<String> unlisted = new ArrayList<>();

    private final List<String> keptRebates = new ArrayList<>();
    private final List<String> todayOnly = new ArrayList<>();

    /** The project has its new lots already. */
    BidMerge(Project project, BidRows rows, Scopes scopes, ImportOptions options, Findings findings) {
        this.project = project;
        this.rows = rows;
        this.scopes = scopes;
        this.options = options;
        this.findings = findings;
        this.breaks = new BreakMerge(project, rows, options, findings);
        this.prices = rows.prices();
        this.lots = project.lots().stream().collect(Collectors.toMap(Lot::id, lot -> lot));
    }

    /** Whether a quote is only there to hold what its provider does today. */
    static boolean isOnlyToday(Quote quote) {
        return quote.excluded()
                && quote.values().isEmpty()
                && quote.breaks().isEmpty()
                && quote.termOr(QuoteTerm.CURRENT, 0) > 0;
    }

    Provider apply(Provider old, BidReader.Offer offer) {
        boolean replaces = options.mode() == ImportOptions.Mode.REPLACE;
        Provider provider = replaces ? cleared(old) : old;
        if (!offer.rebates().isEmpty()) {
            provider = provider.withRebates(offer.rebates().entrySet().stream()
                    .map(rebate -> new Rebate(rebate.getKey(), rebate.getValue()))
                    .toList());
        } else if (!provider.rebates().isEmpty()
                && offer.bids().stream()
                        .anyMatch(bid ->
                                prices.stream().anyMatch(price -> bid.figures().containsKey(price.key())))) {
            keptRebates.add(provider.name());
        }
        for (Bid bid : offer.bids().stream().filter(Bid::isOwn).toList()) {
            provider = withOwn(provider, bid);
        }
        if (!project.isTender()) {
            return provider;
        }
        Set<String> own = new HashSet<>();
        Set<String> listed = offer.bids().stream().map(Bid::lot).collect(Collectors.toSet());
        for (Field field : rows.fields().values()) {
            Figure common = common(
                    provider,
                    offer,
                    field,
                    replaces || listed.containsAll(provider.quotes().keySet()));
            if (common != null) {
                provider = common.putOn(provider);
                own.add(field.key());
            }
        }
        Map<String, Quote> quotes = new HashMap<>(provider.quotes());
        for (Lot lot : project.lots()) {
            Quote quote = quotes.get(lot.id());
            if (quote != null
                    && !listed.contains(lot.id())
                    && !isOnlyToday(quote)
                    && (replaces || listed.stream().anyMatch(lots::containsKey))) {
                unlisted.add(provider.name() + " for " + lot.name());
                if (replaces || options.says(Reading.UNLISTED_WITHDRAWN)) {
                    quotes.compute(lot.id(), (id, was) -> withdrawn(quote));
                }
            }
        }
        Provider bare = provider.withQuotes(Map.of());
        for (Bid bid : offer.bids()) {
            if (!bid.isOwn()) {
                quotes.compute(bid.lot(), (id, was) -> quote(bare, was, bid, own));
            }
        }
        return provider.withQuotes(quotes);
    }

    void report() {
        if (options.mode() == ImportOptions.Mode.UPDATE && !unlisted.isEmpty()) {
            boolean gone = options.says(Reading.UNLISTED_WITHDRAWN);
            findings.offer(
                    Finding.Kind.ASSUMED,
                    Finding.listing(
                            "Earlier bids that the table does not mention are " + (gone ? "withdrawn: " : "kept: "),
                            unlisted),
                    gone ? Reading.UNLISTED_KEPT : Reading.UNLISTED_WITHDRAWN);
        }
        findings.note(
                "With returns today but no bid, so excluded there, and counted only in today's cost: ", todayOnly);
        if (!keptRebates.isEmpty()) {
            findings.add(
                    Finding.Kind.CHECK,
                    Finding.listing(
                            "The table gives no rebate, so the earlier one comes off its prices too: ", keptRebates));
        }
        breaks.report();
    }

    /** Without all that the table has a column for. Breaks go with the price. */
    private Provider cleared(Provider old) {
        Provider provider = rows.has(Part.REBATE) ? old.withRebates(List.of()) : old;
        for (Field field : rows.fields().values()) {
            provider = field.set(provider, null);
        }
        return provider.withEachQuote(quote -> {
            Quote rest = prices.isEmpty() && !rows.has(Part.BREAK_COST)
                    ? quote
                    : quote.withBreaks(List.of()).withIncremental(false);
            for (Field field : rows.fields().values()) {
                Field own = Figure.onQuote(field);
                rest = own == null ? rest : own.set(rest, null);
            }
            return rest;
        });
    }

    private Provider withOwn(Provider old, Bid bid) {
        Provider provider = old;
        for (Figure figure : bid.figures().values()) {
            provider = project.isTender() && figure.field().quoteTerm() != null ? provider : figure.putOn(provider);
        }
        if (!project.isTender()) {
            if (bid.answer() == Bid.Answer.NO) {
                findings.add(Finding.Kind.CHANGE, bid.provider() + " does not bid, and is excluded.");
                return provider.withExcluded(true);
            }
            boolean repriced = prices.stream()
                    .anyMatch(field -> field.get(old) != null
                            && bid.figures().containsKey(field.key())
                            && !Objects.equals(
                                    field.get(old),
                                    Objects.requireNonNull(bid.figures().get(field.key()))
                                            .value()));
            return provider.withQuote(Lot.SOLE, breaks.apply(provider, provider.soleQuote(), bid, lot(bid), repriced));
        }
        if (!bid.tiers().isEmpty()
                || bid.figures().values().stream()
                        .anyMatch(figure -> figure.field().quoteTerm() != null)) {
            findings.add(
                    Finding.Kind.LAYOUT,
                    bid.place() + " names no lot. In a tender, price breaks and today's figures belong to one.");
        }
        return provider;
    }

    /** The figure that a provider's rows make its own; else null. */
    private @Nullable Figure common(Provider provider, BidReader.Offer offer, Field field, boolean coversAll) {
        List<Figure> figures = Scopes.figures(offer, field);
        if (figures.isEmpty() || rows.isComplete()) {
            return null;
        }
        if (!field.isValue()) {
            return scopes.isProviders(field)
                    ? Collections.max(
                            figures,
                            Comparator.comparingDouble(
                                    figure -> Objects.requireNonNullElse(figure.value(), Double.MAX_VALUE)))
                    : null;
        }
        boolean inEveryRow = figures.size()
                == offer.bids().stream()
                        .filter(bid -> !bid.isOwn() && bid.answer() != Bid.Answer.NO)
                        .count();
        boolean isPrice = prices.contains(field);
        // Its own figure also holds in lots that the table is silent on, and would price a lot that it left blank.
        boolean reachesOthers = field.get(provider) != null ? !coversAll || !inEveryRow : isPrice && !inEveryRow;
        boolean isByLotSoFar = provider.quotes().values().stream()
                .anyMatch(quote -> quote.values().containsKey(field.key()));
        boolean isStated = offer.bids().stream()
                .anyMatch(bid -> bid.isOwn() && bid.figures().containsKey(field.key()));
        return Scopes.agree(figures)
                        && !reachesOthers
                        && !isByLotSoFar
                        && !isStated
                        && (scopes.isProviders(field)
                                || (inEveryRow && figures.size() > 1 && (!isPrice || field.get(provider) != null)))
                ? figures.get(0)
                : null;
    }

    private @Nullable Quote quote(Provider provider, @Nullable Quote was, Bid bid, Set<String> own) {
        boolean hadBid = was != null && !isOnlyToday(was) && options.mode() != ImportOptions.Mode.REPLACE;
        boolean offers = bid.answer() == Bid.Answer.YES
                || (bid.answer() == Bid.Answer.UNSAID && (hadBid || isOffer(provider, bid)));
        Quote quote = was == null
                ? Quote.EMPTY
                : offers && isOnlyToday(was) && bid.answer() != Bid.Answer.YES ? was.withExcluded(false) : was;
        boolean repriced = false;
        for (Figure figure : bid.figures().values()) {
            Field field = figure.field();
            Double present = field.isValue() ? provider.value(quote, field.key()) : null;
            boolean isInherited =
                    field.isValue() && !rows.isComplete() && present != null && present.equals(figure.value());
            if (Figure.onQuote(field) != null
                    && (!own.contains(field.key()) || Tiers.isImplied(figure))
                    && !isInherited
                    && (offers || field.quoteTerm() != null)) {
                repriced |= present != null && !present.equals(figure.value()) && prices.contains(field);
                quote = figure.putOn(quote);
            }
        }
        if (offers) {
            return breaks.apply(provider, quote, bid, lot(bid), repriced);
        }
        Quote rest = withdrawn(quote);
        if (rest != null && !rest.equals(was)) {
            todayOnly.add(provider.name() + " for " + lot(bid).name());
        }
        return rest;
    }

    /** A row with no price is no bid, unless prices are not the table's to give. */
    private boolean isOffer(Provider provider, Bid bid) {
        return prices.stream().anyMatch(field -> bid.figures().containsKey(field.key()))
                || !bid.tiers().isEmpty()
                || (prices.stream().allMatch(field -> field.get(provider) != null)
                        && bid.figures().values().stream()
                                .anyMatch(figure -> figure.field().quoteTerm() == null));
    }

    /** What a provider does today outlasts its bid. */
    private static @Nullable Quote withdrawn(Quote quote) {
        Quote rest = Quote.EMPTY.withExcluded(true);
        for (QuoteTerm term : QuoteTerm.TODAY) {
            rest = rest.withTerm(term, quote.term(term));
        }
        return isOnlyToday(rest) ? rest : null;
    }

    private Lot lot(Bid bid) {
        return Objects.requireNonNull(lots.get(bid.lot()));
    }
}
