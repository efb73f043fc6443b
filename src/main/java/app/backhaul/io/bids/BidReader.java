package app.backhaul.io.bids;

import app.backhaul.editing.Field;
import app.backhaul.io.bids.layout.Part;
import app.backhaul.io.bids.layout.Span;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Findings;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.Reading;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.QuoteTerm;
import app.backhaul.text.Numbers;
import app.backhaul.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Gathers rows into one bid for each provider and lot. */
final class BidReader {
    /** All that a table says of one provider. */
    record Offer(String provider, List<Bid> bids, SortedMap<Long, Double> rebates) {}

    private final BidRows rows;
    private final ImportOptions options;
    private final Findings findings;
    private final Tiers tiers;
    private final Discounts discounts;
    private final List<Field> prices;
    private final List<String> free = new ArrayList<>();
    private final List<String> repeated = new ArrayList<>();

    BidReader(BidRows rows, ImportOptions options, Findings findings) {
        this.rows = rows;
        this.options = options;
        this.findings = findings;
        this.tiers = new Tiers(rows, findings);
        this.discounts = new Discounts(rows, findings);
        this.prices = rows.prices();
    }

    /** In the table's order, each under the name that the project has for it. */
    List<Offer> read(Project project, TableLots lots) {
        Map<String, String> spelled = new HashMap<>();
        project.providers().forEach(provider -> spelled.putIfAbsent(Words.identity(provider.name()), provider.name()));
        Map<String, String> exact = new HashMap<>();
        project.providers().forEach(provider -> exact.put(Words.tidy(provider.name()), provider.name()));
        Map<String, Map<String, List<BidRows.Row>>> grouped = new LinkedHashMap<>();
        for (BidRows.Row row : rows.rows()) {
            String lot = lots.id(row);
            if (!row.provider().isEmpty() && lot != null) {
                String name = exact.computeIfAbsent(
                        row.provider(), written -> spelled.computeIfAbsent(Words.identity(written), unused -> written));
                grouped.computeIfAbsent(name, unused -> new LinkedHashMap<>())
                        .computeIfAbsent(lot, unused -> new ArrayList<>())
                        .add(row);
            }
        }
        Ceilings.atMost(grouped.size(), Ceilings.PROVIDERS, "providers");
        Map<String, Lot> byId = project.lots().stream().collect(Collectors.toMap(Lot::id, lot -> lot));
        List<Offer> offers = new ArrayList<>();
        grouped.forEach((name, byLot) -> {
            List<Bid> bids = new ArrayList<>();
            byLot.forEach((lot, same) -> bids.add(bid(name, byId.getOrDefault(lot, Lot.sole(0)), same)));
            offers.add(new Offer(name, bids, rebates(name, byLot.values())));
        });
        report();
        return offers;
    }

    private Bid bid(String provider, Lot lot, List<BidRows.Row> same) {
        String name = provider + (lot.isSole() ? "" : " for " + lot.name());
        Map<Span, List<Bid>> bySpan = new LinkedHashMap<>();
        same.forEach(row -> bySpan.computeIfAbsent(tiers.span(row), unused -> new ArrayList<>())
                .add(bid(provider, lot, row, discounts.figures(row, same))));
        List<Tiers.Step> steps = new ArrayList<>();
        bySpan.forEach((span, bids) -> steps.add(new Tiers.Step(single(bids, name), span)));
        return withToday(tiers.joined(steps, name, lot.returns()), lot, same.get(0));
    }

    private Bid bid(String provider, Lot lot, BidRows.Row row, Map<String, Figure> figures) {
        Bid.Answer answer = rows.answer(row);
        List<Figure> priced = prices.stream()
                .map(field -> figures.get(field.key()))
                .filter(Objects::nonNull)
                .toList();
        if (!lot.isSole()
                && answer == Bid.Answer.UNSAID
                && priced.size() == prices.size()
                && !priced.isEmpty()
                && priced.stream().allMatch(figure -> Objects.equals(figure.value(), 0.0))) {
            free.add(provider + " for " + lot.name());
            answer = options.says(Reading.ZERO_IS_NO_BID) ? Bid.Answer.NO : answer;
        }
        Double incremental = rows.value(row, Part.INCREMENTAL);
        return new Bid(
                provider,
                lot.id(),
                rows.place(row),
                answer,
                figures,
                tiers.breaks(row),
                incremental == null ? null : incremental != 0);
    }

    /** Where a column names the lot's provider today, today's figures are that provider's alone. */
    private Bid withToday(Bid bid, Lot lot, BidRows.Row row) {
        if (!rows.has(Part.INCUMBENT) || lot.isSole()) {
            return bid;
        }
        Map<String, Figure> figures = new LinkedHashMap<>(bid.figures());
        if (Words.identity(rows.cell(row, Part.INCUMBENT).text()).equals(Words.identity(bid.provider()))) {
            figures.putIfAbsent(
                    QuoteTerm.CURRENT.slot(),
                    new Figure(Field.of(QuoteTerm.CURRENT), (double) lot.returns(), bid.provider()));
        } else {
            QuoteTerm.TODAY.forEach(term -> figures.remove(term.slot()));
        }
        return bid.with(figures, bid.tiers());
    }

    /** Rows that only add to each other are no repeats. */
    private Bid single(List<Bid> same, String name) {
        Bid first = same.get(0);
        if (same.size() == 1) {
            return first;
        }
        Map<String, List<Figure>> all = same.stream()
                .flatMap(bid -> bid.figures().values().stream())
                .collect(
                        Collectors.groupingBy(figure -> figure.field().key(), LinkedHashMap::new, Collectors.toList()));
        List<String> differing = all.values().stream()
                .filter(figures -> !figures.stream().allMatch(figures.get(0)::isSameAs))
                .map(figures -> figures.get(0).field().name())
                .limit(4)
                .toList();
        List<List<Bid.Tier>> breaks = same.stream()
                .map(Bid::tiers)
                .filter(each -> !each.isEmpty())
                .distinct()
                .toList();
        boolean agree = differing.isEmpty()
                && breaks.size() < 2
                && same.stream()
                                .map(bid -> bid.answer() == Bid.Answer.NO)
                                .distinct()
                                .count()
                        == 1;
        if (!agree && options.repeats() == ImportOptions.Repeats.REFUSE) {
            findings.add(
                    Finding.Kind.REPEATED_NAME,
                    name + " is in " + same.stream().limit(6).map(Bid::place).collect(Collectors.joining(" and "))
                            + ", with different values"
                            + (differing.isEmpty() ? "." : " for " + String.join(", ", differing) + "."));
        } else if (!agree) {
            repeated.add(name);
        }
        if (!agree && options.repeats() != ImportOptions.Repeats.AVERAGE) {
            return options.repeats() == ImportOptions.Repeats.KEEP_LAST ? same.get(same.size() - 1) : first;
        }
        Map<String, Figure> figures = new LinkedHashMap<>();
        all.forEach((key, each) -> figures.put(key, average(each)));
        return same.stream()
                .filter(bid -> bid.answer() != Bid.Answer.NO)
                .findFirst()
                .orElse(first)
                .with(figures, breaks.isEmpty() ? List.of() : breaks.get(0));
    }

    private static Figure average(List<Figure> figures) {
        Figure first = figures.get(0);
        if (figures.stream().allMatch(first::isSameAs)) {
            return first;
        }
        DoubleSummaryStatistics values = figures.stream()
                .map(Figure::value)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        return figures.stream()
                .filter(figure -> figure.value() == null)
                .findFirst()
                .orElseGet(() ->
                        new Figure(first.field(), ImportOptions.Repeats.average(first.field(), values), first.text()));
    }

    private SortedMap<Long, Double> rebates(String provider, Collection<List<BidRows.Row>> byLot) {
        SortedMap<Long, Double> rebates = new TreeMap<>();
        byLot.stream()
                .flatMap(List::stream)
                .forEach(row -> tiers.rebates(row).forEach((from, discount) -> {
                    Double earlier = rebates.putIfAbsent(from, discount);
                    if (earlier != null && !earlier.equals(discount)) {
                        findings.add(
                                Finding.Kind.LAYOUT,
                                rows.place(row) + " gives " + provider + " a second rebate from "
                                        + Numbers.count(from, "return") + ". A rebate holds for all lots together.");
                    }
                }));
        return rebates;
    }

    private void report() {
        tiers.report();
        findings.note(options.repeats().label() + ", of those listed more than once: ", repeated);
        if (free.isEmpty()) {
            return;
        }
        if (options.says(Reading.ZERO_IS_NO_BID)) {
            findings.offer(
                    Finding.Kind.ASSUMED,
                    Finding.listing("A price of 0 is taken as no bid: ", free),
                    Reading.ZERO_IS_FREE);
        } else if (options.says(Reading.ZERO_IS_FREE) || rows.isOurs()) {
            findings.offer(
                    Finding.Kind.CHECK,
                    Finding.listing("A price of 0 is taken as free of charge: ", free),
                    Reading.ZERO_IS_NO_BID);
        } else {
            findings.offer(
                    Finding.Kind.WHICH_READING,
                    Finding.listing("What does a price of 0 mean? It is the bid of ", free),
                    Reading.ZERO_IS_NO_BID,
                    Reading.ZERO_IS_FREE);
        }
    }
}
