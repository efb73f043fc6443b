package app.backhaul.bench;

import app.backhaul.analysis.Job;
import app.backhaul.io.logs.DateRange;
import app.backhaul.io.logs.DeliveryLog;
import app.backhaul.io.logs.LogSearch;
import app.backhaul.io.logs.Scorecard;
import app.backhaul.io.table.Book;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** From a made-up log of 200,000 rows and 12 columns to each provider's figures. It runs once, as it does for a user, and so includes loading the code. */
public final class LogTimes {
    private static final int ROWS = 200_000;

    private static final DateTimeFormatter WRITTEN = DateTimeFormatter.ofPattern("dd/MM/uuuu HH:mm", Locale.ROOT);
    private static final List<String> HEADINGS = List.of(
            "Order",
            "Carrier",
            "Lot",
            "Order date",
            "Due date",
            "Delivery date",
            "Quantity ordered",
            "Quantity received",
            "Freight cost",
            "Weight (kg)",
            "Customer",
            "Tracking number");

    private LogTimes() {}

    /** Give it "csv" or "xlsx". A second argument is a file to keep the log in, or that already has it. */
    public static void main(String[] args) throws IOException {
        Path file = args.length > 1 ? Path.of(args[1]) : Files.createTempFile("backhaul", "." + args[0]);
        boolean isWritten = Files.exists(file) && Files.size(file) > 0;
        if (!isWritten && args[0].equals("csv")) {
            writeText(file);
        } else if (!isWritten) {
            writeWorkbook(file);
        }
        Duration processorBefore = processorTime();
        long start = System.nanoTime();
        DeliveryLog log = read(file);
        double seconds = (System.nanoTime() - start) / 1e9;
        Duration processor = processorTime().minus(processorBefore);
        System.gc();
        System.out.printf(
                Locale.US,
                "%,d rows from %s (%d MB): %.1f s, %.1f s of processor time, %d MB of heap held for %d providers%n",
                ROWS,
                args[0],
                Files.size(file) >> 20,
                seconds,
                processor.toMillis() / 1000.0,
                (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20,
                log.providers().size());
        if (args.length == 1) {
            Files.delete(file);
        }
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }

    private static DeliveryLog read(Path file) {
        Book book = Book.read(file, null, rows -> {});
        DeliveryLog log = DeliveryLog.read(new LogSearch(null).bestOn(book, book.sheets()), Job.UNATTENDED);
        if (Scorecard.of(log, DateRange.ALWAYS).orders() != ROWS
                || log.measures().size() != 5) {
            throw new IllegalStateException("The log was misread.");
        }
        return log;
    }

    /** With times of day, so that few dates are written twice. */
    private static List<Object> row(int number, Random random) {
        LocalDateTime ordered = LocalDateTime.of(2025, 1, 1, 0, 0).plusMinutes(random.nextInt(1_000_000));
        int quantity = 1 + random.nextInt(500);
        return List.of(
                "R-" + number,
                "Carrier " + random.nextInt(40),
                "Lot " + random.nextInt(12),
                ordered,
                ordered.plusDays(5),
                ordered.plusMinutes(1_000 + random.nextInt(7_000)),
                quantity,
                quantity - random.nextInt(10) / 9,
                random.nextInt(100_000) / 100.0,
                random.nextInt(9_000) / 10.0,
                "Customer " + random.nextInt(20_000),
                "T" + random.nextInt(1_000_000_000));
    }

    private static void writeText(Path file) throws IOException {
        Random random = new Random(1);
        Stream<String> rows = IntStream.range(0, ROWS)
                .mapToObj(number -> row(number, random).stream()
                        .map(cell -> cell instanceof LocalDateTime moment ? WRITTEN.format(moment) : cell.toString())
                        .collect(Collectors.joining(",")));
        Files.write(
                file, Stream.concat(Stream.of(String.join(",", HEADINGS)), rows).toList());
    }

    private static void writeWorkbook(Path file) throws IOException {
        Random random = new Random(1);
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Backhaul", null)) {
            Worksheet sheet = book.newWorksheet("Log");
            for (int row = 0; row <= ROWS; row++) {
                List<?> cells = row == 0 ? HEADINGS : row(row, random);
                for (int column = 0; column < cells.size(); column++) {
                    if (cells.get(column) instanceof LocalDateTime moment) {
                        sheet.value(row, column, moment);
                        sheet.style(row, column).format("yyyy-mm-dd hh:mm").set();
                    } else if (cells.get(column) instanceof Number number) {
                        sheet.value(row, column, number);
                    } else {
                        sheet.value(row, column, cells.get(column).toString());
                    }
                }
            }
        }
    }
}
