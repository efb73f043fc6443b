package app.backhaul.io.logs;

import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.NameColumn;
import app.backhaul.io.importing.NameMatch;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.table.Entry;
import app.backhaul.text.Words;
import app.backhaul.text.WrittenDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Guesses what each column of a log holds, from its heading and a sample of its cells. */
final class PartGuess {
    private static final int SAMPLED = 400;

    private final SourceTable table;
    private final List<String> headings;
    private final List<List<Entry>> samples;
    private final List<Part> parts;

    private PartGuess(SourceTable table) {
        this.table = table;
        headings = columns()
                .mapToObj(column -> Headings.plain(Headings.name(table.heading(column))))
                .toList();
        samples = columns()
                .mapToObj(column -> sampledRows()
                        .mapToObj(row -> table.at(row, column))
                        .filter(entry -> !entry.isBlank())
                        .toList())
                .toList();
        parts = new ArrayList<>(Collections.nCopies(table.columns(), Part.LEFT_OUT));
    }

    /** {@code lots} are the names that a column of lots would have, if any are known. */
    static LogLayout of(SourceTable table, List<String> lots) {
        return new PartGuess(table).guess(lots);
    }

    private LogLayout guess(List<String> lots) {
        List<Integer> dates = free().filter(this::hasDates).boxed().toList();
        grant(LogHeadings.DATE_CLAIMS, dates);
        pairReceivedWithReturned(dates);
        int delivered = parts.indexOf(Part.DELIVERED);
        grant(
                List.of(new LogHeadings.Claim(
                        Part.DUE,
                        heading -> delivered >= 0 && LogHeadings.isDueDispatch(heading, headings.get(delivered)))),
                dates);
        List<Integer> numbers = free().filter(
                        column -> !dates.contains(column) && hasNumbers(column) && !isLabel(column))
                .boxed()
                .toList();
        grant(
                LogHeadings.QUANTITY_CLAIMS,
                numbers.stream()
                        .filter(column -> !Headings.isCost(table.heading(column)))
                        .toList());
        List<Integer> answers = free().filter(column -> mostly(column, entry -> Words.yesNo(entry.text()) != null)
                        && !isLabel(column)
                        && samples.get(column).stream()
                                .noneMatch(entry -> entry.text().length() == 1
                                        && Character.isLetterOrDigit(
                                                entry.text().charAt(0))
                                        && Words.yesNo(entry.text()) == null))
                .boxed()
                .toList();
        if (!parts.contains(Part.DUE) || delivered < 0) {
            grant(List.of(new LogHeadings.Claim(Part.ON_TIME, LogHeadings.ON_TIME)), answers);
        }
        if (!parts.contains(Part.QUANTITY_ORDERED) || !parts.contains(Part.QUANTITY_RECEIVED)) {
            grant(List.of(new LogHeadings.Claim(Part.IN_FULL, LogHeadings.IN_FULL)), answers);
        }
        free().filter(column -> numbers.contains(column) || answers.contains(column))
                .forEach(column -> parts.set(column, Part.NUMBER));
        List<Integer> rivals = chooseProvider(free().filter(column ->
                        !dates.contains(column) && !samples.get(column).isEmpty())
                .boxed()
                .toList());
        lotColumns(lots).forEach(column -> parts.set(column, Part.LOT));
        return new LogLayout(table, List.copyOf(parts), rivals, null, null);
    }

    /** A repairer receives and then returns; a customer returns and a depot then receives. The columns' order says which. */
    private void pairReceivedWithReturned(List<Integer> dates) {
        int received = parts.indexOf(Part.DELIVERED);
        if (received < 0 || parts.contains(Part.ORDERED) || parts.contains(Part.DUE)) {
            return;
        }
        dates.stream()
                .filter(column -> parts.get(column) == Part.LEFT_OUT && LogHeadings.namesReturn(headings.get(column)))
                .findFirst()
                .ifPresent(returned -> {
                    parts.set(Math.min(received, returned), Part.ORDERED);
                    parts.set(Math.max(received, returned), Part.DELIVERED);
                });
    }

    private void grant(List<LogHeadings.Claim> claims, List<Integer> columns) {
        for (LogHeadings.Claim claim : claims) {
            columns.stream()
                    .filter(column -> parts.get(column) == Part.LEFT_OUT
                            && !parts.contains(claim.part())
                            && claim.fits().test(headings.get(column)))
                    .findFirst()
                    .ifPresent(column -> parts.set(column, claim.part()));
        }
    }

    /** Returns the columns to ask about, if the choice is in doubt. */
    private List<Integer> chooseProvider(List<Integer> candidates) {
        List<Integer> headed = candidates.stream().filter(this::namesProviders).toList();
        if (headed.isEmpty()) {
            List<Integer> repeating = candidates.stream()
                    .filter(column ->
                            !hasNumbers(column) && repeats(column) && !LogHeadings.LOT.test(headings.get(column)))
                    .limit(6)
                    .toList();
            repeating.stream().findFirst().ifPresent(column -> parts.set(column, Part.PROVIDER));
            return repeating;
        }
        NameColumn name = NameColumn.of(
                        table,
                        columns()
                                .filter(column -> !headed.contains(column))
                                .boxed()
                                .collect(Collectors.toSet()))
                .orElseThrow();
        parts.set(name.column(), Part.PROVIDER);
        return name.rivals().size() > 1 ? name.rivals() : List.of();
    }

    /** The column, or pair of them, that most often spells a known lot; else the one that is headed so. */
    private List<Integer> lotColumns(List<String> lots) {
        Set<Set<String>> known = lots.stream().map(NameMatch::wordsOf).collect(Collectors.toSet());
        List<Integer> repeating = free().filter(this::repeats).boxed().toList();
        List<List<Integer>> candidates = new ArrayList<>();
        if (!known.isEmpty()) {
            repeating.forEach(column -> candidates.add(List.of(column)));
            repeating.forEach(first -> repeating.stream()
                    .filter(second -> second > first)
                    .forEach(second -> candidates.add(List.of(first, second))));
        }
        List<Integer> best = free().filter(
                        column -> LogHeadings.LOT.test(headings.get(column)) && (repeats(column) || table.rows() < 20))
                .limit(1)
                .boxed()
                .toList();
        long most = 0;
        for (List<Integer> columns : candidates) {
            long hits = sampledRows()
                    .filter(row -> known.contains(NameMatch.wordsOf(LogReader.lot(table, row, columns))))
                    .count();
            if (hits > most) {
                most = hits;
                best = columns;
            }
        }
        return best;
    }

    private boolean namesProviders(int column) {
        return Headings.namesProviders(table.heading(column)) || LogHeadings.CARRIES.test(headings.get(column));
    }

    /** A number that names something, and measures nothing. */
    private boolean isLabel(int column) {
        String heading = table.heading(column);
        return heading.isEmpty()
                || LogHeadings.LOT.test(headings.get(column))
                || (!Headings.isMeasure(heading)
                        && !LogHeadings.namesQuantity(headings.get(column))
                        && (Headings.isIdentifier(heading)
                                || heading.endsWith("#")
                                || Headings.namesOrders(heading)
                                || namesProviders(column)
                                || LogHeadings.CALENDAR.test(headings.get(column))));
    }

    /** One that is headed as a date counts even if it is empty or cannot be read, so that the user hears why. */
    private boolean hasDates(int column) {
        boolean headed = LogHeadings.namesDate(headings.get(column));
        if (hasNumbers(column)) {
            // An order's number or a price may look like Excel's count of days.
            return (headed
                            || !(isLabel(column)
                                    || Headings.isCost(table.heading(column))
                                    || LogHeadings.namesQuantity(headings.get(column))))
                    && mostly(column, entry -> entry.text().equals("0") || WrittenDate.parse(entry.text()) != null)
                    && samples.get(column).stream()
                            .anyMatch(entry -> !entry.text().equals("0"));
        }
        List<Entry> written =
                samples.get(column).stream().filter(DateColumn::hasFigures).toList();
        return (headed && (!written.isEmpty() || samples.get(column).isEmpty()))
                || 2
                                * written.stream()
                                        .filter(entry -> WrittenDate.parse(entry.text()) != null)
                                        .count()
                        > written.size();
    }

    private boolean hasNumbers(int column) {
        long written =
                samples.get(column).stream().filter(DateColumn::hasFigures).count();
        return 2
                                * samples.get(column).stream()
                                        .filter(entry -> NumberColumn.number(entry) != null)
                                        .count()
                        > written
                && written > 0;
    }

    private boolean repeats(int column) {
        List<Entry> sample = samples.get(column);
        return !sample.isEmpty()
                && 5 * sample.stream().map(Entry::text).distinct().count() <= 4L * sample.size();
    }

    private boolean mostly(int column, Predicate<Entry> test) {
        return 2 * samples.get(column).stream().filter(test).count()
                > samples.get(column).size();
    }

    /** From all over the log, which may be sorted. */
    private IntStream sampledRows() {
        int count = Math.min(SAMPLED, table.rows());
        return IntStream.range(0, count).map(i -> (int) ((long) i * table.rows() / count));
    }

    private IntStream free() {
        return columns().filter(column -> parts.get(column) == Part.LEFT_OUT);
    }

    private IntStream columns() {
        return IntStream.range(0, table.columns());
    }
}
