package app.backhaul.io.logs;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Each provider's record over a period.
 *
 * @param providers those with a delivery in the period, by name in alphabetical order
 * @param months all of them together
 * @param lots the same for each lot's orders alone
 */
public record Scorecard(
        List<Measure> measures,
        SortedMap<String, Line> providers,
        SortedMap<YearMonth, Tally> months,
        SortedMap<String, Scorecard> lots) {
    static final Comparator<String> BY_NAME = String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());

    public record Line(String name, Tally total, SortedMap<YearMonth, Tally> months) {}

    /** Under the log's own names. */
    public static Scorecard of(DeliveryLog log, DateRange period) {
        return of(log, period, UnaryOperator.identity(), UnaryOperator.identity());
    }

    /** Under the project's names, and for those left out, the log's. */
    public static Scorecard of(DeliveryLog log, DateRange period, Naming providers, Naming lots) {
        return of(log, period, providers.renaming(name -> name), lots.renaming(name -> name));
    }

    /** Names in the log that are given the same name are counted together. A provider that is given none is left out. */
    public static Scorecard of(
            DeliveryLog log, DateRange period, UnaryOperator<String> provider, UnaryOperator<String> lot) {
        // A long log has far fewer groups than orders, and each group goes into four sums.
        Map<Delivery.Group, Tally> groups = new LinkedHashMap<>();
        for (Delivery delivery : log.deliveries()) {
            if (period.contains(delivery.day)) {
                groups.computeIfAbsent(delivery.group, unused -> new Tally(log.measures()))
                        .add(delivery);
            }
        }
        Scorecard card = empty(log.measures());
        groups.forEach((group, tally) -> {
            String name = provider.apply(group.provider());
            if (!name.isEmpty()) {
                card.add(name, group.month(), tally);
                if (!group.lot().isEmpty()) {
                    card.lots
                            .computeIfAbsent(lot.apply(group.lot()), unused -> empty(log.measures()))
                            .add(name, group.month(), tally);
                }
            }
        });
        return card;
    }

    public int orders() {
        return providers.values().stream()
                .mapToInt(line -> line.total().orders())
                .sum();
    }

    private static Scorecard empty(List<Measure> measures) {
        return new Scorecard(measures, new TreeMap<>(BY_NAME), new TreeMap<>(), new TreeMap<>(BY_NAME));
    }

    private void add(String name, @Nullable YearMonth month, Tally tally) {
        Line line = providers.computeIfAbsent(name, unused -> new Line(name, new Tally(measures), new TreeMap<>()));
        line.total().add(tally);
        if (month != null) {
            line.months().computeIfAbsent(month, unused -> new Tally(measures)).add(tally);
            months.computeIfAbsent(month, unused -> new Tally(measures)).add(tally);
        }
    }
}
