package app.backhaul.io.logs;

import app.backhaul.analysis.Job;
import app.backhaul.io.importing.CurrencyMarks;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.table.Entry;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Names;
import app.backhaul.text.DecimalMark;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a log's rows into deliveries, and counts those that it leaves out. */
final class LogReader {
    private final LogLayout layout;
    private final SourceTable table;
    private final Job job;
    private final List<Finding> findings = new ArrayList<>();
    private final LogDates dates;
    private final Map<Integer, NumberColumn> numbers = new TreeMap<>();
    /** Each measure, with a row's value of it. */
    private final Map<Measure, IntToDoubleFunction> measures = new LinkedHashMap<>();

    private final Map<Omission.Reason, List<Integer>> omitted = new EnumMap<>(Omission.Reason.class);

    LogReader(LogLayout layout, Job job) {
        this.layout = layout;
        this.table = layout.table();
        this.job = job;
        dates = new LogDates(layout, job, findings);
        job.progress().accept(0.4);
        Stream.of(Part.QUANTITY_ORDERED, Part.QUANTITY_RECEIVED, Part.ON_TIME, Part.IN_FULL, Part.NUMBER)
                .flatMap(part -> layout.columns(part).stream())
                .forEach(column -> numbers.put(column, new NumberColumn(layout, column, job)));
        Set<DecimalMark> marks = numbers.values().stream()
                .flatMap(column -> column.evidence().stream())
                .collect(Collectors.toSet());
        numbers.values().forEach(column -> column.settle(marks, findings));
        job.progress().accept(0.6);
    }

    /** What a row's columns of lots say together. */
    static String lot(SourceTable table, int row, List<Integer> columns) {
        return columns.size() == 1
                ? table.text(row, columns.get(0))
                : columns.stream()
                        .map(column -> table.text(row, column))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(", "));
    }

    DeliveryLog read() {
        findings.addAll(LogWords.aboutLayout(layout));
        List<Delivery> deliveries = List.of();
        if (dates.question().isEmpty() && findings.stream().noneMatch(Finding::blocks)) {
            chooseMeasures();
            BitSet counted = countedRows();
            numbers.values().forEach(column -> column.reportUnreadable(counted, findings));
            measures.values()
                    .removeIf(value -> counted.stream().mapToDouble(value).allMatch(Double::isNaN));
            deliveries = deliveries(counted);
        }
        List<Omission> omissions = omitted.entrySet().stream()
                .map(each -> new Omission(each.getKey(), each.getValue()))
                .toList();
        if (deliveries.isEmpty()
                && dates.question().isEmpty()
                && findings.stream().noneMatch(Finding::blocks)) {
            findings.add(new Finding(
                    Finding.Kind.LAYOUT, ("The log has no delivered order. " + LogWords.leftOut(omissions)).strip()));
        }
        findings.sort(Comparator.comparing(Finding::kind));
        return new DeliveryLog(
                layout,
                List.copyOf(measures.keySet()),
                deliveries,
                omissions,
                findings,
                dates.question().orElse(null));
    }

    private void chooseMeasures() {
        boolean hasDue = layout.has(Part.DUE) && layout.has(Part.DELIVERED);
        boolean hasQuantities = layout.has(Part.QUANTITY_ORDERED) && layout.has(Part.QUANTITY_RECEIVED);
        measures.put(
                Measure.ON_TIME,
                row -> hasDue ? isAtLeast(0, daysToDelivery(Part.DUE, row)) : isAtLeast(number(Part.ON_TIME, row), 1));
        measures.put(
                Measure.FILL_RATE,
                row -> hasQuantities
                        ? isAtLeast(number(Part.QUANTITY_RECEIVED, row), number(Part.QUANTITY_ORDERED, row))
                        : isAtLeast(number(Part.IN_FULL, row), 1));
        measures.put(Measure.LEAD_DAYS, row -> daysToDelivery(Part.ORDERED, row));
        List<String> listed = layout.has(Part.NUMBER) ? CurrencyMarks.listed(table) : List.of();
        for (int column : layout.columns(Part.NUMBER)) {
            NumberColumn cells = Objects.requireNonNull(numbers.get(column));
            String title = table.title(column);
            List<String> signs = Stream.concat(
                            CurrencyMarks.in(table, column).stream(),
                            listed.stream().filter(sign -> Headings.isCost(title)))
                    .distinct()
                    .toList();
            if (signs.size() > 1 && CurrencyMarks.shared(signs).isEmpty()) {
                findings.add(new Finding(
                        Finding.Kind.CHECK,
                        Finding.listing(title + " is not averaged, as it is in different currencies: ", signs),
                        column));
                continue;
            }
            String name = Names.freshName(
                    Headings.name(title),
                    measures.keySet().stream().map(Measure::name).collect(Collectors.toSet()));
            String unit = cells.isShare()
                    ? Measure.SHARE
                    : Headings.unit(title).isEmpty() && !signs.isEmpty() ? signs.get(0) : Headings.unit(title);
            measures.put(new Measure(Measure.Kind.MEAN, name, unit), cells::value);
        }
    }

    private BitSet countedRows() {
        BitSet counted = new BitSet();
        int provider = layout.column(Part.PROVIDER);
        for (int row = 0; row < table.rows(); row++) {
            job.checkRunning();
            if (isOrder(row, provider)) {
                Omission.Reason fault = fault(row, provider);
                counted.set(row, fault == null);
                if (fault != null) {
                    omitted.computeIfAbsent(fault, unused -> new ArrayList<>()).add(layout.rowNumber(row));
                }
            }
        }
        job.progress().accept(0.8);
        return counted;
    }

    /** Not an empty row, a note, a total without a name, or the headings again. */
    private boolean isOrder(int row, int provider) {
        String name = table.text(row, provider);
        if (Part.DATES.stream().anyMatch(part -> dates.day(part, row) != null)) {
            return true;
        }
        return !name.isEmpty()
                && !name.equals(table.heading(provider))
                && !LogHeadings.TOTAL.test(Headings.plain(name))
                && IntStream.range(0, table.columns())
                        .anyMatch(column ->
                                column != provider && !table.at(row, column).isBlank());
    }

    private Omission.@Nullable Reason fault(int row, int provider) {
        boolean delivered = layout.has(Part.DELIVERED)
                ? dates.isWritten(Part.DELIVERED, row)
                : number(Part.QUANTITY_RECEIVED, row) > 0
                        || !Double.isNaN(number(Part.ON_TIME, row))
                        || !Double.isNaN(number(Part.IN_FULL, row));
        if (table.at(row, provider).isBlank() || table.at(row, provider).fault() == Entry.Fault.ERROR) {
            return Omission.Reason.NO_PROVIDER;
        }
        if (!delivered) {
            return Omission.Reason.NOT_DELIVERED;
        }
        int impossible = dates.impossible(row);
        if (impossible >= 0) {
            if (!omitted.containsKey(Omission.Reason.IMPOSSIBLE_DATE)) {
                findings.add(new Finding(
                        Finding.Kind.CHECK, layout.quote(row, impossible) + " is not a possible date.", impossible));
            }
            return Omission.Reason.IMPOSSIBLE_DATE;
        }
        return daysToDelivery(Part.ORDERED, row) < 0 ? Omission.Reason.DELIVERED_BEFORE_ORDERED : null;
    }

    private List<Delivery> deliveries(BitSet counted) {
        int provider = layout.column(Part.PROVIDER);
        List<Integer> lots = layout.columns(Part.LOT);
        Spellings spellings = new Spellings();
        Spellings lotSpellings = new Spellings();
        counted.stream().forEach(row -> {
            spellings.add(table.text(row, provider));
            lotSpellings.add(lot(table, row, lots));
        });
        Map<String, String> providerNames = spellings.usual();
        Map<String, String> lotNames = lotSpellings.usual();
        Ceilings.atMost(
                Set.copyOf(providerNames.values()).size(), Ceilings.PROVIDERS, "providers in " + table.title(provider));
        Part dated = Stream.of(Part.DELIVERED, Part.DUE)
                .filter(layout::has)
                .findFirst()
                .orElse(Part.ORDERED);
        List<IntToDoubleFunction> values = List.copyOf(measures.values());
        return counted.stream()
                .mapToObj(row -> {
                    job.checkRunning();
                    double[] own = new double[values.size()];
                    Arrays.setAll(own, measure -> values.get(measure).applyAsDouble(row));
                    return new Delivery(
                            providerNames.getOrDefault(table.text(row, provider), ""),
                            lotNames.getOrDefault(lot(table, row, lots), ""),
                            dates.day(dated, row),
                            volume(row),
                            own);
                })
                .toList();
    }

    /** What was received, else what was ordered. In a log without quantities, each order is one. */
    private double volume(int row) {
        double received = number(Part.QUANTITY_RECEIVED, row);
        double quantity = Double.isNaN(received) ? number(Part.QUANTITY_ORDERED, row) : received;
        return quantity >= 0 ? quantity : layout.hasQuantities() ? 0 : 1;
    }

    private double daysToDelivery(Part from, int row) {
        LocalDate start = dates.day(from, row);
        LocalDate end = dates.day(Part.DELIVERED, row);
        return start == null || end == null ? Double.NaN : (double) (end.toEpochDay() - start.toEpochDay());
    }

    private double number(Part part, int row) {
        NumberColumn column = numbers.get(layout.column(part));
        return column == null ? Double.NaN : column.value(row);
    }

    /** 1 or 0, or NaN where either is unknown. */
    private static double isAtLeast(double value, double least) {
        return Double.isNaN(value) || Double.isNaN(least) ? Double.NaN : value >= least ? 1 : 0;
    }
}
