package app.backhaul.io.logs;

import app.backhaul.analysis.Job;
import app.backhaul.io.importing.Finding;
import app.backhaul.text.DateOrder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A log's dates, each column in the order that it shows, or else that the other columns do. */
final class LogDates {
    private final LogLayout layout;
    private final Map<Part, DateColumn> columns = new EnumMap<>(Part.class);
    private final Map<Part, DateOrder> orders = new EnumMap<>(Part.class);
    private final List<String> questions = new ArrayList<>();

    LogDates(LogLayout layout, Job job, List<Finding> findings) {
        this.layout = layout;
        columns.putAll(Part.DATES.parallelStream()
                .filter(layout::has)
                .collect(Collectors.toMap(part -> part, part -> new DateColumn(layout, layout.column(part), job))));
        List<DateOrder> shown = columns.values().stream()
                .map(DateColumn::shown)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        DateOrder given = layout.dates();
        columns.forEach((part, column) -> {
            DateOrder order = given != null
                    ? given
                    : column.shown() != null || column.isMixed() || shown.size() != 1 ? column.shown() : shown.get(0);
            String title = layout.table().title(column.column());
            if (order == null) {
                column.question().ifPresent(questions::add);
            } else if (column.contradicts(order)) {
                questions.add(title + " cannot be read " + order.label() + ": many of its dates would be impossible.");
            } else if (order == DateOrder.YMD && given == null) {
                findings.add(new Finding(Finding.Kind.CHECK, title + " is read with the year first."));
            }
            if (column.wasSwappedByExcel()) {
                findings.add(
                        new Finding(
                                Finding.Kind.CHECK,
                                "In " + title
                                        + ", Excel has swapped day and month wherever it could, and left the other dates as text. They are swapped back."));
            }
            orders.put(part, order == null ? DateOrder.DMY : order);
        });
    }

    /** What the user must say before the dates can be read. */
    Optional<String> question() {
        return questions.stream().findFirst();
    }

    @Nullable
    LocalDate day(Part part, int row) {
        DateColumn column = columns.get(part);
        return column == null ? null : column.day(row, orders.getOrDefault(part, DateOrder.DMY));
    }

    boolean isWritten(Part part, int row) {
        DateColumn column = columns.get(part);
        return column != null && column.isWritten(row);
    }

    /** The column in which this row has a date that cannot be; else -1. */
    int impossible(int row) {
        for (Part part : Part.DATES) {
            if (day(part, row) == null && isWritten(part, row)) {
                return layout.column(part);
            }
        }
        return -1;
    }
}
