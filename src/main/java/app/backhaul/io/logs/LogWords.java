package app.backhaul.io.logs;

import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.NameMatch;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.text.Numbers;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sentences about a log that the window and the command line share. */
public final class LogWords {
    private static final int MOST_ROWS_NAMED = 5;
    private static final int LONGEST_QUOTE = 40;
    private static final DateTimeFormatter SPELT = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

    private LogWords() {}

    /** How many orders count, and which rows do not. */
    public static String summary(DeliveryLog log, Scorecard card) {
        int outside = log.deliveries().size() - card.orders();
        return (Numbers.count(card.orders(), "delivered order") + " from "
                        + Numbers.count(card.providers().size(), "provider")
                        + (outside > 0 ? ", and " + Numbers.whole(outside) + " outside the period. " : ". ")
                        + leftOut(log.omissions()))
                .strip();
    }

    /** Warns of the figures that rest on few orders, if any do. */
    public static Optional<Finding> fewOrders(Scorecard card) {
        List<String> few = card.providers().values().stream()
                .flatMap(line -> card.measures().stream()
                        .filter(line.total()::restsOnFew)
                        .min(Comparator.comparingInt(line.total()::restsOn))
                        .stream()
                        .map(measure -> line.name() + " ("
                                + (line.total().restsOn(measure) == line.total().orders() ? "" : measure.name() + ": ")
                                + line.total().restsOn(measure) + ")"))
                .toList();
        return few.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding(
                        Finding.Kind.CHECK,
                        Finding.listing(
                                "Figures that rest on fewer than " + Tally.FEW + " orders may be chance: ", few)));
    }

    /** For a name that has near matches. */
    public static String question(NameMatch match) {
        return "Is " + quoted(match.name()) + " the same as "
                + match.near().stream().map(LogWords::quoted).collect(Collectors.joining(" or ")) + "?";
    }

    static String leftOut(List<Omission> omissions) {
        return omissions.isEmpty()
                ? ""
                : omissions.stream()
                        .map(omission -> Numbers.count(omission.rows().size(), "row") + " with "
                                + omission.reason().label() + " (" + rows(omission.rows()) + ")")
                        .collect(Collectors.joining("; ", "Left out: ", "."));
    }

    /** What the columns leave open, or cannot give. */
    static List<Finding> aboutLayout(LogLayout layout) {
        SourceTable table = layout.table();
        if (table.rows() == 0) {
            return List.of(new Finding(Finding.Kind.LAYOUT, "The log has headings, but no rows under them."));
        }
        List<Finding> findings = new ArrayList<>();
        boolean hasDeliveries = Stream.of(Part.DELIVERED, Part.QUANTITY_RECEIVED, Part.ON_TIME, Part.IN_FULL)
                .anyMatch(layout::has);
        if (!hasDeliveries) {
            findings.add(new Finding(Finding.Kind.LAYOUT, "No column is known to be the delivery date."));
        }
        if (!layout.has(Part.PROVIDER)) {
            findings.add(new Finding(Finding.Kind.LAYOUT, "No column is known to name the providers."));
        } else if (!layout.rivals().isEmpty()) {
            findings.add(new Finding(
                    Finding.Kind.WHICH_NAME,
                    "Which column names the providers? It may be "
                            + layout.rivals().stream().map(table::title).collect(Collectors.joining(" or ")) + "."));
        }
        if (hasDeliveries && !layout.has(Part.ON_TIME) && !(layout.has(Part.DUE) && layout.has(Part.DELIVERED))) {
            findings.add(new Finding(
                    Finding.Kind.CHECK,
                    "No column is known to be the " + (layout.has(Part.DELIVERED) ? "due" : "delivery")
                            + " date, so there is no on-time share."));
        }
        if (layout.has(Part.DELIVERED)) {
            String delivered = table.title(layout.column(Part.DELIVERED));
            String rules = Stream.concat(
                            layout.columns(Part.DUE).stream()
                                    .map(due -> "On time is " + delivered + " on or before " + table.title(due) + "."),
                            layout.columns(Part.ORDERED).stream()
                                    .map(start ->
                                            "Lead time runs from " + table.title(start) + " to " + delivered + "."))
                    .collect(Collectors.joining(" "));
            if (!rules.isEmpty()) {
                findings.add(new Finding(Finding.Kind.NOTE, rules));
            }
        }
        if (table.book().sheets().size() > 1) {
            findings.add(new Finding(
                    Finding.Kind.NOTE,
                    "Of the " + table.book().sheets().size() + " sheets, only "
                            + quoted(table.sheet().name()) + " is read."));
        }
        Optional.ofNullable(table.book().guessedEncoding())
                .ifPresent(guess -> findings.add(new Finding(
                        Finding.Kind.NOTE,
                        "The file does not name its encoding, and is read as " + guess.displayName()
                                + ". If names look wrong, save it as .xlsx or as CSV UTF-8.")));
        return findings;
    }

    /** With the month as a word, so that it cannot be misread. */
    static String spelt(LocalDate day) {
        return SPELT.format(day);
    }

    static String quoted(String text) {
        return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + "\"";
    }

    private static String rows(List<Integer> rows) {
        return (rows.size() == 1 ? "row " : "rows ")
                + rows.stream().limit(MOST_ROWS_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
                + (rows.size() > MOST_ROWS_NAMED ? ", …" : "");
    }
}
