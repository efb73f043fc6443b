package app.backhaul.io.bids;

import app.backhaul.arithmetic.Tolerance;
import app.backhaul.editing.Field;
import app.backhaul.formula.Formulas;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Findings;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Quote;
import app.backhaul.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what a round of bids changes: which prices, from what to what, and which bids are new or withdrawn. */
final class Changes {
    private static final int MOST_IN_SUMMARY = 2;

    private final Project before;
    private final Project after;
    private final Formulas old;
    private final Formulas now;
    private final List<String> prices = new ArrayList<>();
    private final List<String> added = new ArrayList<>();
    private final List<String> withdrawn = new ArrayList<>();
    private final List<String> others = new ArrayList<>();

    Changes(Project before, Project after) {
        this.before = before;
        this.after = after;
        this.old = new Formulas(before);
        this.now = new Formulas(after);
        Map<ProviderId, Provider> earlier = before.providers().stream()
                .collect(Collectors.toMap(Provider::id, provider -> provider, (one, other) -> one, LinkedHashMap::new));
        Map<String, Lot> lots = before.lots().stream().collect(Collectors.toMap(Lot::id, lot -> lot));
        after.providers().forEach(provider -> compare(earlier.remove(provider.id()), provider, lots));
        earlier.values()
                .forEach(provider -> before.lots().stream()
                        .filter(lot -> bid(provider, lot) != null)
                        .forEach(lot -> withdrawn.add(name(provider, lot))));
    }

    void report(Findings findings) {
        prices.forEach(price -> findings.add(Finding.Kind.CHANGE, price + "."));
        added.forEach(bid -> findings.add(Finding.Kind.CHANGE, "New: " + bid + "."));
        withdrawn.forEach(bid -> findings.add(Finding.Kind.CHANGE, "Withdrawn: " + bid + "."));
        others.forEach(change -> findings.add(Finding.Kind.CHANGE, change + "."));
    }

    String summary() {
        String counts = Stream.of(
                        count(prices, " price changed", " prices changed"),
                        count(added, " new bid", " new bids"),
                        count(withdrawn, " bid withdrawn", " bids withdrawn"),
                        count(others, " other change", " other changes"))
                .filter(count -> !count.isEmpty())
                .collect(Collectors.joining(", "));
        return !counts.isEmpty()
                ? counts + "."
                : before.equals(after) ? "Nothing changes." : "No price or bid changes.";
    }

    /** The first few of one kind, as a line of status has room for no more. */
    String examples() {
        return Stream.of(some("", prices), some("New: ", added), some("Withdrawn: ", withdrawn))
                .filter(part -> !part.isEmpty())
                .findFirst()
                .orElse("");
    }

    private void compare(@Nullable Provider was, Provider is, Map<String, Lot> lots) {
        if (was != null && was.equals(is) && before.lots().equals(after.lots())) {
            return;
        }
        for (Lot lot : after.lots()) {
            Lot oldLot = lots.get(lot.id());
            Quote from = was == null || oldLot == null ? null : bid(was, oldLot);
            Quote to = bid(is, lot);
            if (from != null && to == null) {
                withdrawn.add(name(is, lot));
            } else if (to != null && (from == null || was == null || oldLot == null)) {
                added.add(name(is, lot) + " at " + price(now.evaluate(is, lot).unitCost(), to));
            } else if (from != null && to != null && was != null && oldLot != null) {
                double oldCost = old.evaluate(was, oldLot).unitCost();
                double cost = now.evaluate(is, lot).unitCost();
                boolean sameBreaks = from.breaks().equals(to.breaks()) && from.incremental() == to.incremental();
                if (!sameBreaks || !(Tolerance.same(oldCost, cost) || (Double.isNaN(oldCost) && Double.isNaN(cost)))) {
                    prices.add(name(is, lot) + ": from " + price(oldCost, sameBreaks ? Quote.EMPTY : from) + " to "
                            + price(cost, sameBreaks ? Quote.EMPTY : to));
                }
                if (after.isTender() && !from.equals(to)) {
                    differences(
                            name(is, lot),
                            Field.ofQuote(after),
                            field -> field.isValue() ? was.value(from, field.key()) : field.get(from),
                            field -> field.isValue() ? is.value(to, field.key()) : field.get(to));
                }
            }
        }
        if (was != null) {
            differences(is.name(), Field.entered(after), field -> field.get(was), field -> field.get(is));
            if (!was.rebates().equals(is.rebates())) {
                others.add(is.name() + ": rebates from " + rebates(was) + " to " + rebates(is));
            }
        }
    }

    private void differences(
            String whose,
            List<Field> fields,
            Function<Field, @Nullable Double> from,
            Function<Field, @Nullable Double> to) {
        fields.stream()
                .filter(field -> !Objects.equals(from.apply(field), to.apply(field))
                        && !(field.isValue() && now.isPartOfUnitCost(field.key())))
                .forEach(field -> others.add(whose + ": " + field.name() + " from " + shown(field, from.apply(field))
                        + " to " + shown(field, to.apply(field))));
    }

    private static String shown(Field field, @Nullable Double value) {
        return value == null
                ? "blank"
                : field.isYesNo()
                        ? (value == 0 ? "no" : "yes")
                        : field.isFraction() ? Numbers.percent(value) : Numbers.plain(value);
    }

    private String price(double cost, Quote quote) {
        return money(cost)
                + (quote.breaks().isEmpty()
                        ? ""
                        : quote.breaks().stream()
                                .map(step -> money(step.unitCost()) + " at " + Numbers.whole(step.from()) + "+")
                                .collect(Collectors.joining(", ", " (", quote.incremental() ? ", incremental)" : ")")));
    }

    private String money(double amount) {
        return Double.isNaN(amount)
                ? "no price"
                : Numbers.money(
                        amount,
                        after.currency(),
                        Math.max(
                                2,
                                Math.min(
                                        4,
                                        BigDecimal.valueOf(amount)
                                                .round(new MathContext(10))
                                                .stripTrailingZeros()
                                                .scale())));
    }

    private static String rebates(Provider provider) {
        return provider.rebates().isEmpty()
                ? "none"
                : provider.rebates().stream()
                        .map(rebate -> Numbers.percent(rebate.discount()) + " at " + Numbers.whole(rebate.from()) + "+")
                        .collect(Collectors.joining(" and "));
    }

    private static @Nullable Quote bid(Provider provider, Lot lot) {
        Quote quote = provider.quote(lot.id());
        return quote == null || BidMerge.isOnlyToday(quote) ? null : quote;
    }

    private static String name(Provider provider, Lot lot) {
        return provider.name() + (lot.isSole() ? "" : " for " + lot.name());
    }

    private static String count(List<String> items, String one, String many) {
        return items.isEmpty() ? "" : Numbers.whole(items.size()) + (items.size() == 1 ? one : many);
    }

    private static String some(String lead, List<String> items) {
        return items.isEmpty()
                ? ""
                : lead
                        + items.stream().limit(MOST_IN_SUMMARY).collect(Collectors.joining("; "))
                        + (items.size() > MOST_IN_SUMMARY
                                ? "; and " + Numbers.whole((long) items.size() - MOST_IN_SUMMARY) + " more."
                                : ".");
    }
}
