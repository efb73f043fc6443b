package app.backhaul.io.logs;

import app.backhaul.analysis.Job;
import app.backhaul.io.importing.Finding;
import java.time.LocalDate;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A log as it was read: its delivered orders, the rows left out, and what the user should settle or know. */
public final class DeliveryLog {
    private final LogLayout layout;
    private final List<Measure> measures;
    private final List<Delivery> deliveries;
    private final List<Omission> omissions;
    private final List<Finding> findings;
    private final @Nullable String dateQuestion;
    private final List<String> providers;
    private final List<String> lots;
    private final Optional<DateRange> span;

    DeliveryLog(
            LogLayout layout,
            List<Measure> measures,
            List<Delivery> deliveries,
            List<Omission> omissions,
            List<Finding> findings,
            @Nullable String dateQuestion) {
        this.layout = layout;
        this.measures = measures;
        this.deliveries = deliveries;
        this.omissions = omissions;
        this.findings = List.copyOf(findings);
        this.dateQuestion = dateQuestion;
        providers = names(delivery -> delivery.group.provider());
        lots = names(delivery -> delivery.group.lot());
        LongSummaryStatistics days = deliveries.stream()
                .map(delivery -> delivery.day)
                .filter(Objects::nonNull)
                .mapToLong(LocalDate::toEpochDay)
                .summaryStatistics();
        span = days.getCount() == 0
                ? Optional.empty()
                : Optional.of(new DateRange(LocalDate.ofEpochDay(days.getMin()), LocalDate.ofEpochDay(days.getMax())));
    }

    /** It has no deliveries while something is left to settle. */
    public static DeliveryLog read(LogLayout layout, Job job) {
        return new LogReader(layout, job).read();
    }

    public LogLayout layout() {
        return layout;
    }

    /** Those that at least one order has a value for. */
    public List<Measure> measures() {
        return measures;
    }

    public List<Omission> omissions() {
        return omissions;
    }

    /** The gravest first. */
    public List<Finding> findings() {
        return findings;
    }

    /** Why the user must say in which order the dates are written, if they must. */
    public Optional<String> dateQuestion() {
        return Optional.ofNullable(dateQuestion);
    }

    public boolean isBlocked() {
        return deliveries.isEmpty();
    }

    /** One spelling of each, in alphabetical order. */
    public List<String> providers() {
        return providers;
    }

    public List<String> lots() {
        return lots;
    }

    /** From its first delivery to its last; empty for a log without dates. */
    public Optional<DateRange> span() {
        return span;
    }

    List<Delivery> deliveries() {
        return deliveries;
    }

    private List<String> names(Function<Delivery, String> name) {
        return deliveries.stream()
                .map(name)
                .distinct()
                .filter(each -> !each.isEmpty())
                .sorted(Scorecard.BY_NAME)
                .toList();
    }
}
