package app.backhaul.io.bids;

import app.backhaul.editing.Field;
import app.backhaul.io.bids.layout.BidWords;
import app.backhaul.io.bids.layout.Part;
import app.backhaul.io.bids.layout.Span;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Findings;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.table.Entry;
import app.backhaul.model.Term;
import app.backhaul.text.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Reads price breaks, from a row each or from columns side by side, and rebates. */
final class Tiers {
    /** One row of a bid, and the quantities for which it holds. */
    record Step(Bid bid, Span span) {}

    private final BidRows rows;
    private final SourceTable table;
    private final Findings findings;
    private final List<String> lateStarts = new ArrayList<>();
    private final List<String> earlyEnds = new ArrayList<>();

    Tiers(BidRows rows, Findings findings) {
        this.rows = rows;
        this.table = rows.table();
        this.findings = findings;
        for (Part part : List.of(Part.BREAK_COST, Part.REBATE)) {
            Part start = part == Part.REBATE ? Part.REBATE_FROM : Part.BREAK_FROM;
            long needed = rows.columns(part).stream()
                    .filter(column -> part == Part.REBATE || Span.inHeading(table.heading(column)) == null)
                    .count();
            if (needed != rows.columns(start).size()) {
                findings.add(
                        Finding.Kind.LAYOUT,
                        "Each column that is " + Findings.quoted(part.field().name()) + " needs one that is "
                                + Findings.quoted(start.field().name()) + ".");
            }
        }
    }

    Span span(BidRows.Row row) {
        Span from = span(row, Part.FROM);
        Span to = span(row, Part.UP_TO);
        return new Span(
                from.from(),
                to.to() != null
                        ? to.to()
                        : to.from() != null && rows.cell(row, Part.UP_TO).isNumber() ? to.from() : from.to());
    }

    /** The breaks that stand side by side in a row. */
    List<Bid.Tier> breaks(BidRows.Row row) {
        return pairs(row, Part.BREAK_FROM, Part.BREAK_COST).entrySet().stream()
                .map(pair -> new Bid.Tier(pair.getKey(), pair.getValue(), List.of()))
                .toList();
    }

    /** The discounts by their starts. */
    Map<Long, Double> rebates(BidRows.Row row) {
        rows.columns(Part.REBATE).forEach(column -> rows.checkIsPercentage(row, column));
        Map<Long, Double> rebates = pairs(row, Part.REBATE_FROM, Part.REBATE);
        rebates.replaceAll(
                (from, percent) -> BigDecimal.valueOf(percent).movePointLeft(2).doubleValue());
        return rebates;
    }

    /** One bid from its rows, which have different spans: the lowest has its figures, and the others are its breaks. */
    Bid joined(List<Step> unsorted, String name, long returns) {
        List<Step> steps = unsorted.stream()
                .filter(step -> step.bid().answer() != Bid.Answer.NO)
                .sorted(Comparator.comparingDouble(step -> order(step.span())))
                .toList();
        if (steps.isEmpty()) {
            return unsorted.get(0).bid();
        }
        Bid first = steps.get(0).bid();
        Map<String, Figure> figures = new LinkedHashMap<>(first.figures());
        List<Bid.Tier> tiers = new ArrayList<>(first.tiers());
        List<Field> prices = rows.prices();
        for (int i = 1; i < steps.size(); i++) {
            Step step = steps.get(i);
            long from = Objects.requireNonNullElse(
                    step.span().from(),
                    Objects.requireNonNullElse(steps.get(i - 1).span().to(), 0L) + 1);
            List<Figure> priced = step.bid().figures().values().stream()
                    .filter(figure -> prices.contains(figure.field()))
                    .toList();
            if (priced.stream().anyMatch(figure -> figure.value() == null)) {
                findings.add(
                        Finding.Kind.UNREADABLE,
                        step.bid().place() + " has no usable price, so its break is left out.");
            } else if (!priced.isEmpty()) {
                tiers.add(new Bid.Tier(from, null, priced));
            }
            step.bid().figures().forEach((key, figure) -> {
                Figure earlier = priced.contains(figure) ? null : figures.putIfAbsent(key, figure);
                if (earlier != null && !earlier.isSameAs(figure)) {
                    findings.add(
                            Finding.Kind.CHECK,
                            step.bid().place() + ": only a price can change at a break, so "
                                    + figure.field().name() + " stays " + earlier.text() + ".");
                }
            });
        }
        Long start = steps.get(0).span().from();
        if (start != null
                && start > 1
                && figures.putIfAbsent(Term.MIN_ORDER.slot(), implied(Term.MIN_ORDER, start)) == null) {
            lateStarts.add(name + " (" + Numbers.whole(start) + ")");
        }
        Long end = steps.get(steps.size() - 1).span().to();
        if (end != null
                && (end < returns || returns == 0)
                && figures.putIfAbsent(Term.CAPACITY.slot(), implied(Term.CAPACITY, end)) == null) {
            earlyEnds.add(name + " (" + Numbers.whole(end) + ")");
        }
        return first.with(figures, tiers);
    }

    /** Whether a figure follows from where a bid's prices start or end, and so holds for that bid alone. */
    static boolean isImplied(Figure figure) {
        return figure.text().isEmpty();
    }

    void report() {
        if (!lateStarts.isEmpty()) {
            findings.add(
                    Finding.Kind.ASSUMED,
                    Finding.listing("With no price for fewer, the first quantity is a minimum order: ", lateStarts));
        }
        if (!earlyEnds.isEmpty()) {
            findings.add(
                    Finding.Kind.ASSUMED,
                    Finding.listing("With no price for more, the last quantity is a capacity: ", earlyEnds));
        }
    }

    private static Figure implied(Term term, long quantity) {
        return new Figure(Field.of(term), (double) quantity, "");
    }

    private double order(Span span) {
        return span.from() != null
                ? span.from()
                : span.to() != null ? span.to() - 0.5 : rows.has(Part.FROM) ? -1 : Double.MAX_VALUE;
    }

    private Span span(BidRows.Row row, Part part) {
        Entry cell = rows.cell(row, part);
        Span span = cell.isBlank() || BidWords.isNoBid(cell) ? Span.OPEN : Span.of(cell);
        // The last break has no end, however that is put.
        if (span == null && (part == Part.FROM || cell.fault() != null || cell.isNumber())) {
            int column = rows.columns(part).get(0);
            findings.add(
                    Finding.Kind.LAYOUT,
                    table.cellName(row.index(), column) + ": " + Findings.quoted(cell.text()) + " "
                            + (cell.fault() != null
                                    ? cell.fault().reason()
                                    : "is not a quantity such as 500, 1-499 or 500+")
                            + ".",
                    column);
        }
        return span == null ? Span.OPEN : span;
    }

    private Map<Long, Double> pairs(BidRows.Row row, Part start, Part part) {
        Map<Long, Double> pairs = new TreeMap<>();
        Iterator<Integer> starts = rows.columns(start).iterator();
        for (int column : rows.columns(part)) {
            Span headed = part == Part.BREAK_COST
                            && rows.columns(start).size() < rows.columns(part).size()
                    ? Span.inHeading(table.heading(column))
                    : null;
            Double from = headed != null
                    ? Double.valueOf(
                            Objects.requireNonNullElse(headed.from(), 0L).doubleValue())
                    : starts.hasNext() ? rows.value(row, starts.next()) : null;
            Double value = rows.value(row, column);
            String place = table.cellName(row.index(), column);
            if (from == null || value == null) {
                if (value != null || (from != null && headed == null)) {
                    findings.add(
                            Finding.Kind.CHECK,
                            place + ": left out, as it has "
                                    + (value == null ? "a quantity but no figure." : "no quantity to start from."),
                            column);
                }
            } else if (from != Math.rint(from)
                    || from < (part == Part.REBATE ? 0 : 2)
                    || (part == Part.REBATE && (value < 0 || value > 100))) {
                findings.add(
                        Finding.Kind.LAYOUT,
                        place
                                + (part == Part.REBATE
                                        ? ": a rebate is from 0 % to 100 %, and starts at a whole number of returns."
                                        : ": a price break starts at a whole number of returns, 2 or more."),
                        column);
            } else if (pairs.put(from.longValue(), value) != null) {
                findings.add(
                        Finding.Kind.LAYOUT,
                        place + ": another in its row starts from " + Numbers.plain(from) + " too.",
                        column);
            }
        }
        return pairs;
    }
}
