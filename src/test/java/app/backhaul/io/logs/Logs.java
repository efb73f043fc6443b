package app.backhaul.io.logs;

import app.backhaul.analysis.Job;
import app.backhaul.io.table.Book;
import app.backhaul.model.Project;
import java.nio.file.Path;

/** Made-up logs for tests. */
public final class Logs {
    public static final Path DAY_FIRST = Path.of("src/test/resources/logs/log-day-first.csv");
    public static final String HEADINGS = "Carrier,Order date,Due date,Delivery date";

    private Logs() {}

    public static Book book(String... lines) {
        return Book.ofClipboard(String.join("\n", lines), rows -> {});
    }

    public static LogLayout layout(Book book, Project project) {
        return new LogSearch(project).bestOn(book, book.sheets());
    }

    static DeliveryLog read(String... lines) {
        return read(book(lines));
    }

    static DeliveryLog read(Book book) {
        return DeliveryLog.read(layout(book, null), Job.UNATTENDED);
    }

    static Tally tally(DeliveryLog log, String provider) {
        return Scorecard.of(log, DateRange.ALWAYS).providers().get(provider).total();
    }
}
