package app.backhaul.cli;

import app.backhaul.analysis.Job;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.logs.DateRange;
import app.backhaul.io.logs.DeliveryLog;
import app.backhaul.io.logs.LogLayout;
import app.backhaul.io.logs.LogSearch;
import app.backhaul.io.logs.LogWords;
import app.backhaul.io.logs.Naming;
import app.backhaul.io.logs.Part;
import app.backhaul.io.logs.Scorecard;
import app.backhaul.io.logs.scoring.SummaryTable;
import app.backhaul.io.logs.scoring.Uses;
import app.backhaul.io.table.Book;
import app.backhaul.io.table.Sheet;
import app.backhaul.text.BadInputException;
import app.backhaul.text.DateOrder;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a delivery log's dates are written, and which of its orders count. */
final class LogArguments {
    private static final int MOST_QUESTIONS = 12;

    @Option(
            names = "--dates",
            paramLabel = "dmy|mdy",
            description = "Whether a log's dates have the day or the month first, where they leave that open; or ymd.")
    @Nullable
    DateOrder dates;

    @Option(names = "--from", paramLabel = "YYYY-MM-DD", description = "The first day of a log's deliveries to count.")
    @Nullable
    LocalDate from;

    @Option(names = "--to", paramLabel = "YYYY-MM-DD", description = "The last.")
    @Nullable
    LocalDate to;

    /** If the book is a log, a table with a row for each of its providers. Takes {@code HEADING=name} out of the choices. */
    Optional<SourceTable> summary(Path file, Book book, SourceArguments source, List<String> choices, PrintWriter err) {
        LogSearch search = new LogSearch(null);
        List<Sheet> sheets = source.sheets(file, book);
        Optional<LogLayout> found = source.range == null
                ? search.recognise(book, sheets)
                : Optional.of(source.log(file, book)).filter(LogSearch::isPlainlyLog);
        return found.map(guess -> {
            LogLayout layout = guess.withDecimalMark(source.decimalMark);
            for (String choice : List.copyOf(choices)) {
                if (choice.toLowerCase(Locale.ROOT).endsWith("=name")) {
                    layout = layout.with(TableArguments.column(layout.table(), choice), Part.PROVIDER);
                    choices.remove(choice);
                }
            }
            DeliveryLog log = read(file, layout, " Add --column \"HEADING=name\".", err);
            return SummaryTable.of(
                    log, Naming.ofOwn(log.providers()), new Uses(period(), Map.of(), false, true, false, false));
        });
    }

    DateRange period() {
        return new DateRange(from == null ? LocalDate.MIN : from, to == null ? LocalDate.MAX : to);
    }

    /** Throws with whatever the window would ask. {@code columnAdvice} follows a question about the columns. */
    DeliveryLog read(Path file, LogLayout layout, String columnAdvice, PrintWriter err) {
        String place = TableArguments.place(List.of(file), layout.table());
        DeliveryLog log = DeliveryLog.read(layout.withDates(dates), Job.UNATTENDED);
        if (log.isBlocked()) {
            throw new BadInputException(Stream.concat(
                            log.dateQuestion().stream()
                                    .map(question -> question
                                            + (dates == null ? " Add --dates dmy or --dates mdy." : " Check --dates.")),
                            log.findings().stream()
                                    .filter(finding -> finding.blocks()
                                            || (finding.kind() == Finding.Kind.CHECK && finding.column() >= 0))
                                    .map(finding -> finding.message()
                                            + (finding.column() < 0
                                                            && layout.table().rows() > 0
                                                    ? columnAdvice
                                                    : TableArguments.advice(finding))))
                    .map(sentence -> place + sentence)
                    .collect(Collectors.joining(System.lineSeparator())));
        }
        Scorecard card = Scorecard.of(log, period());
        if (card.providers().isEmpty()) {
            throw new BadInputException(place + "No order was delivered in that period.");
        }
        err.println(place + "The delivery log has " + LogWords.summary(log, card));
        Stream.concat(LogWords.fewOrders(card).stream(), log.findings().stream())
                .forEach(finding -> err.println(place + finding.message()));
        Naming.ofOwn(log.providers()).open().stream()
                .limit(MOST_QUESTIONS)
                .forEach(match -> err.println(place + LogWords.question(match) + " They are counted apart."));
        return log;
    }
}
